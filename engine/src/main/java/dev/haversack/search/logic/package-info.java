/** Annealing that keeps conflicts and prerequisites true while it trades capacities against profit. */
package dev.haversack.search.logic;
