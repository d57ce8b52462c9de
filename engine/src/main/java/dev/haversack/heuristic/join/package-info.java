/** Meet in the middle over likely flips, for dense rows. */
package dev.haversack.heuristic.join;
