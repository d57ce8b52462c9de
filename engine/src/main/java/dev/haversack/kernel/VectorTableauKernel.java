package dev.haversack.kernel;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** At most 256 bits wide, since most tableaus are only 8 or 16 rows high. No fused multiply-add, which rounds apart. */
final class VectorTableauKernel implements TableauKernel {
    private static final VectorSpecies<Float> FLOATS =
            VectorWidth.SHAPE.vectorBitSize() >= 256 ? FloatVector.SPECIES_256 : FloatVector.SPECIES_128;

    @Override
    public void pivot(
            float[] cells, int height, int width, float[] factors, float scale, float[] pivotColumn, float[] norms) {
        for (int row = 0; row < height; row += FLOATS.length()) {
            FloatVector pivot = FloatVector.fromArray(FLOATS, pivotColumn, row).mul(scale);
            FloatVector norm = FloatVector.zero(FLOATS);
            for (int j = 0, at = row; j < width; j++, at += height) {
                FloatVector updated = FloatVector.fromArray(FLOATS, cells, at).sub(pivot.mul(factors[j]));
                updated.intoArray(cells, at);
                norm = norm.add(updated.mul(updated));
            }
            norm.intoArray(norms, row);
        }
    }

    @Override
    public void branchPenalties(
            float[] cells, int height, int from, int width, float[] cheapness, float[] positive, float[] negative) {
        for (int row = 0; row < height; row += FLOATS.length()) {
            FloatVector above = FloatVector.zero(FLOATS);
            FloatVector below = FloatVector.zero(FLOATS);
            for (int j = from, at = from * height + row; j < width; j++, at += height) {
                FloatVector term = FloatVector.fromArray(FLOATS, cells, at).mul(cheapness[j]);
                FloatVector up = term.abs().add(term);
                FloatVector down = term.abs().sub(term);
                above = above.add(up.mul(up));
                below = below.add(down.mul(down));
            }
            above.intoArray(positive, row);
            below.intoArray(negative, row);
        }
    }
}
