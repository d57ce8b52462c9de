package dev.haversack.heuristic.conflict;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.Problems;
import dev.haversack.Problems.Data;
import dev.haversack.Problems.Kind;
import dev.haversack.problem.Matrix;
import dev.haversack.structure.CliqueTable;
import dev.haversack.work.Budget;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConflictGraphTest {
    @Test
    void describesARowOnlyIfItForbidsPairsAndNoMore() {
        assertTrue(describes(1, 1, 0, 1));
        assertTrue(describes(10, 9, 5, 6));
        assertTrue(describes(Long.MAX_VALUE, 1L << 62, 1L << 62));
        assertTrue(describes(10, 9, 4, 5));
        assertFalse(describes(10, 9, 4, 7, 6));
        assertFalse(describes(10, 11, 6));
        assertFalse(describes(1, 1, -1));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 63, 64, 65, 200})
    void aSelectionKnowsTheTakenRivalsOfEveryItem(int items) {
        Data data = Problems.make(Kind.AUCTION, items, 25, items);
        IndependentSet selection = new IndependentSet(
                new ConflictGraph(
                        new CliqueTable(data.problem().weights.transposed(), data.capacities()),
                        items,
                        Budget.UNLIMITED),
                data.profits());
        SplittableRandom random = new SplittableRandom(1);
        for (int step = 0; step < 300; step++) {
            int free = selection.unopposedCount();
            if (selection.size == 0 || (free > 0 && random.nextInt(3) > 0)) {
                selection.add(selection.unopposedAt(random.nextInt(free)));
            } else {
                selection.remove(selection.members[random.nextInt(selection.size)]);
            }
            assertEquals(data.problem().profitOf(selection.taken), selection.profit);
            for (int item = 0; item < items; item++) {
                check(data, selection, item);
            }
        }
    }

    private static void check(Data data, IndependentSet selection, int item) {
        int[] rivals = IntStream.range(0, selection.taken.length)
                .filter(other -> selection.taken[other] && other != item && !data.fits(new int[] {item, other}))
                .toArray();
        boolean unopposed = (selection.unopposed(item / 64) >>> item & 1) == 1;
        assertEquals(rivals.length == 0 && !selection.taken[item], unopposed);
        assertEquals(rivals.length == 1, (selection.opposedOnce(item / 64) >>> item & 1) == 1);
        if (rivals.length == 1) {
            assertEquals(rivals[0], selection.onlyRival(item));
        }
    }

    private static boolean describes(long capacity, long... weights) {
        Matrix row = Matrix.ofRows(new long[][] {weights}, weights.length);
        return ConflictGraph.describes(new CliqueTable(row.transposed(), new long[] {capacity}));
    }
}
