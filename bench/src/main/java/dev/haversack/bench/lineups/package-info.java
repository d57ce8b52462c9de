/** Many best selections at once, on fantasy football line-ups. */
@NullMarked
package dev.haversack.bench.lineups;

import org.jspecify.annotations.NullMarked;
