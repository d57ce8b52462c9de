package dev.haversack.kernel;

import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.NE;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;

/** No method here passes a vector to another: if the compiler chose not to inline it, each would become an object. */
final class VectorJoinKernel implements JoinKernel {
    private static final VectorSpecies<Long> LONGS = VectorSpecies.of(long.class, VectorWidth.SHAPE);
    private static final VectorSpecies<Short> SHORTS = VectorSpecies.of(short.class, VectorWidth.SHAPE);
    private static final int WORDS = LONGS.length();

    @Override
    public void sift(long[] block, int dims, short[] outer, int[] start, int from, int to, long[] sums, long[] hits) {
        for (int record = from; record < to; record += GROUP) {
            for (int word = 0; word < BLOCK_WORDS; word += 2 * WORDS) {
                multiply(block, word, dims, outer, start, record, sums, (record - from) * BLOCK_WORDS + word);
            }
        }
        markHits(sums, to - from, hits);
    }

    /** Four outer records against two vectors of the block: eight sums in registers, for six loads a step. */
    private static void multiply(
            long[] block, int word, int dims, short[] outer, int[] start, int record, long[] sums, int at) {
        ShortVector low = LongVector.fromArray(LONGS, block, word).reinterpretAsShorts();
        ShortVector high = LongVector.fromArray(LONGS, block, word + WORDS).reinterpretAsShorts();
        ShortVector low0 = low.add((short) start[record]);
        ShortVector low1 = low.add((short) start[record + 1]);
        ShortVector low2 = low.add((short) start[record + 2]);
        ShortVector low3 = low.add((short) start[record + 3]);
        ShortVector high0 = high.add((short) start[record]);
        ShortVector high1 = high.add((short) start[record + 1]);
        ShortVector high2 = high.add((short) start[record + 2]);
        ShortVector high3 = high.add((short) start[record + 3]);
        int first = record * dims;
        for (int dim = 0; dim < dims; dim++) {
            low = LongVector.fromArray(LONGS, block, word + (dim + 1) * BLOCK_WORDS)
                    .reinterpretAsShorts();
            high = LongVector.fromArray(LONGS, block, word + (dim + 1) * BLOCK_WORDS + WORDS)
                    .reinterpretAsShorts();
            ShortVector factor = ShortVector.broadcast(SHORTS, outer[first + dim]);
            low0 = low0.add(low.mul(factor));
            high0 = high0.add(high.mul(factor));
            factor = ShortVector.broadcast(SHORTS, outer[first + dims + dim]);
            low1 = low1.add(low.mul(factor));
            high1 = high1.add(high.mul(factor));
            factor = ShortVector.broadcast(SHORTS, outer[first + 2 * dims + dim]);
            low2 = low2.add(low.mul(factor));
            high2 = high2.add(high.mul(factor));
            factor = ShortVector.broadcast(SHORTS, outer[first + 3 * dims + dim]);
            low3 = low3.add(low.mul(factor));
            high3 = high3.add(high.mul(factor));
        }
        low0.reinterpretAsLongs().intoArray(sums, at);
        high0.reinterpretAsLongs().intoArray(sums, at + WORDS);
        low1.reinterpretAsLongs().intoArray(sums, at + BLOCK_WORDS);
        high1.reinterpretAsLongs().intoArray(sums, at + BLOCK_WORDS + WORDS);
        low2.reinterpretAsLongs().intoArray(sums, at + 2 * BLOCK_WORDS);
        high2.reinterpretAsLongs().intoArray(sums, at + 2 * BLOCK_WORDS + WORDS);
        low3.reinterpretAsLongs().intoArray(sums, at + 3 * BLOCK_WORDS);
        high3.reinterpretAsLongs().intoArray(sums, at + 3 * BLOCK_WORDS + WORDS);
    }

    private static void markHits(long[] sums, int records, long[] hits) {
        for (int record = 0; record < records; record++) {
            long found = 0;
            for (int word = 0; word < BLOCK_WORDS; word += WORDS) {
                found |= LongVector.fromArray(LONGS, sums, record * BLOCK_WORDS + word)
                                .reinterpretAsShorts()
                                .compare(GE, (short) 0)
                                .toLong()
                        << (4 * word);
            }
            hits[record] = found;
        }
    }

    @Override
    public int match(long[] table, long[] cells, int words, int[] order, int from, int to, int[] found) {
        int count = 0;
        for (int position = from; position < to; position++) {
            int first = order[position] * words;
            boolean any = false;
            for (int word = 0; word < SET_WORDS; word += 2 * WORDS) {
                any |= intersects(table, word, cells, first, words);
            }
            if (any) {
                found[count++] = order[position];
            }
        }
        return count;
    }

    /** Two vectors of each bit set, or the one that is all of it. */
    private static boolean intersects(long[] table, int word, long[] cells, int first, int words) {
        LongVector low = LongVector.broadcast(LONGS, -1);
        LongVector high = WORDS < SET_WORDS ? low : LongVector.zero(LONGS);
        for (int k = 0; k < words; k++) {
            if (k == FIRST_WORDS && !low.or(high).compare(NE, 0).anyTrue()) {
                return false;
            }
            long four = cells[first + k];
            int a = (char) four + word;
            int b = (char) (four >>> 16) + word;
            int c = (char) (four >>> 32) + word;
            int d = (char) (four >>> 48) + word;
            low = low.and(LongVector.fromArray(LONGS, table, a))
                    .and(LongVector.fromArray(LONGS, table, b))
                    .and(LongVector.fromArray(LONGS, table, c))
                    .and(LongVector.fromArray(LONGS, table, d));
            if (WORDS < SET_WORDS) {
                high = high.and(LongVector.fromArray(LONGS, table, a + WORDS))
                        .and(LongVector.fromArray(LONGS, table, b + WORDS))
                        .and(LongVector.fromArray(LONGS, table, c + WORDS))
                        .and(LongVector.fromArray(LONGS, table, d + WORDS));
            }
        }
        return low.or(high).compare(NE, 0).anyTrue();
    }
}
