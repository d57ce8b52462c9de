/** The LP relaxation, smoothed prices, and dual bounds that are safe against rounding. */
package dev.haversack.lp;
