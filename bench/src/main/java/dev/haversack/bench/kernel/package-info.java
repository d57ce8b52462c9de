/** JMH benchmarks of the hot loops. */
@NullMarked
package dev.haversack.bench.kernel;

import org.jspecify.annotations.NullMarked;
