/** Dynamic programs for one row. */
package dev.haversack.exact.dp;
