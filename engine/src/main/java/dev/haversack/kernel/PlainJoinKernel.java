package dev.haversack.kernel;

/** One 64-bit multiplication serves four lanes: borrows between them cancel, since every true sum fits its lane. */
final class PlainJoinKernel implements JoinKernel {
    private static final long EACH_LANE = 0x0001_0001_0001_0001L;
    private static final long TOP_BITS = 0x8000_8000_8000_8000L;

    /** Multiplying by this gathers the four top bits, once shifted down, into the highest nibble. */
    private static final long GATHER = 0x1000_2000_4000_8000L;

    @Override
    public void sift(long[] block, int dims, short[] outer, int[] start, int from, int to, long[] sums, long[] hits) {
        for (int record = from; record < to; record++) {
            long found = 0;
            for (int word = 0; word < BLOCK_WORDS; word += 4) {
                int at = (record - from) * BLOCK_WORDS + word;
                found |= siftWords(block, word, outer, record * dims, dims, start[record], sums, at) << (4 * word);
            }
            hits[record - from] = found;
        }
    }

    private static long siftWords(
            long[] block, int word, short[] outer, int first, int dims, int start, long[] sums, int at) {
        long sum0 = block[word] + start * EACH_LANE;
        long sum1 = block[word + 1] + start * EACH_LANE;
        long sum2 = block[word + 2] + start * EACH_LANE;
        long sum3 = block[word + 3] + start * EACH_LANE;
        for (int dim = 0; dim < dims; dim++) {
            long factor = outer[first + dim];
            int row = word + (dim + 1) * BLOCK_WORDS;
            sum0 += factor * block[row];
            sum1 += factor * block[row + 1];
            sum2 += factor * block[row + 2];
            sum3 += factor * block[row + 3];
        }
        sums[at] = sum0;
        sums[at + 1] = sum1;
        sums[at + 2] = sum2;
        sums[at + 3] = sum3;
        return hitBits(sum0) | (hitBits(sum1) << 4) | (hitBits(sum2) << 8) | (hitBits(sum3) << 12);
    }

    private static long hitBits(long sums) {
        return (((~sums & TOP_BITS) >>> 15) * GATHER) >>> 60;
    }

    @Override
    public int match(long[] table, long[] cells, int words, int[] order, int from, int to, int[] found) {
        int count = 0;
        for (int position = from; position < to; position++) {
            int first = order[position] * words;
            if (intersects(table, 0, cells, first, words) || intersects(table, SET_WORDS / 2, cells, first, words)) {
                found[count++] = order[position];
            }
        }
        return count;
    }

    private static boolean intersects(long[] table, int word, long[] cells, int first, int words) {
        long set0 = -1;
        long set1 = -1;
        long set2 = -1;
        long set3 = -1;
        for (int k = 0; k < words && (k != FIRST_WORDS || (set0 | set1 | set2 | set3) != 0); k++) {
            long four = cells[first + k];
            int a = (char) four + word;
            int b = (char) (four >>> 16) + word;
            int c = (char) (four >>> 32) + word;
            int d = (char) (four >>> 48) + word;
            set0 &= table[a] & table[b] & table[c] & table[d];
            set1 &= table[a + 1] & table[b + 1] & table[c + 1] & table[d + 1];
            set2 &= table[a + 2] & table[b + 2] & table[c + 2] & table[d + 2];
            set3 &= table[a + 3] & table[b + 3] & table[c + 3] & table[d + 3];
        }
        return (set0 | set1 | set2 | set3) != 0;
    }
}
