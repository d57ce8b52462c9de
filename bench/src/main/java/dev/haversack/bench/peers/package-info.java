/** Other solvers, each run in a process of its own, and the comparison with them. */
@NullMarked
package dev.haversack.bench.peers;

import org.jspecify.annotations.NullMarked;
