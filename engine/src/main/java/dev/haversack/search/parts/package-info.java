/** Solves the parts of a problem that share no row apart. */
package dev.haversack.search.parts;
