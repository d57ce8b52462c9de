package dev.haversack.kernel;

import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.OR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

final class VectorPopulationKernel extends PlainPopulationKernel {
    private static final VectorSpecies<Integer> INTS = VectorSpecies.of(int.class, VectorWidth.SHAPE);
    private static final VectorSpecies<Float> FLOATS = VectorSpecies.of(float.class, VectorWidth.SHAPE);

    /** Up to here, counting the smaller keys of each item beats a radix sort. The item must fit below its key. */
    private static final int COUNTING_SORT_ITEMS = 8 * INTS.length();

    private static final int ITEM_BITS = 7;

    /** The hashes are made in vectors. The tables are read one by one, as in the plain version. */
    @Override
    public void perturb(float[] parent, float[] child, float sigma, long seed) {
        int whole = FLOATS.loopBound(parent.length);
        IntVector lanes = IntVector.zero(INTS).addIndex(1).mul(GOLDEN);
        for (int item = 0; item < whole; item += INTS.length()) {
            IntVector hash = lanes.add(item * GOLDEN + (int) seed);
            hash = hash.lanewise(XOR, hash.lanewise(LSHR, 16))
                    .lanewise(XOR, (int) (seed >> 32))
                    .mul(FIRST_MIX);
            hash = hash.lanewise(XOR, hash.lanewise(LSHR, 13)).mul(SECOND_MIX);
            ((FloatVector) hash.lanewise(LSHR, 8).convert(I2F, 0)).mul(0x1p-24f).intoArray(child, item);
        }
        drawUniform(whole, child, seed);
        transform(parent, child, sigma);
    }

    @Override
    public int[] sortFalling(float[] importance, Sorter sorter) {
        if (importance.length > COUNTING_SORT_ITEMS) {
            return super.sortFalling(importance, sorter);
        }
        int[] keys = sorter.keys;
        for (int item = 0; item < importance.length; item++) {
            keys[item] = (key(importance[item]) << ITEM_BITS) | item;
        }
        for (int item = 0; item < importance.length; item++) {
            IntVector key = IntVector.broadcast(INTS, keys[item]);
            int rank = 0;
            for (int other = 0; other < keys.length; other += INTS.length()) {
                rank += IntVector.fromArray(INTS, keys, other).lt(key).trueCount();
            }
            sorter.order[rank] = item;
        }
        return sorter.order;
    }

    @Override
    public void decode(int[] order, int[] columns, int rows, int[] slack, boolean[] taken) {
        for (int item : order) {
            int at = item * slack.length;
            IntVector signs = IntVector.zero(INTS);
            for (int row = 0; row < rows; row += INTS.length()) {
                signs = signs.lanewise(OR, left(columns, at, slack, row));
            }
            boolean fits = !signs.compare(VectorOperators.LT, 0).anyTrue();
            taken[item] = fits;
            for (int row = 0; fits && row < rows; row += INTS.length()) {
                left(columns, at, slack, row).intoArray(slack, row);
            }
        }
    }

    private static IntVector left(int[] columns, int at, int[] slack, int row) {
        return IntVector.fromArray(INTS, slack, row).sub(IntVector.fromArray(INTS, columns, at + row));
    }
}
