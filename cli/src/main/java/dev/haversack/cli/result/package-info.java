/** A solve's outcome and history in the user's own terms, ready for display. */
@NullMarked
package dev.haversack.cli.result;

import org.jspecify.annotations.NullMarked;
