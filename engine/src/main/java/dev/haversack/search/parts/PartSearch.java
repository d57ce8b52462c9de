package dev.haversack.search.parts;

import dev.haversack.highs.LinearSolver;
import dev.haversack.model.Settings;
import dev.haversack.search.Operator;
import dev.haversack.search.Search;
import dev.haversack.structure.Components;
import java.util.ArrayList;
import java.util.List;

/**
 * Solves the larger independent parts in turn, with three times the work on each pass. One tree for all of them would
 * be as large as the product of their own. Each island starts at another part, and they meet through the incumbent.
 */
public final class PartSearch extends Operator {
    private static final int GROWTH = 3;

    private final List<Part> parts = new ArrayList<>();
    private long allowance = 2 * Settings.WORK_UNIT;
    private int turn;

    public PartSearch(Search search) {
        super(search);
    }

    @Override
    public double weight() {
        return search.structure.components.count > 1 && search.admitsDominance() && !search.problem.overdrawn() ? 4 : 0;
    }

    @Override
    public long leastStep() {
        return allowance / 4;
    }

    @Override
    public void step() {
        Components components = search.structure.components;
        while (parts.size() < components.count) {
            parts.add(new Part(search.problem, components.itemsOf(parts.size())));
        }
        boolean[] whole = search.incumbent();
        long overhead = 20L * whole.length + 5L * search.problem.weights.entries();
        for (Part part : parts) {
            part.adopt(whole);
        }
        long end = search.pace.spent() + 4 * overhead;
        int first = search.island * parts.size() / search.islands;
        do {
            search(parts.get((first + turn++) % parts.size()));
        } while (turn < parts.size() && search.pace.spent() < end && search.pace.spend(100));
        if (turn == parts.size()) {
            turn = 0;
            allowance = Math.min(GROWTH * allowance, Settings.UNLIMITED / 8);
        }
        publish(whole);
        search.pace.spend(overhead);
    }

    private void search(Part part) {
        if (!part.isProven()) {
            part.searchDense(search.pace, part.isDense() ? allowance : allowance / 4);
        }
        LinearSolver solver = part.isProven() || part.isDense() ? null : search.workspace.scratchSimplex();
        if (solver != null) {
            part.searchWithCuts(search, solver, 4 * allowance);
        }
    }

    private void publish(boolean[] whole) {
        long bound = 0;
        for (Part part : parts) {
            if (part.isProven() && !part.hasSelection()) {
                search.prove(Long.MIN_VALUE);
                return;
            }
            part.writeInto(whole);
            bound += part.bound();
        }
        search.offer(whole);
        search.prove(bound);
    }
}
