/** How close the answers come to the best known values. */
@NullMarked
package dev.haversack.bench.quality;

import org.jspecify.annotations.NullMarked;
