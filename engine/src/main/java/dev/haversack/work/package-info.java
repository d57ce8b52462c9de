/** Counted work: budgets, their shares, and the statistics of a search. */
package dev.haversack.work;
