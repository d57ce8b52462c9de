package dev.haversack.bench.suite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.haversack.bench.peers.Peer;
import dev.haversack.bench.peers.PeerRunner;
import dev.haversack.bench.peers.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The public families, which are not in the repository. */
class PublicModelsTest {
    private static final Path DATA = Path.of(System.getProperty("haversack.data", "absent"));

    @ParameterizedTest
    @CsvSource({
        "100-5-2-0-1, 100, 7",
        "100-10-10-1-3, 100, 20",
        "1-1000-60-60-1.0-0.5-M, 1000, 120",
        "b_01, 500, 60",
        "1I1, 500, 12504",
        "sparse_1000_2000_r0.002-8, 1000, 1000",
        "100_85_0.10_0.75, 185, 836",
        "ms_03_100_001, 20, 3",
        "n400-c1e8-g10-15, 400, 1"
    })
    void anInstanceHasItsSize(String name, int items, int rules) {
        Model model = load(name).getFirst().model();
        assertEquals(List.of(items, rules), List.of(model.items(), model.rules().size()));
    }

    /** A reader that drops or misreads a rule, or a made problem that is drawn differently, has another optimum. */
    @Test
    void aPeerProvesTheListedOptima() throws Exception {
        List<Instance> instances = load("I01,I05,p0033,gap12-0,scp41,exnsd16,setups-10-*,excludes-*,blocks-20-10-0-1,"
                + "sparse-150-*,temporal-150-*,cliques-*,precedence-*,coverage-*");
        PeerRunner highs = new PeerRunner(Peer.HIGHS, 1, 1, PeerRunner.DEFAULT_MEGABYTES);
        for (Run run : highs.run(instances, List.of(Duration.ofMinutes(1)), _ -> {})) {
            assertEquals(0, run.outcome().shortfall(), run.outcome().instance().name());
            assertTrue(run.outcome().proven(), run.outcome().instance().name());
        }
    }

    private static List<Instance> load(String names) {
        assumeTrue(Files.isDirectory(DATA.resolve("models")), "the public models are not in " + DATA);
        Suites suites = new Suites(names);
        suites.data = DATA;
        suites.shuffle = 1L;
        return suites.load();
    }
}
