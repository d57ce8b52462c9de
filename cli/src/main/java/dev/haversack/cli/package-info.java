/** The commands, and the pipeline that takes problems through the solver to their outputs. */
@NullMarked
package dev.haversack.cli;

import org.jspecify.annotations.NullMarked;
