package dev.haversack.search.blp;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.Problems;
import dev.haversack.Problems.Kind;
import org.junit.jupiter.api.Test;

class GuidedBlpTest {
    /** The API promises this, and the command line relies on it to know when HiGHS might print. */
    @Test
    void highsIsNeverChosenForUpTo64Rows() {
        for (Kind kind : Kind.values()) {
            assertFalse(GuidedBlp.suitsHighs(Problems.make(kind, 10, 64, 1).problem()), kind.name());
        }
        assertTrue(GuidedBlp.suitsHighs(Problems.make(Kind.SPARSE, 40, 65, 1).problem()));
    }
}
