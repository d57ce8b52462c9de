package dev.haversack.exact.dense;

import dev.haversack.exact.flips.Lanes;
import java.util.Arrays;

/**
 * What each flip adds to each row, and the room for it: exactly, and rounded down into narrow numbers that turn away
 * most sets of flips and never one that fits. Profit is one more row, negated, whose room says to beat the cutoff.
 */
final class FlipLoads {
    static final int MOST_ROWS = Lanes.ROWS - 1;
    private static final int KEY_BITS = 28;

    /** One of the two dearest rows, by which the table is laid out. */
    static final class Key {
        final int[] load = new int[Flips.MOST];
        int room;
        private double slackPerCost;
        private int rounding;

        /** A selection that left more slack in this row would lose more than {@code cost} to it. */
        int mostSlack(int cost) {
            // One more, so that a row without a price is never held to no slack.
            return (int) Math.min((cost + 1) * slackPerCost, 2 << KEY_BITS) + rounding;
        }
    }

    final Key across = new Key();
    final Key along = new Key();

    /** {@code lanes[flip * Lanes.WORDS + word]}, four rows to a word. */
    final long[] lanes = new long[Flips.MOST * Lanes.WORDS];

    final long[] laneRoom = new long[Lanes.WORDS];

    /** By how many items the flips must raise the count. */
    int count;

    private final Flips flips;
    private final long[][] load = new long[MOST_ROWS + 1][Flips.MOST];
    private final long[] room = new long[MOST_ROWS + 1];
    private final long[] range = new long[MOST_ROWS + 1];
    private int profitRow;

    FlipLoads(Flips flips) {
        this.flips = flips;
    }

    /** False if the numbers are so large that their sums could overflow. */
    boolean read(Node node, Coefficients numbers, SafeDualBound certificate, long cutoff) {
        profitRow = numbers.rows;
        Window window = node.window;
        for (int row = 0; row <= profitRow; row++) {
            double largest = row == profitRow ? numbers.largestProfit : numbers.largestWeight[row];
            double start = row == profitRow ? (double) window.fixedProfit - (double) cutoff : (double) window.room[row];
            if (Math.abs(start) + largest * (2L * window.size + Math.abs(window.room[profitRow])) > 0x1p60) {
                return false;
            }
        }
        readRoom(node, numbers, cutoff);
        for (int flip = 0; flip < flips.size; flip++) {
            count -= flips.sign[flip] < 0 ? 1 : 0;
            for (int row = 0; row < numbers.rows; row++) {
                load[row][flip] = numbers.weight[flips.item[flip] * numbers.rows + row];
            }
            load[profitRow][flip] = -numbers.profit[flips.item[flip]];
        }
        for (int row = 0; row <= profitRow; row++) {
            centre(row);
        }
        packLanes();
        packRoom();
        chooseKeys(certificate);
        return true;
    }

    /** What the fixed items leave, those within the window too. */
    private void readRoom(Node node, Coefficients numbers, long cutoff) {
        Window window = node.window;
        System.arraycopy(window.room, 0, room, 0, profitRow);
        room[profitRow] = window.fixedProfit - cutoff - 1;
        count = (int) window.room[profitRow];
        for (int slot = 0; slot < window.size; slot++) {
            if (node.state[slot] == Node.TAKEN) {
                int item = window.item[slot];
                count--;
                room[profitRow] += numbers.profit[item];
                for (int row = 0; row < profitRow; row++) {
                    room[row] -= numbers.weight[item * numbers.rows + row];
                }
            }
        }
    }

    void raiseCutoff(long by) {
        room[profitRow] -= by;
        packRoom();
    }

    /** By how much a set's profit exceeds the cutoff, exactly; 0 or less if it does not, or does not fit. */
    long lead(int[] set, int size) {
        int counted = 0;
        for (int k = 0; k < size; k++) {
            counted += flips.sign[set[k]];
        }
        long slack = counted == count ? 0 : -1;
        for (int row = 0; row <= profitRow && slack >= 0; row++) {
            slack = room[row];
            for (int k = 0; k < size; k++) {
                slack -= load[row][set[k]];
            }
        }
        return slack + 1;
    }

    /** The count is fixed, so the mean can be taken off every weight. That leaves the lanes more digits. */
    private void centre(int row) {
        long[] weights = load[row];
        long total = 0;
        for (int flip = 0; flip < flips.size; flip++) {
            total += weights[flip];
            room[row] -= flips.sign[flip] < 0 ? weights[flip] : 0;
        }
        long mean = total / flips.size;
        room[row] -= mean * count;
        range[row] = 0;
        for (int flip = 0; flip < flips.size; flip++) {
            weights[flip] = flips.sign[flip] * (weights[flip] - mean);
            range[row] += Math.abs(weights[flip]);
        }
    }

    private void packLanes() {
        Arrays.fill(lanes, 0, flips.size * Lanes.WORDS, 0);
        for (int row = 0; row <= profitRow; row++) {
            int shift = shiftFor(row, Lanes.BITS);
            for (int flip = 0; flip < flips.size; flip++) {
                Lanes.add(lanes, flip, row, load[row][flip] >> shift);
            }
        }
    }

    private void packRoom() {
        Arrays.fill(laneRoom, Lanes.SIGNS);
        for (int row = 0; row <= profitRow; row++) {
            Lanes.add(laneRoom, 0, row, narrowRoom(row, Lanes.BITS));
        }
    }

    private void chooseKeys(SafeDualBound certificate) {
        int first = dearestRow(certificate, -1);
        int second = dearestRow(certificate, first);
        setKey(along, second, certificate.price(second));
        setKey(across, first, certificate.price(first));
    }

    private int dearestRow(SafeDualBound certificate, int except) {
        int dearest = 0;
        double most = -1;
        for (int row = 0; row < profitRow; row++) {
            double worth = certificate.price(row) * (double) range[row];
            if (row != except && worth > most) {
                most = worth;
                dearest = row;
            }
        }
        return dearest;
    }

    private void setKey(Key key, int row, double price) {
        int shift = shiftFor(row, KEY_BITS);
        for (int flip = 0; flip < flips.size; flip++) {
            key.load[flip] = (int) (load[row][flip] >> shift);
        }
        key.room = narrowRoom(row, KEY_BITS);
        key.slackPerCost = 1 / Math.scalb(price * flips.scale, shift);
        key.rounding = shift == 0 ? 0 : flips.size + 1;
    }

    /** The least shift after which the flips' loads total under 2^bits, whatever their rounding. */
    private int shiftFor(int row, int bits) {
        int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(range[row]) - bits);
        return (range[row] >> shift) + Flips.MOST < 1 << bits ? shift : shift + 1;
    }

    /** Cut short where it is beyond any set's load. */
    private int narrowRoom(int row, int bits) {
        return Math.clamp(room[row] >> shiftFor(row, bits), -(1 << bits), 1 << bits);
    }
}
