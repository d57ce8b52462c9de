package dev.haversack.search.dp;

/** A dynamic programme that takes in one item at a time, and publishes its selections and its proof itself. */
interface Recursion {
    /** False once it has ended, with a proof or for want of memory. */
    boolean advance();
}
