/** What each added core buys. */
@NullMarked
package dev.haversack.bench.scale;

import org.jspecify.annotations.NullMarked;
