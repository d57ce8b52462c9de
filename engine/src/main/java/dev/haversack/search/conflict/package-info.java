/** Tabu search for problems that only say which items exclude each other. */
package dev.haversack.search.conflict;
