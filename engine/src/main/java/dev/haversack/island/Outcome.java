package dev.haversack.island;

import dev.haversack.model.Standing;
import dev.haversack.model.Statistics;

/** How a solve ended, with the work and the statistics of all its islands, and the traffic on its slot. */
public record Outcome(
        Standing standing, Halt halt, long work, Statistics statistics, long slotWrites, long slotCollisions) {}
