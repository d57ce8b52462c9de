package dev.haversack.kernel;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Every pass, over made-up tableaus of the usual sizes, so that the compiler meets each branch and each short loop. */
final class TableauDrill implements Runnable {
    private static final int MOST_ROWS = 31;
    private static final int MOST_COLUMNS = 80;
    private static final int[] WIDTHS = {7, 21, 30, 70};

    private final TableauKernel kernel;
    private final Tableau tableau = new Tableau();
    private final float[] noise = new float[2 * MOST_ROWS * MOST_COLUMNS * 2];
    private final float[] row = new float[MOST_COLUMNS];
    private final int[] labels = new int[MOST_COLUMNS];
    private final double[] numbers = new double[(MOST_ROWS + 1) * MOST_COLUMNS];
    private final double[] fewPrices = new double[11];
    private final double[] manyPrices = new double[MOST_ROWS];
    private final double[] reduced = new double[MOST_COLUMNS];
    private final double[] sums = new double[Tableau.LANES];

    TableauDrill(TableauKernel kernel) {
        this.kernel = kernel;
        SplittableRandom random = new SplittableRandom(1);
        for (int at = 0; at < noise.length; at++) {
            noise[at] = random.nextFloat(0.1f, 0.9f);
        }
        Arrays.fill(fewPrices, 1, fewPrices.length, 1);
        Arrays.fill(manyPrices, 1, manyPrices.length, 1);
        tableau.resize(MOST_ROWS, MOST_COLUMNS);
    }

    @Override
    public void run() {
        System.arraycopy(noise, 0, tableau.cells, 0, tableau.cells.length);
        System.arraycopy(noise, 0, tableau.cost, 0, tableau.cost.length);
        for (int width : WIDTHS) {
            boolean bounded = width != WIDTHS[0];
            double[] prices = width == WIDTHS[2] ? manyPrices : fewPrices;
            tableau.rows = prices.length;
            tableau.width = width;
            System.arraycopy(noise, width, tableau.value, 0, tableau.value.length);
            Arrays.fill(tableau.lower, bounded ? 0 : -1e30f);
            Arrays.fill(tableau.upper, bounded ? 1 : 1e30f);
            kernel.dearColumns(tableau, 0, 0.5f, labels, 0);
            kernel.branchingRow(tableau, 1, 1, row);
            System.arraycopy(noise, width, row, 0, width);
            kernel.enteringColumn(tableau, row, -1);
            kernel.flip(tableau, 0);
            kernel.pivot(tableau, row, 1, kernel.enteringColumn(tableau, row, 1), 1, 2);
            kernel.gain(numbers, Tableau.padded(width), prices, numbers, reduced, sums);
        }
    }
}
