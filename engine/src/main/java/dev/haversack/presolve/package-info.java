/** Exact reductions before the search. */
package dev.haversack.presolve;
