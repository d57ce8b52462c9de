package dev.haversack.bench.peers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.Knapsack;
import dev.haversack.KnapsackBuilder;
import dev.haversack.bench.suite.Instance;
import dev.haversack.bench.suite.Outcome;
import dev.haversack.bench.suite.SmallModels;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PeersOnRulesTest {
    @ParameterizedTest
    @EnumSource(names = {"HIGHS", "SCIP", "CP_SAT"})
    void aPeerProvesTheOptimumUnderEveryKindOfRule(Peer peer) throws Exception {
        List<Instance> instances = Stream.concat(
                        IntStream.range(0, 25).mapToObj(SmallModels::random), Stream.of(cheapestCoverWithNoLimits()))
                .toList();
        try (PeerLane lane = new PeerLane(peer, 1, PeerRunner.DEFAULT_MEGABYTES)) {
            for (Instance instance : instances) {
                Outcome outcome = lane.solve(instance, List.of(Duration.ofMinutes(1)))
                        .getFirst()
                        .outcome();
                assertEquals(0, outcome.shortfall(), instance::name);
                assertTrue(outcome.proven(), instance::name);
            }
        }
    }

    private static Instance cheapestCoverWithNoLimits() {
        KnapsackBuilder plan = Knapsack.minimise(new long[] {3, 5});
        plan.row(new long[] {2, 4}).atLeast(4002);
        plan.quantity(0, 0, Knapsack.UNLIMITED).quantity(1, 0, Knapsack.UNLIMITED);
        return new Instance("no limits", "set", plan.build(), BigDecimal.valueOf(5003), Double.NaN);
    }
}
