/** Threads, the island loop, which operator runs next, deadlines and cancellation. */
package dev.haversack.island;
