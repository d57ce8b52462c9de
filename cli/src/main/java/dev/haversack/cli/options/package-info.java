/** The flags that several commands share, and the parsing of their values. */
@NullMarked
package dev.haversack.cli.options;

import org.jspecify.annotations.NullMarked;
