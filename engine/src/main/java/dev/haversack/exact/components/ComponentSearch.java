package dev.haversack.exact.components;

import dev.haversack.highs.LinearSolver;
import dev.haversack.search.Operator;
import dev.haversack.search.OperatorContext;
import dev.haversack.structure.Components;
import dev.haversack.work.Budget;
import java.util.ArrayList;
import java.util.List;

/**
 * Component decomposition. Solves the larger independent parts in turn, with three times the work on each pass. One
 * tree for all of them would be as large as the product of their own. Each island starts at another part, and they meet
 * through the incumbent.
 */
public final class ComponentSearch extends Operator {
    private static final int GROWTH = 3;

    private final List<Component> parts = new ArrayList<>();
    private long allowance = 2 * Budget.WORK_UNIT;
    private int turn;

    public ComponentSearch(OperatorContext context) {
        super(context);
    }

    @Override
    public double demand() {
        return context.structure.components.count > 1
                        && context.admitsDominance()
                        && !context.problem.isTriviallyInfeasible()
                ? 1
                : 0;
    }

    @Override
    public long leastStep() {
        return allowance / 4;
    }

    @Override
    public void step() {
        Components components = context.structure.components;
        while (parts.size() < components.count) {
            parts.add(new Component(context.problem, components.itemsOf(parts.size())));
        }
        boolean[] whole = context.incumbent();
        long overhead = 20L * whole.length + 5L * context.problem.weights.entries();
        for (Component component : parts) {
            component.adopt(whole);
        }
        long end = context.clock.spent() + 4 * overhead;
        int first = context.island * parts.size() / context.islands;
        do {
            search(parts.get((first + turn++) % parts.size()));
        } while (turn < parts.size() && context.clock.spent() < end && context.clock.spend(100));
        if (turn == parts.size()) {
            turn = 0;
            allowance = Math.min(GROWTH * allowance, Budget.ENDLESS / 8);
        }
        publish(whole);
        context.clock.spend(overhead);
    }

    private void search(Component component) {
        if (!component.isProven()) {
            component.searchDense(context.clock, component.isDense() ? allowance : allowance / 4);
        }
        LinearSolver solver = component.isProven() || component.isDense() ? null : context.workspace.scratchSimplex();
        if (solver != null) {
            component.searchWithCuts(context, solver, 4 * allowance);
        }
    }

    private void publish(boolean[] whole) {
        long bound = 0;
        for (Component component : parts) {
            if (component.isProven() && !component.hasSelection()) {
                context.publishDualBound(Long.MIN_VALUE);
                return;
            }
            component.writeInto(whole);
            bound += component.bound();
        }
        context.offer(whole);
        context.publishDualBound(bound);
    }
}
