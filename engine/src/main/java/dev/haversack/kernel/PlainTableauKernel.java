package dev.haversack.kernel;

/** The pivot takes four rows at a time, which keeps their sums in registers. */
final class PlainTableauKernel implements TableauKernel {
    @Override
    public void pivot(
            float[] cells, int height, int width, float[] factors, float scale, float[] pivotColumn, float[] norms) {
        for (int row = 0; row < height; row += 4) {
            float pivot0 = pivotColumn[row] * scale;
            float pivot1 = pivotColumn[row + 1] * scale;
            float pivot2 = pivotColumn[row + 2] * scale;
            float pivot3 = pivotColumn[row + 3] * scale;
            float norm0 = 0;
            float norm1 = 0;
            float norm2 = 0;
            float norm3 = 0;
            for (int j = 0, at = row; j < width; j++, at += height) {
                norm0 += square(cells[at] -= factors[j] * pivot0);
                norm1 += square(cells[at + 1] -= factors[j] * pivot1);
                norm2 += square(cells[at + 2] -= factors[j] * pivot2);
                norm3 += square(cells[at + 3] -= factors[j] * pivot3);
            }
            norms[row] = norm0;
            norms[row + 1] = norm1;
            norms[row + 2] = norm2;
            norms[row + 3] = norm3;
        }
    }

    @Override
    public void branchPenalties(
            float[] cells, int height, int from, int width, float[] cheapness, float[] positive, float[] negative) {
        for (int row = 0; row < height; row++) {
            float above = 0;
            float below = 0;
            for (int j = from, at = from * height + row; j < width; j++, at += height) {
                float term = cells[at] * cheapness[j];
                above += square(Math.abs(term) + term);
                below += square(Math.abs(term) - term);
            }
            positive[row] = above;
            negative[row] = below;
        }
    }

    private static float square(float value) {
        return value * value;
    }
}
