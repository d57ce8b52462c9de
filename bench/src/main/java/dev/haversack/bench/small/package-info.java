/** The time for one small problem, beside OR-Tools' KnapsackSolver. */
@NullMarked
package dev.haversack.bench.small;

import org.jspecify.annotations.NullMarked;
