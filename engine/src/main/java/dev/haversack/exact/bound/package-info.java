/** Improves the dual bound where the root LP was left unfinished. */
package dev.haversack.exact.bound;
