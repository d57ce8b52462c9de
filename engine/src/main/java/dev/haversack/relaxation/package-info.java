/** The LP relaxation, smoothed prices, and bounds that are safe against rounding. */
package dev.haversack.relaxation;
