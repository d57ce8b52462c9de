package dev.haversack.exact.dp;

/** A dynamic program that takes in one item at a time, and publishes its selections and its proof itself. */
interface DynamicProgram {
    /** False once it has ended, with a proof or for want of memory. */
    boolean advance();
}
