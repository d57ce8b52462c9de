package dev.haversack.bench.suite;

import dev.haversack.Solution;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Items and how often each is taken, as a solver gives them: not yet checked. */
@SuppressWarnings("ArrayRecordComponent")
public record Choice(int[] items, long[] quantities) {
    public static Choice of(Solution solution) {
        return new Choice(solution.selected(), solution.quantities());
    }

    /** Asks for the quantity of each of a problem's items. */
    public static Choice of(int count, IntToLongFunction quantity) {
        long[] all = IntStream.range(0, count).mapToLong(quantity).toArray();
        int[] items = IntStream.range(0, count).filter(item -> all[item] != 0).toArray();
        return new Choice(
                items, Arrays.stream(items).mapToLong(item -> all[item]).toArray());
    }

    public static Choice once(int... items) {
        return new Choice(items, Arrays.stream(items).mapToLong(_ -> 1).toArray());
    }

    /** The quantity of each of a problem's items. */
    long[] spreadOver(int count) {
        long[] all = new long[count];
        for (int k = 0; k < items.length; k++) {
            all[items[k]] = quantities[k];
        }
        return all;
    }
}
