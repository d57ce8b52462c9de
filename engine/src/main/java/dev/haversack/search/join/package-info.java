/** Meet in the middle over cheap flips. */
package dev.haversack.search.join;
