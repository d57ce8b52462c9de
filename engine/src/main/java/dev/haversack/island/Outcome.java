package dev.haversack.island;

import dev.haversack.model.Standing;

/** How a solve ended, with the work of all its islands and the traffic on its slot. */
public record Outcome(Standing standing, Halt halt, long work, long slotWrites, long slotCollisions) {}
