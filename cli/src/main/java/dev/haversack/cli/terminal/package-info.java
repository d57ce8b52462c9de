/** Standard output and error: the summary, the progress line, and text that is safe to show. */
@NullMarked
package dev.haversack.cli.terminal;

import org.jspecify.annotations.NullMarked;
