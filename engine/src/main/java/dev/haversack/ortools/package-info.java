/**
 * Classes shaped like those of Google OR-Tools, so that code written for its {@code KnapsackSolver} moves to Haversack
 * by changing imports. New code is better served by {@link dev.haversack.Solver}.
 */
@NullMarked
package dev.haversack.ortools;

import org.jspecify.annotations.NullMarked;
