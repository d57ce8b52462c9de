package dev.haversack.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.kernel.PopulationKernel.Sorter;
import dev.haversack.kernel.TabuKernel.Swaps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.constraints.IntRange;

/** Both versions of each kernel against its definition. The build runs this at three vector widths. */
@PropertyDefaults(tries = 60)
class KernelsTest {
    @Property(seed = "1")
    void perturbSortAndDecodeAgree(@ForAll long seed, @ForAll @IntRange(max = 300) int items) {
        SplittableRandom random = new SplittableRandom(seed);
        int rows = random.nextInt(1, 33);
        float[] parent = new float[items];
        int[] columns = new int[items * 32];
        for (int item = 0; item < items; item++) {
            parent[item] = random.nextBoolean() ? random.nextInt(2) : random.nextFloat();
            System.arraycopy(random.ints(rows, -5, 100).toArray(), 0, columns, item * 32, rows);
        }
        float sigma = (float) Math.pow(10, random.nextDouble(-7, 2));
        float[] child = new float[items];
        Kernels.POPULATION.plain().perturb(parent, child, sigma, seed);
        int[] order = IntStream.range(0, items)
                .boxed()
                .sorted(Comparator.comparingInt(item -> PlainPopulationKernel.key(child[item])))
                .mapToInt(item -> item)
                .toArray();
        for (PopulationKernel kernel : both(Kernels.POPULATION)) {
            float[] again = new float[items];
            kernel.perturb(parent, again, sigma, seed);
            assertArrayEquals(child, again);
            assertArrayEquals(order, kernel.sortFalling(again, new Sorter(items)));
            int[] slack = new int[32];
            Arrays.fill(slack, 0, rows, 20 * items);
            int[] left = slack.clone();
            boolean[] taken = new boolean[items];
            kernel.decode(order, columns, rows, slack, taken);
            for (int item : order) {
                assertEquals(
                        IntStream.range(0, rows).allMatch(row -> columns[item * 32 + row] <= left[row]), taken[item]);
                Arrays.setAll(left, row -> left[row] - (taken[item] ? columns[item * 32 + row] : 0));
            }
        }
    }

    @Example
    void perturbationIsATruncatedNormal() {
        // Around 0.05 with σ = 0.1, truncation gives these moments; clamping would give a mean of 0.0698.
        float[] parent = new float[400_000];
        float[] child = new float[parent.length];
        Arrays.fill(parent, 0.05f);
        Kernels.POPULATION.plain().perturb(parent, child, 0.1f, 7);
        double[] draws = IntStream.range(0, child.length)
                .mapToDouble(item -> child[item])
                .toArray();
        double mean = Arrays.stream(draws).average().orElseThrow();
        double variance =
                Arrays.stream(draws).map(x -> (x - mean) * (x - mean)).average().orElseThrow();
        assertEquals(0.10092, mean, 0.0005);
        assertEquals(0.06973, Math.sqrt(variance), 0.0005);
        assertTrue(Arrays.stream(draws).allMatch(x -> x >= 0 && x <= 1));
    }

    @Property(seed = "2")
    void swapScoresAreOverloadPlusProfitLost(@ForAll long seed, @ForAll @IntRange(min = 1, max = 20) int pairs) {
        SplittableRandom random = new SplittableRandom(seed);
        Swaps swaps = new Swaps(pairs, 12, 32);
        int reach = Math.min(4000, 32_000 / pairs);
        Arrays.setAll(swaps.entering, _ -> halves(random, 0, reach));
        Arrays.setAll(swaps.leaving, _ -> halves(random, reach, 2 * reach));
        Arrays.setAll(swaps.excess, _ -> halves(random, 0, 2 * reach));
        Arrays.setAll(
                swaps.leavingTotal,
                at -> Arrays.stream(swaps.leaving, at * pairs, (at + 1) * pairs).sum());
        Arrays.setAll(swaps.leavingKey, at -> (random.nextInt(-999, 999) << TabuKernel.PLACE_BITS) + at);
        int[] expected = new int[32];
        Arrays.setAll(
                expected,
                in -> IntStream.range(0, 12)
                        .map(out -> key(swaps, out, in))
                        .min()
                        .orElseThrow());
        for (TabuKernel kernel : both(Kernels.TABU)) {
            Arrays.fill(swaps.bestKey, 0);
            kernel.score(swaps);
            assertArrayEquals(expected, swaps.bestKey);
        }
    }

