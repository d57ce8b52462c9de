/** The questions that follow a first answer: many related solves, which share what they find. */
@NullMarked
package dev.haversack.cli.whatif;

import org.jspecify.annotations.NullMarked;
