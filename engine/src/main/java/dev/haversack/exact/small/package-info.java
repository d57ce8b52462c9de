/** Direct searches for small problems. They need no thread, presolve or kept buffers. */
package dev.haversack.exact.small;
