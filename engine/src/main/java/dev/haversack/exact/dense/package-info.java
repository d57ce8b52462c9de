/** Branch and bound on a dense tableau. */
package dev.haversack.exact.dense;
