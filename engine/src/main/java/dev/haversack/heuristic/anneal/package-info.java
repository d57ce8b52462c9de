/** Simulated annealing for sparse rows. */
package dev.haversack.heuristic.anneal;
