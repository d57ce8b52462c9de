package dev.haversack.highs;

/**
 * Maximise {@code profits·x} subject to {@code weights·x <= capacities}, with each x in [0, 1]. The arrays are not
 * copied.
 *
 * @param columnStarts item j's entries are at {@code columnStarts[j]} to {@code columnStarts[j + 1] - 1}
 * @param rows the row of each entry; may be longer than needed
 * @param weights the value of each entry; may be longer than needed
 */
@SuppressWarnings("ArrayRecordComponent") // Bulk data on its way to native code; never compared.
public record Program(double[] profits, int[] columnStarts, int[] rows, double[] weights, double[] capacities) {}
