/** The families of problems with rules: readers for the public layouts, and the generator of the made ones. */
@NullMarked
package dev.haversack.bench.families;

import org.jspecify.annotations.NullMarked;
