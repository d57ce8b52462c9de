/** Dynamic programming for one constraint. */
package dev.haversack.search.dp;
