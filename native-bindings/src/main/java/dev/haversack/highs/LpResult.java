package dev.haversack.highs;

/**
 * The outcome of an LP. The arrays are always full-length and finite, and zero where HiGHS had nothing to give.
 *
 * @param values one for each item, within [0, 1]
 * @param prices the row duals, never negative, so they give a valid Lagrangian bound even if not optimal
 */
@SuppressWarnings("ArrayRecordComponent") // The caller owns the arrays; never compared.
public record LpResult(boolean optimal, double[] values, double[] prices, long iterations) {}
