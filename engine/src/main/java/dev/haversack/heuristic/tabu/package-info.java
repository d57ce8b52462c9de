/** Tabu search by swaps around the break item, or by exchanges within groups. */
package dev.haversack.heuristic.tabu;
