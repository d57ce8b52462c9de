package dev.haversack.bench.peers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.bench.suite.Choice;
import dev.haversack.bench.suite.Instance;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class PeerLaneTest {
    private static final Instance HARD = Instance.generated(250, 10, 0);

    @Test
    void aShorterLimitGetsOnlyWhatWasFoundByThen() {
        List<Answer> answers = List.of(new Answer(0.5, false, Choice.once(1)), new Answer(2, true, Choice.once(2)));
        assertArrayEquals(
                new int[0],
                PeerLane.at(Duration.ofMillis(100), answers).choice().items());
        assertArrayEquals(
                new int[] {1},
                PeerLane.at(Duration.ofSeconds(1), answers).choice().items());
        assertFalse(PeerLane.at(Duration.ofSeconds(1), answers).proven());
        assertTrue(PeerLane.at(Duration.ofSeconds(3), answers).proven());
    }

    @Test
    void anInvalidSelectionIsAFailureThatKeepsTheEarlierAnswer() {
        Run earlier = Run.checked(HARD, Duration.ofSeconds(1), new Answer(1, false, Choice.once(0)));
        Run later = Run.checked(HARD, Duration.ofSeconds(2), new Answer(2, true, Choice.once(0, 0)));
        assertEquals("invalid selection", later.orAtLeast(earlier).failure());
        assertEquals(earlier.outcome(), later.orAtLeast(earlier).outcome());
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aPeerPastItsMemoryIsKilledAndStartedAgain() throws Exception {
        try (PeerLane lane = new PeerLane(Peer.HIGHS, 1, 1)) {
            for (int attempt = 0; attempt < 2; attempt++) {
                assertEquals(
                        "out of memory",
                        lane.solve(HARD, List.of(Duration.ofMinutes(1)))
                                .getFirst()
                                .failure());
                assertEquals(0, ProcessHandle.current().children().count());
            }
        }
    }

    @Test
    void anOverrunAndACrashAreToldApart() throws Exception {
        Request endless = new Request(Peer.HIGHS, HARD.model(), 60, 1);
        try (PeerProcess process = PeerProcess.start(Peer.HIGHS)) {
            Exception failure = assertThrows(PeerFailure.class, () -> process.solve(endless, 0, Long.MAX_VALUE));
            assertEquals("overran", failure.getMessage());
        }
        try (PeerProcess process = PeerProcess.start(Peer.HIGHS)) {
            ProcessHandle.current().children().forEach(ProcessHandle::destroyForcibly);
            Exception failure = assertThrows(PeerFailure.class, () -> process.solve(endless, 60, Long.MAX_VALUE));
            assertEquals("crashed", failure.getMessage());
        }
    }
}
