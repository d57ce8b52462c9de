/** Simulated annealing over pairwise rules. */
package dev.haversack.heuristic.anneal;
