package dev.haversack.search.dp;

/** A dynamic programme that takes in one item at a time, and publishes its selections and its proof itself. */
interface Recursion {
    enum Progress {
        RUNNING,
        PROVEN,
        GIVEN_UP
    }

    Progress advance();
}
