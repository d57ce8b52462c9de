package dev.haversack.island;

import dev.haversack.search.IslandContext;
import dev.haversack.search.Operator;
import dev.haversack.search.Stage;
import dev.haversack.work.Budget;
import dev.haversack.work.Statistics;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides which operator an island runs next. Each gets work in proportion to its weight: that of the {@link OperatorTable},
 * times its own demand, and raised while it is the one that finds improvements. Only counted work enters the choice, so it is
 * the same on every run.
 */
final class Portfolio {
    /** The most that a run of successes can multiply an operator's weight by. */
    private static final double MAX_BOOST = 4;

    /** The part of the credit that passes to an operator with each improvement it finds. */
    private static final double CREDIT_PASSED = 0.35;

    /** Problems that are solved within this much work never pay for waking a second thread. */
    private static final long WORK_ALONE = Budget.WORK_UNIT / 2;

    private static final class Entry {
        final Operator operator;
        final double weight;
        final long headStart;
        double credit;
        long work;

        Entry(Operator operator, double weight, long headStart) {
            this.operator = operator;
            this.weight = weight;
            this.headStart = headStart;
        }
    }

    private final IslandContext island;

    private final List<Entry> entries = new ArrayList<>();
    private @Nullable Entry soloist;
    private long soloWork;

    Portfolio(IslandContext island, Stage stage) {
        this.island = island;

        new OperatorTable(this, island, stage).fill();
    }

    /** @param headStart about how much work it gets beyond its share, early on */
    void add(Operator operator, double weight, long headStart) {
        if (island.settings.operators().test(operator.context.name()) && weight > 0) {
            entries.add(new Entry(operator, weight, headStart));
        }
    }

    /** Lets an operator that was added run alone on the first island, while it is starting. */
    void giveSolo(Operator operator, long work) {
        for (Entry entry : entries) {
            soloist = entry.operator.equals(operator) && operator.context.island == 0 ? entry : soloist;
        }
        soloWork = work;
    }

    boolean wantsOtherIslands() {
        return island.clock.spent() >= WORK_ALONE && !isSolo();
    }

    private boolean isSolo() {
        return soloist != null && soloist.work < soloWork && soloist.operator.isStarting();
    }

    void runNextOperator() {
        Entry due = isSolo() ? soloist : mostBehind();
        if (due == null) {
            island.clock.spend(10_000);
            return;
        }

        long workBefore = island.clock.spent();
        int improvementsBefore = due.operator.context.improvements();
        Statistics.Tally tally = island.clock.statistics().operator(due.operator.context.name());
        tally.calls++;
        due.operator.step();
        island.clock.spend(1000);
        due.work += island.clock.spent() - workBefore;
        tally.work += island.clock.spent() - workBefore;
        tally.improvements += due.operator.context.improvements() - improvementsBefore;
        if (due.operator.context.improvements() > improvementsBefore) {
            for (Entry entry : entries) {
                entry.credit *= 1 - CREDIT_PASSED;
            }
            due.credit += CREDIT_PASSED;
        }
    }

    void leave() {
        for (Entry entry : entries) {
            entry.operator.leave();
        }
    }

    private @Nullable Entry mostBehind() {
        double staleness = island.staleness();
        Entry due = null;
        double dueAt = Double.POSITIVE_INFINITY;
        for (Entry entry : entries) {
            double lead = (double) entry.headStart / (double) (island.clock.spent() + Budget.WORK_UNIT);
            double weight =
                    (entry.weight + lead) * entry.operator.demand() * (1 + (MAX_BOOST - 1) * entry.credit / staleness);
            // Counting the next step in keeps a costly operator with a small weight from running too early.
            double at = (double) (entry.work + entry.operator.leastStep()) / weight;
            if (weight > 0 && at < dueAt) {
                dueAt = at;
                due = entry;
            }
        }
        return due;
    }
}
