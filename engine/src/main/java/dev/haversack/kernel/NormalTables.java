package dev.haversack.kernel;

/**
 * The standard normal distribution function and its inverse, tabulated for drawing truncated normals without a loop.
 */
final class NormalTables {
    /** The tables end this many standard deviations out, where less than one draw in 100,000 would fall. */
    static final float REACH = 4.5f;

    static final int STEPS = 2048;
    static final float STEPS_PER_DEVIATION = STEPS / REACH;

    /** {@code STEPS} times the chance of lying between 0 and each step, out of the chance of lying between ±REACH. */
    static final float[] MASS = new float[STEPS + 1];

    /** The value below which each {@code 1 / STEPS} of the mass lies. The last is repeated, for interpolation. */
    static final float[] QUANTILE = new float[STEPS + 2];

    static {
        double[] mass = new double[STEPS + 1];
        for (int step = 1; step <= STEPS; step++) {
            double middle = (step - 0.5) / STEPS_PER_DEVIATION;
            mass[step] = mass[step - 1] + StrictMath.exp(-middle * middle / 2);
        }
        for (int step = 0; step <= STEPS; step++) {
            MASS[step] = (float) (mass[step] / mass[STEPS] * STEPS / 2);
        }
        for (int share = 0, step = 1; share <= STEPS / 2; share++) {
            double wanted = mass[STEPS] * share / (STEPS / 2.0);
            while (step < STEPS && mass[step] < wanted) {
                step++;
            }
            double value = (step - (mass[step] - wanted) / (mass[step] - mass[step - 1])) / STEPS_PER_DEVIATION;
            QUANTILE[STEPS / 2 + share] = (float) value;
            QUANTILE[STEPS / 2 - share] = (float) -value;
        }
        QUANTILE[STEPS + 1] = QUANTILE[STEPS];
    }

    private NormalTables() {}
}
