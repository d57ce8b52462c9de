/** The library: {@link dev.haversack.Knapsack} states a problem, and {@link dev.haversack.Solver} solves it. */
package dev.haversack;
