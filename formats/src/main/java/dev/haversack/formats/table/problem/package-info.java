/** The third stage: the problem that a layout describes. */
package dev.haversack.formats.table.problem;
