/** Exact searches for small problems. They need no thread, presolve or kept buffers. */
@NullMarked
package dev.haversack.direct;

import org.jspecify.annotations.NullMarked;
