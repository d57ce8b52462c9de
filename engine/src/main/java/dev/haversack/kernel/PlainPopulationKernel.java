package dev.haversack.kernel;

import static dev.haversack.kernel.NormalTables.MASS;
import static dev.haversack.kernel.NormalTables.QUANTILE;
import static dev.haversack.kernel.NormalTables.STEPS;

import java.util.Arrays;

class PlainPopulationKernel implements PopulationKernel {
    static final int DIGIT_BITS = 7;
    static final int COUNTS = 3 << DIGIT_BITS;
    static final int LARGEST_KEY = (1 << (3 * DIGIT_BITS)) - 1;
    static final int GOLDEN = 0x9E3779B9;
    static final int FIRST_MIX = 0x85EBCA6B;
    static final int SECOND_MIX = 0xC2B2AE35;

    private static final int DIGITS = 1 << DIGIT_BITS;
    private static final int LAST_DIGIT = DIGITS - 1;

    @Override
    public void perturb(float[] parent, float[] child, float sigma, long seed) {
        drawUniform(0, child, seed);
        transform(parent, child, sigma);
    }

    /** Inverse transform sampling: a uniform draw between the masses at the two ends, through the quantile table. */
    static void transform(float[] parent, float[] child, float sigma) {
        float stepsPerUnit = NormalTables.STEPS_PER_DEVIATION / sigma;
        for (int item = 0; item < parent.length; item++) {
            float below = MASS[Math.min((int) (parent[item] * stepsPerUnit), STEPS)];
            float above = MASS[Math.min((int) ((1 - parent[item]) * stepsPerUnit), STEPS)];
            float position = STEPS / 2f - below + (below + above) * child[item];
            int step = (int) position;
            float deviation = QUANTILE[step] + (QUANTILE[step + 1] - QUANTILE[step]) * (position - step);
            // Rounding can land a hair outside [0, 1]; folding back costs less than a branch.
            child[item] = 1 - Math.abs(1 - Math.abs(parent[item] + sigma * deviation));
        }
    }

    /** A hash of the item and the seed, so that no lane waits for another's random state. */
    static void drawUniform(int first, float[] draws, long seed) {
        for (int item = first; item < draws.length; item++) {
            int hash = item * GOLDEN + (int) seed;
            hash = (hash ^ (hash >>> 16) ^ (int) (seed >> 32)) * FIRST_MIX;
            hash = (hash ^ (hash >>> 13)) * SECOND_MIX;
            draws[item] = (hash >>> 8) * 0x1p-24f;
        }
    }

    static int key(float importance) {
        return LARGEST_KEY - (int) (importance * LARGEST_KEY);
    }

    /** A radix sort in three passes. */
    @Override
    public int[] sortFalling(float[] importance, Sorter sorter) {
        int[] keys = sorter.keys;
        int[] counts = sorter.counts;
        Arrays.fill(counts, 0);
        for (int item = 0; item < importance.length; item++) {
            int key = key(importance[item]);
            keys[item] = key;
            counts[key & LAST_DIGIT]++;
            counts[DIGITS + ((key >> DIGIT_BITS) & LAST_DIGIT)]++;
            counts[2 * DIGITS + (key >> (2 * DIGIT_BITS))]++;
        }
        int total = 0;
        for (int digit = 0; digit < COUNTS; digit++) {
            int count = counts[digit];
            counts[digit] = total - (digit >> DIGIT_BITS) * importance.length;
            total += count;
        }
        for (int item = 0; item < importance.length; item++) {
            sorter.order[counts[keys[item] & LAST_DIGIT]++] = item;
        }
        for (int item : sorter.order) {
            sorter.spare[counts[DIGITS + ((keys[item] >> DIGIT_BITS) & LAST_DIGIT)]++] = item;
        }
        for (int item : sorter.spare) {
            sorter.order[counts[2 * DIGITS + (keys[item] >> (2 * DIGIT_BITS))]++] = item;
        }
        return sorter.order;
    }

    @Override
    public void decode(int[] order, int[] columns, int rows, int[] slack, boolean[] taken) {
        // Once a row is full it turns most items away, so the last one to do so is asked first.
        int tightest = 0;
        for (int item : order) {
            int at = item * slack.length;
            int blocking =
                    columns[at + tightest] > slack[tightest] ? tightest : firstBlocking(columns, at, rows, slack);
            taken[item] = blocking == rows;
            if (blocking == rows) {
                for (int row = 0; row < rows; row++) {
                    slack[row] -= columns[at + row];
                }
            } else {
                tightest = blocking;
            }
        }
    }

    private static int firstBlocking(int[] columns, int at, int rows, int[] slack) {
        int row = 0;
        while (row < rows && columns[at + row] <= slack[row]) {
            row++;
        }
        return row;
    }
}
