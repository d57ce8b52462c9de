/** Constraint-weighting local search, for first selections and for starts that break rules. */
package dev.haversack.heuristic.repair;
