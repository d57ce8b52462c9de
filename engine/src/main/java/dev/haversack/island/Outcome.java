package dev.haversack.island;

import dev.haversack.search.SearchStatus;
import dev.haversack.work.Statistics;

/** How a solve ended, with the work and the statistics of all its islands, and the traffic on its slot. */
public record Outcome(
        SearchStatus status, Halt halt, long work, Statistics statistics, long slotWrites, long slotCollisions) {}
