package dev.haversack.exact.dense;

import static dev.haversack.exact.flips.Lanes.WORDS;

import java.util.Arrays;

/** Every affordable set of the cheapest flips, filed in a grid by its change of count and its loads in two rows. */
final class FlipTable {
    /** A set is written as the bits of an int. */
    static final int MOST_FLIPS = 31;

    static final int WORK_PER_SET = 24;
    static final int BYTES_PER_PLANNED_SET = 96;

    private static final int SAMPLES = 64;
    private static final int COUNT_CELLS = 7;

    /**
     * Stepping to another strip costs more than looking at a few more sets, so strips are wider than cells are long.
     */
    private static final double STRIP_WIDTH = 2;

    /** Maps values to cells in rising order. The outermost cells take all that lies beyond them. */
    static final class Axis {
        private static final int FRACTION_BITS = 30;

        int cells;
        private long low;
        private long cellsPerUnit;

        int cell(int value) {
            int cell = (int) (((value - low) * cellsPerUnit) >> FRACTION_BITS);
            return Math.min(Math.max(cell, 0), cells - 1);
        }

        private void cover(double middle, double width, int newCells) {
            cells = newCells;
            low = Math.round(middle - width / 2);
            cellsPerUnit = (long) Math.scalb(Math.min(cells / width, 1), FRACTION_BITS);
        }
    }

    final Axis counts = new Axis();
    final Axis across = new Axis();
    final Axis along = new Axis();

    /** Where each cell's sets start in {@link #filedLanes} and {@link #filedMembers}. */
    int[] start = new int[0];

    long[] filedLanes = new long[0];
    int[] filedMembers = new int[0];

    private int size;
    private int[] members = new int[0];
    private int[] cost = new int[0];
    private int[] count = new int[0];
    private int[] acrossLoad = new int[0];
    private int[] alongLoad = new int[0];
    private long[] lanes = new long[0];

    /** Returns how many flips it took in, which is fewer than planned if they make far more sets than planned. */
    int fill(Flips flips, FlipLoads loads, Meter meter) {
        int capacity = 3 * Integer.highestOneBit(Math.max((int) flips.tableSets - 1, 1));
        reserve(capacity);
        // The first set is the empty one. Only its cost is ever overwritten.
        cost[0] = 0;
        size = 1;
        int flip = 0;
        while (flip < flips.tabled && size <= flips.tableSets && 2 * size <= capacity) {
            addSetsWith(flip++, flips, loads);
        }
        layOut();
        file();
        meter.report((long) WORK_PER_SET * size);
        return flip;
    }

    /** The first cell of a strip, which runs along the second row. */
    int strip(int countCell, int acrossCell) {
        return (countCell * across.cells + acrossCell) * along.cells;
    }

    private void addSetsWith(int flip, Flips flips, FlipLoads loads) {
        int next = size;
        int flipCost = flips.cost[flip];
        int sign = flips.sign[flip];
        int flipAcross = loads.across.load[flip];
        int flipAlong = loads.along.load[flip];
        long first = loads.lanes[flip * WORDS];
        long second = loads.lanes[flip * WORDS + 1];
        // Every set is written, and a costly one is then overwritten, which saves a mispredicted branch.
        for (int set = 0; set < size; set++) {
            members[next] = members[set] | (1 << flip);
            cost[next] = cost[set] + flipCost;
            count[next] = count[set] + sign;
            acrossLoad[next] = acrossLoad[set] + flipAcross;
            alongLoad[next] = alongLoad[set] + flipAlong;
            lanes[next * WORDS] = lanes[set * WORDS] + first;
            lanes[next * WORDS + 1] = lanes[set * WORDS + 1] + second;
            next += (cost[set] + flipCost - Flips.GAP - 1) >>> 31;
        }
        size = next;
    }

    private void layOut() {
        int acrossCells = 1 + (int) (Math.sqrt((double) size / COUNT_CELLS) / STRIP_WIDTH);
        counts.cover(mean(count) + 0.5, COUNT_CELLS, COUNT_CELLS);
        cover(across, acrossLoad, acrossCells);
        cover(along, alongLoad, 1 + size / COUNT_CELLS / acrossCells);
    }

    private void cover(Axis axis, int[] values, int cells) {
        double mean = mean(values);
        double distance = 0;
        for (int sample = 0; sample < SAMPLES; sample++) {
            distance += Math.abs(values[sampled(sample)] - mean);
        }
        axis.cover(mean, 5 * distance / SAMPLES + 1, cells);
    }

    private double mean(int[] values) {
        long total = 0;
        for (int sample = 0; sample < SAMPLES; sample++) {
            total += values[sampled(sample)];
        }
        return (double) total / SAMPLES;
    }

    /** Scattered, since even steps would meet the same flips every time. */
    private int sampled(int sample) {
        return (int) ((Integer.toUnsignedLong(sample * 0x9E3779B9) * size) >> 32);
    }

    /** A counting sort. The costs have served, so their array holds each set's cell. */
    private void file() {
        int[] cell = cost;
        int cells = strip(counts.cells, 0);
        if (start.length <= cells) {
            start = new int[2 * cells];
        }
        Arrays.fill(start, 0, cells + 1, 0);
        for (int set = 0; set < size; set++) {
            cell[set] = strip(counts.cell(count[set]), across.cell(acrossLoad[set])) + along.cell(alongLoad[set]);
            start[cell[set]]++;
        }
        for (int at = 1, total = start[0]; at <= cells; at++) {
            total += start[at];
            start[at] = total;
        }
        for (int set = 0; set < size; set++) {
            int at = --start[cell[set]];
            filedMembers[at] = members[set];
            filedLanes[at * WORDS] = lanes[set * WORDS];
            filedLanes[at * WORDS + 1] = lanes[set * WORDS + 1];
        }
    }

    private void reserve(int capacity) {
        if (members.length < capacity) {
            members = new int[capacity];
            cost = new int[capacity];
            count = new int[capacity];
            acrossLoad = new int[capacity];
            alongLoad = new int[capacity];
            lanes = new long[capacity * WORDS];
            filedMembers = new int[capacity];
            filedLanes = new long[capacity * WORDS];
        }
    }
}
