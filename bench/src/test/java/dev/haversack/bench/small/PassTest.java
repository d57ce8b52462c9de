package dev.haversack.bench.small;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.bench.peers.KnapsackMethod;
import dev.haversack.bench.peers.MethodTimer;
import dev.haversack.bench.suite.WrongAnswerException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class PassTest {
    private static final Shape SHAPE = new Shape(10, 1);

    @Test
    void aPeersLowerValueIsItsMissAndAHigherOneIsOurFault() {
        Pass pass = new Pass(SHAPE, 1, 1, List.of(7L, 9L));
        assertEquals(1, pass.agreements(List.of(7L, 8L), "peer"));
        assertThrows(WrongAnswerException.class, () -> pass.agreements(List.of(7L, 10L), "peer"));
    }

    @Test
    void aBatchPastItsCapHasNoTime() throws Exception {
        try (MethodTimer timer = new MethodTimer()) {
            assertTrue(timer.time(KnapsackMethod.BRUTE_FORCE, SHAPE.problems(3, 1), Duration.ofNanos(1))
                    .isEmpty());
        }
    }

    @Test
    void aRoundPastTheCapCountsAsSlowerThanAny() {
        Contender contender = new Contender(KnapsackMethod.BRUTE_FORCE);
        contender.finished(2, 1);
        contender.passedTheCap();
        contender.finished(5, 1);
        assertEquals(5, contender.medianMicros());
    }
}
