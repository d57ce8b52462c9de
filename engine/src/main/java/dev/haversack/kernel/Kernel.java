package dev.haversack.kernel;

/** A group of hot loops without state. */
public interface Kernel {
    /** A small made-up job that takes every path through the loops, for warming them up and timing them. */
    Runnable drill();
}
