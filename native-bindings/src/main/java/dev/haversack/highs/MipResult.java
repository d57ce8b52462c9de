package dev.haversack.highs;

import org.jspecify.annotations.Nullable;

/**
 * The outcome of a 0-1 program. It has no objective or bound, because those that HiGHS reports are wrong when
 * nothing beats the cutoff.
 *
 * @param finished HiGHS says, within its tolerances, that nothing is better than both the cutoff and the selection
 * @param selection rounded and unchecked: it may break a capacity, or be no better than the cutoff
 */
@SuppressWarnings("ArrayRecordComponent") // The caller owns the array; never compared.
public record MipResult(boolean finished, boolean @Nullable [] selection, long nodes, long iterations) {}