    @Property(seed = "3")
    void siftingComputesEveryDotProduct(@ForAll long seed, @ForAll @IntRange(min = 1, max = 33) int dims) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] lanes = IntStream.range(0, 64 * (dims + 1))
                .map(at -> random.nextInt(64) + (at < 64 ? 30_000 : 0))
                .toArray();
        long[] block = new long[lanes.length / 4];
        for (int lane = 0; lane < lanes.length; lane++) {
            block[lane / 4] |= (long) lanes[lane] << (16 * lane);
        }
        short[] outer = new short[12 * dims];
        for (int at = 0; at < outer.length; at++) {
            outer[at] = (short) random.nextInt(-9, 10);
        }
        int[] start = random.ints(12, -2000, 6000).toArray();
        for (JoinKernel kernel : both(Kernels.JOIN)) {
            long[] sums = new long[8 * JoinKernel.BLOCK_WORDS];
            long[] hits = new long[8];
            kernel.sift(block, dims, outer, start, 4, 11, sums, hits);
            for (int at = 0; at < 7 * 64; at++) {
                int record = 4 + at / 64;
                int sum = start[record] + lanes[at % 64];
                for (int dim = 0; dim < dims; dim++) {
                    sum += outer[record * dims + dim] * lanes[(dim + 1) * 64 + at % 64];
                }
                assertEquals(sum, (char) (sums[at / 4] >>> (16 * at)));
                assertEquals(sum < 32_768, ((hits[at / 64] >>> at) & 1) == 1);
            }
        }
    }

    @Property(seed = "4")
    void matchFindsTheRecordsWhoseSetsMeet(@ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int words) {
        SplittableRandom random = new SplittableRandom(seed);
        int sets = 300;
        long[] table = new long[sets * JoinKernel.SET_WORDS];
        double density = Math.pow(1.0 / 600, 0.25 / words);
        for (int bit = 0; bit < 64 * table.length; bit++) {
            table[bit / 64] |= random.nextDouble() < density ? 1L << bit : 0;
        }
        int[] places = random.ints(50L * 4 * words, 0, sets)
                .map(set -> set * JoinKernel.SET_WORDS)
                .toArray();
        long[] cells = new long[50 * words];
        for (int lane = 0; lane < places.length; lane++) {
            cells[lane / 4] |= (long) places[lane] << (16 * lane);
        }
        int[] order = IntStream.range(0, 50).map(position -> position * 7 % 50).toArray();
        int[] expected = Arrays.stream(order, 3, 47)
                .filter(record -> IntStream.range(0, JoinKernel.SET_WORDS)
                        .anyMatch(word -> Arrays.stream(places, 4 * words * record, 4 * words * (record + 1))
                                        .mapToLong(place -> table[place + word])
                                        .reduce(-1, (a, b) -> a & b)
                                != 0))
                .toArray();
        for (JoinKernel kernel : both(Kernels.JOIN)) {
            int[] found = new int[50];
            int count = kernel.match(table, cells, words, order, 3, 47, found);
            assertArrayEquals(expected, Arrays.copyOf(found, count));
        }
    }

    @Property(seed = "5")
    void tableauPassesAgreeToTheBit(@ForAll long seed, @ForAll @IntRange(min = 1, max = 140) int width) {
        List<List<Object>> results = both(Kernels.TABLEAU).stream()
                .map(kernel -> tableauPasses(kernel, new SplittableRandom(seed), width))
                .toList();
        assertEquals(results.getFirst(), results.getLast());
    }

    private static List<Object> tableauPasses(TableauKernel kernel, SplittableRandom random, int width) {
        Tableau tableau = tableau(random, width);
        float[] pivotRow = floats(random, Tableau.padded(width));
        List<Object> seen = new ArrayList<>();
        for (int row = 0, pivots = 0; row >= 0 && pivots < 5; pivots++) {
            seen.add(kernel.branchingRow(tableau, 0.3f, 2, new float[pivotRow.length]));
            int[] labels = random.ints(pivotRow.length, 0, 4).toArray();
            seen.add(kernel.dearColumns(tableau, random.nextInt(width) & -Long.SIZE, 0.2f, labels, 1));
            kernel.flip(tableau, random.nextInt(width));
            tableau.readRow(row, pivotRow);
            int direction = random.nextBoolean() ? 1 : -1;
            int entering = kernel.enteringColumn(tableau, pivotRow, -direction);
            row = entering < 0 ? -1 : kernel.pivot(tableau, pivotRow, row, entering, direction, 0.25f);
            seen.addAll(List.of(entering, row));
        }
        for (int row = 0; row < tableau.rows; row++) {
            tableau.readRow(row, pivotRow);
            seen.addAll(List.of(Arrays.toString(Arrays.copyOf(pivotRow, width)), tableau.value[row]));
        }
        seen.add(Arrays.toString(Arrays.copyOf(tableau.cost, width)));

        int items = Tableau.padded(width);
        double[] reduced = new double[items];
        seen.add(kernel.gain(
                random.doubles(items * (tableau.rows + 1L), -1, 1).toArray(),
                items,
                random.doubles(tableau.rows).toArray(),
                random.ints(items, -1, 2)
                        .mapToDouble(sign -> sign == 0 ? 0 : sign / 0.0)
                        .toArray(),
                reduced,
                new double[Tableau.LANES]));
        seen.add(Arrays.toString(reduced));
        return seen;
    }

    /** The columns past the last are filled too, and must not count. */
    private static Tableau tableau(SplittableRandom random, int width) {
        Tableau tableau = new Tableau();
        tableau.resize(random.nextInt(1, 40), width);
        tableau.cost = floats(random, tableau.cost.length);
        for (int row = 0; row < tableau.rows; row++) {
            tableau.value[row] = random.nextFloat();
            tableau.upper[row] = random.nextBoolean() ? 1 : Float.POSITIVE_INFINITY;
            for (int j = 0; j < tableau.cost.length; j++) {
                tableau.cells[tableau.start(row) + j * Tableau.LANES] = (float) random.nextGaussian();
            }
        }
        return tableau;
    }

    private static int key(Swaps swaps, int out, int in) {
        int overload = 0;
        for (int row = 0; row < 2 * swaps.rowPairs; row++) {
            int shift = 16 * (row % 2);
            int load = (char) (swaps.entering[row / 2 * 32 + in] >> shift) + (char) (swaps.excess[row / 2] >> shift);
            overload += Math.max(load - (char) (swaps.leaving[out * swaps.rowPairs + row / 2] >> shift), 0);
        }
        return (overload << TabuKernel.PLACE_BITS) + swaps.leavingKey[out];
    }

    private static int halves(SplittableRandom random, int least, int most) {
        return random.nextInt(least, most + 1) | (random.nextInt(least, most + 1) << 16);
    }

    private static float[] floats(SplittableRandom random, int count) {
        float[] floats = new float[count];
        for (int at = 0; at < count; at++) {
            floats[at] = (float) random.nextGaussian();
        }
        return floats;
    }

    private static <K extends Kernel> List<K> both(KernelChoice<K> choice) {
        return List.of(choice.plain(), choice.vector());
    }
}
