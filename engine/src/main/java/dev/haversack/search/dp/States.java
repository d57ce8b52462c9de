package dev.haversack.search.dp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.agrona.collections.IntArrayList;

/**
 * The undominated outcomes of flipping or not flipping some items, by rising weight and so by rising profit.
 *
 * <p>A state remembers its last 64 choices as bits. Every 64 items those are filed away, and the state keeps only its
 * place in the file.
 */
final class States {
    static final int BYTES_PER_STATE = 2 * 28;

    /** Decides whether a state could still lead to a better selection. */
    interface Filter {
        boolean keeps(long weight, long profit);
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Filed(long[] choices, int[] earlier) {}

    private static final class Columns {
        final long[] weight;
        final long[] profit;
        final long[] choices;
        final int[] earlier;

        Columns(int capacity) {
            weight = new long[capacity];
            profit = new long[capacity];
            choices = new long[capacity];
            earlier = new int[capacity];
        }
    }

    private final IntArrayList items = new IntArrayList();
    private final List<Filed> files = new ArrayList<>();
    private Columns now = new Columns(1);
    private Columns next = new Columns(1);
    private int size = 1;
    private long filedBytes;

    States(long weight, long profit) {
        now.weight[0] = weight;
        now.profit[0] = profit;
    }

    int size() {
        return size;
    }

    long weight(int state) {
        return now.weight[state];
    }

    long profit(int state) {
        return now.profit[state];
    }

    /** The most memory in use if one more item is added. */
    long bytesAfterNextItem() {
        return 2L * size * BYTES_PER_STATE + filedBytes;
    }

    /** Merges the states with their copies in which the item is flipped, changing weight and profit as given. */
    void add(int item, long weightChange, long profitChange, Filter filter) {
        if (items.size() % Long.SIZE == 0 && !items.isEmpty()) {
            file();
        }
        long bit = 1L << items.size();
        items.addInt(item);
        if (next.weight.length < 2 * size) {
            next = new Columns(2 * size);
        }
        int count = 0;
        long highest = Long.MIN_VALUE;
        for (int same = 0, flipped = 0; same < size || flipped < size; ) {
            boolean flip = same == size || (flipped < size && now.weight[flipped] + weightChange < now.weight[same]);
            int from = flip ? flipped++ : same++;
            long weight = now.weight[from] + (flip ? weightChange : 0);
            long profit = now.profit[from] + (flip ? profitChange : 0);
            if (profit > highest && filter.keeps(weight, profit)) {
                count -= count > 0 && next.weight[count - 1] == weight ? 1 : 0;
                next.weight[count] = weight;
                next.profit[count] = profit;
                next.choices[count] = now.choices[from] | (flip ? bit : 0);
                next.earlier[count++] = now.earlier[from];
            }
            highest = Math.max(highest, profit);
        }
        Columns spent = now;
        now = next;
        next = spent;
        size = count;
    }

    void applyFlips(int state, boolean[] taken) {
        long choices = now.choices[state];
        int earlier = now.earlier[state];
        for (int file = files.size(); file >= 0; file--) {
            for (; choices != 0; choices &= choices - 1) {
                taken[items.getInt(file * Long.SIZE + Long.numberOfTrailingZeros(choices))] ^= true;
            }
            if (file > 0) {
                choices = files.get(file - 1).choices[earlier];
                earlier = files.get(file - 1).earlier[earlier];
            }
        }
    }

    private void file() {
        files.add(new Filed(Arrays.copyOf(now.choices, size), Arrays.copyOf(now.earlier, size)));
        filedBytes += 12L * size;
        for (int state = 0; state < size; state++) {
            now.choices[state] = 0;
            now.earlier[state] = state;
        }
    }
}
