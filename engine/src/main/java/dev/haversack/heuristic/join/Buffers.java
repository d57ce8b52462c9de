package dev.haversack.heuristic.join;

/** What a thread keeps from round to round and from solve to solve. No other thread sees it. */
final class Buffers {
    final Lists ownLists = new Lists(1);
    final HalfList half = new HalfList();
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
