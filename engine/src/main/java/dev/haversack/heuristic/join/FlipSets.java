package dev.haversack.heuristic.join;

import dev.haversack.heuristic.join.FlipSpace.LaneFlip;
import dev.haversack.heuristic.join.FlipSpace.Quarter;
import java.util.Arrays;
import java.util.List;

/**
 * The cheapest sets of one quarter's flips, as a tree: each set is its parent plus one flip later than all the
 * parent's. Set 0 is the empty one.
 */
final class FlipSets {
    static final int BYTES_PER_SET = 13;

    /** Costs are counted in steps of this many to one temperature. */
    static final int COST_STEPS = 32;

    private static final int MAX_COST = 24 * COST_STEPS;

    /** In place of the product of two flips of one group. No real sum of products comes near half of it. */
    private static final int EXCLUDED = 1 << 30;

    int size;
    int[] parent = new int[0];
    byte[] lastFlip = new byte[0];
    int[] cost = new int[0];

    /** The squared length of each set's position. */
    int[] norm = new int[0];

    private final int[] setsWithCost = new int[MAX_COST + 1];

    /** Lists up to {@code wanted} sets that cost at most {@code costLimit} temperatures. Returns the work. */
    long list(Quarter quarter, int wanted, double costLimit) {
        if (parent.length < wanted) {
            parent = new int[wanted];
            lastFlip = new byte[wanted];
            cost = new int[wanted];
            norm = new int[wanted];
        }
        List<LaneFlip> flips = quarter.flips;
        int[] flipCost = new int[flips.size()];
        for (int flip = 0; flip < flipCost.length; flip++) {
            int rounded = (int) Math.round(flips.get(flip).flip().cost() * COST_STEPS);
            flipCost[flip] = flip == 0 ? rounded : Math.max(rounded, flipCost[flip - 1]);
        }
        int threshold = threshold(flipCost, wanted, (int) Math.min(MAX_COST, costLimit * COST_STEPS + 4));
        int affordable = 0;
        while (affordable < flipCost.length && flipCost[affordable] <= threshold) {
            affordable++;
        }
        grow(quarter, flipCost, affordable, threshold, wanted);
        return 16L * size + (long) affordable * (affordable * quarter.position.length / 6 + 200);
    }

    /** The highest cost that keeps the sets within the number wanted, by counting them. */
    private int threshold(int[] flipCost, int wanted, int limit) {
        Arrays.fill(setsWithCost, 0);
        setsWithCost[0] = 1;
        int threshold = Math.max(limit, 0);
        for (int step : flipCost) {
            for (int total = threshold; total >= step; total--) {
                setsWithCost[total] += setsWithCost[total - step];
            }
            // Lowering the threshold as we go shortens the later passes and keeps the counts from overflowing.
            int sets = 0;
            for (int total = 0; total <= threshold; total++) {
                sets += setsWithCost[total];
                if (sets > wanted) {
                    threshold = Math.max(total - 1, 0);
                    setsWithCost[0] = Math.min(setsWithCost[0], wanted);
                }
            }
        }
        return threshold;
    }

    /** Breadth first. A child's norm follows from its parent's and a table of dot products, whatever the row count. */
    private void grow(Quarter quarter, int[] flipCost, int flips, int threshold, int wanted) {
        int[] alone = new int[flips];
        int[] together = new int[flips * flips];
        for (int flip = 0; flip < flips; flip++) {
            int[] position = quarter.flips.get(flip).position();
            alone[flip] = dot(position, position) + 2 * dot(position, quarter.position);
            for (int earlier = 0; earlier < flip; earlier++) {
                LaneFlip other = quarter.flips.get(earlier);
                together[flip * flips + earlier] =
                        quarter.flips.get(flip).excludes(other) ? EXCLUDED : 2 * dot(position, other.position());
            }
        }
        lastFlip[0] = -1;
        cost[0] = 0;
        norm[0] = dot(quarter.position, quarter.position);
        size = 1;
        for (int set = 0; set < size; set++) {
            int spare = threshold - cost[set];
            for (int flip = lastFlip[set] + 1; flip < flips && flipCost[flip] <= spare && size < wanted; flip++) {
                int length = norm[set] + alone[flip];
                for (int member = set; member != 0; member = parent[member]) {
                    length += together[flip * flips + lastFlip[member]];
                }
                parent[size] = set;
                lastFlip[size] = (byte) flip;
                cost[size] = cost[set] + flipCost[flip];
                norm[size] = length;
                size += length < EXCLUDED / 2 ? 1 : 0;
            }
        }
    }

    private static int dot(int[] a, int[] b) {
        int sum = 0;
        for (int lane = 0; lane < a.length; lane++) {
            sum += a[lane] * b[lane];
        }
        return sum;
    }
}
