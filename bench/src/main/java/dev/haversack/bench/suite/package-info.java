/** The instances to measure on, and the exact check of every answer. */
@NullMarked
package dev.haversack.bench.suite;

import org.jspecify.annotations.NullMarked;
