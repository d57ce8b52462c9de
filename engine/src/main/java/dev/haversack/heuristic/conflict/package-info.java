/** Tabu search on the conflict graph. */
package dev.haversack.heuristic.conflict;
