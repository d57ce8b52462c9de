/** Tables, plots and statistics, and the folder that they go to. */
@NullMarked
package dev.haversack.bench.report;

import org.jspecify.annotations.NullMarked;
