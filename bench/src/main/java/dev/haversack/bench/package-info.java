/** The commands that measure Haversack. Each is one class in a package below, listed in {@link Bench}. */
@NullMarked
package dev.haversack.bench;

import org.jspecify.annotations.NullMarked;
