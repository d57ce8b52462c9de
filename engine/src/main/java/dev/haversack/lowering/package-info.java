/** Turns what the user wrote into the whole numbers that the search runs on. */
package dev.haversack.lowering;
