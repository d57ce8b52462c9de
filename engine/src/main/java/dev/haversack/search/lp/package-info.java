/** Finishes the LP relaxation of problems with many rows, beside the search. */
package dev.haversack.search.lp;
