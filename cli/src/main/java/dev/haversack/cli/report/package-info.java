/** The self-contained HTML report. */
@NullMarked
package dev.haversack.cli.report;

import org.jspecify.annotations.NullMarked;
