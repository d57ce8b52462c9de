package dev.haversack.heuristic.join;

/** The join's buffers, which a thread keeps from round to round and from solve to solve. */
final class Lists {
    final HalfList first = new HalfList();
    final HalfList second = new HalfList();
    final ByProfit firstByProfit = new ByProfit();
    final ByProfit secondByProfit = new ByProfit();
    final Levels loads = new Levels();
    final Levels rooms = new Levels();
    private long[] table = new long[0];

    long[] table(int words) {
        if (table.length < words) {
            table = new long[words];
        }
        return table;
    }
}
