package dev.haversack.lp;

import dev.haversack.work.Budget;

/** Factors a symmetric positive definite matrix as L Lᵀ, in place. Only the lower triangle is used. */
public final class Cholesky {
    private Cholesky() {}

    /** Adds {@code times} v vᵀ to the lower triangle. */
    public static void addOuterProduct(double[][] matrix, double[] v, double times) {
        for (int i = 0; i < matrix.length; i++) {
            double[] row = matrix[i];
            double factor = times * v[i];
            int end = factor == 0 ? 0 : i + 1;
            for (int k = 0; k < end; k++) {
                row[k] += factor * v[k];
            }
        }
    }

    /** The matrix is spoilt if the budget runs out. */
    public static void factor(double[][] matrix, Budget budget) {
        for (int i = 0; i < matrix.length && budget.spend(1 + (long) i * i / 2); i++) {
            double[] row = matrix[i];
            for (int j = 0; j < i; j++) {
                row[j] = (row[j] - dot(row, matrix[j], j)) / matrix[j][j];
            }
            // Dependent rows would leave zero or less here, after rounding.
            row[i] = Math.sqrt(Math.max(row[i] - dot(row, row, i), row[i] * 1e-12 + Double.MIN_NORMAL));
        }
    }

    /** Replaces v by L⁻¹ v. */
    public static void solveLower(double[][] lower, double[] v) {
        for (int i = 0; i < lower.length; i++) {
            v[i] = (v[i] - dot(lower[i], v, i)) / lower[i][i];
        }
    }

    /** Replaces v by L⁻ᵀ v. */
    static void solveUpper(double[][] lower, double[] v) {
        for (int i = lower.length - 1; i >= 0; i--) {
            v[i] /= lower[i][i];
            for (int k = 0; k < i; k++) {
                v[k] -= lower[i][k] * v[i];
            }
        }
    }

    /** The dot product of the first {@code length} entries. */
    public static double dot(double[] a, double[] b, int length) {
        double sum = 0;
        for (int k = 0; k < length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }
}
