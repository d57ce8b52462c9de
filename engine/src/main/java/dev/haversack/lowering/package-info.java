/** Turns what the user wrote into the 0-1 problem in whole numbers that the search runs on, and its answers back. */
package dev.haversack.lowering;
