/** Tabu search by swaps. */
package dev.haversack.search.tabu;
