package dev.haversack.opening;

import dev.haversack.opening.LocalRules.Block;
import dev.haversack.problem.Matrix;
import dev.haversack.problem.Problem;
import dev.haversack.work.Budget;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Lays out the {@link Blocks} of some local rules, without the options that no best selection takes. */
final class BlockWriter {
    private final LocalRules rules;
    private final Problem problem;
    private final Matrix weights;

    /** For each row its budget, or -1. */
    private final int[] budgetOf;

    private final long[] mostThatFits;
    private final int[] first;
    private final int[] blockOf;
    private final long[] profit;
    private final int[] start;
    private final int[] memberStart;
    private final int[] member;
    private int[] budget;
    private long[] weight;

    /** For each budget its latest entry, which is the present option's own if it lies past that option's start. */
    private final int[] entryOf;

    private int blocks;
    private int options;
    private int entries;
    private int members;

    private BlockWriter(Problem problem, LocalRules rules, int[] rowOf) {
        this.rules = rules;
        this.problem = problem;
        weights = problem.weights;
        budgetOf = new int[problem.rows];
        Arrays.fill(budgetOf, -1);
        mostThatFits = new long[problem.rows];
        for (int row = 0; row < problem.rows; row++) {
            mostThatFits[row] = problem.hasNegativeWeight[row] ? Long.MAX_VALUE : problem.capacity[row];
        }
        for (int k = 0; k < rowOf.length; k++) {
            budgetOf[rowOf[k]] = k;
        }
        int mostBlocks = 0;
        int mostOptions = 0;
        int mostMembers = 0;
        for (int item = 0; item < problem.items; item++) {
            Block block = rules.blockOf[item];
            if (block == null || block.items[0] == item) {
                mostBlocks++;
                mostOptions += block == null ? 2 : block.options();
                mostMembers += block == null ? 1 : membersOf(block);
            }
        }
        first = new int[mostBlocks + 1];
        blockOf = new int[mostOptions];
        profit = new long[mostOptions];
        start = new int[mostOptions + 1];
        memberStart = new int[mostOptions + 1];
        member = new int[mostMembers];
        budget = new int[(int) Math.min((long) mostOptions * rowOf.length, weights.entries())];
        weight = new long[budget.length];
        entryOf = new int[rowOf.length];
        Arrays.fill(entryOf, -1);
    }

    /** Null if some block has no option, so that no selection fits. The full search can say why. */
    static @Nullable Blocks write(Problem problem, LocalRules rules, Budget budget) {
        int[] rowOf = new int[problem.rows];
        int budgets = 0;
        for (int row = 0; row < rowOf.length; row++) {
            rowOf[budgets] = row;
            budgets += rules.isBudget[row] ? 1 : 0;
        }
        rowOf = Arrays.copyOf(rowOf, budgets);
        BlockWriter writer = new BlockWriter(problem, rules, rowOf);
        boolean complete = writer.writeBlocks();
        budget.spend(5L * (writer.entries + problem.weights.entries()) + 8L * writer.options);
        return complete ? writer.result(rowOf) : null;
    }

    private static int membersOf(Block block) {
        int count = block.masks == null ? block.items.length : 0;
        for (int option = 0; block.masks != null && option < block.options(); option++) {
            count += Long.bitCount(block.mask(option));
        }
        return count;
    }

    private boolean writeBlocks() {
        for (int item = 0; item < problem.items; item++) {
            Block block = rules.blockOf[item];
            if (block == null && mayPay(item) && add(item)) {
                endOption();
                endOption();
                first[++blocks] = options;
            } else if (block != null && block.items[0] == item) {
                writeOptions(block);
                if (options == first[blocks]) {
                    return false;
                }
                first[++blocks] = options;
            }
        }
        return true;
    }

    private boolean mayPay(int item) {
        boolean pays = problem.profit[item] >= 0;
        for (int entry = weights.start[item]; !pays && entry < weights.start[item + 1]; entry++) {
            pays = weights.weight[entry] < 0;
        }
        return pays;
    }

    private void writeOptions(Block block) {
        for (int option = 0; option < block.options(); option++) {
            boolean fits = true;
            if (block.masks == null) {
                fits = option == block.items.length || add(block.items[option]);
            }
            for (long rest = block.masks == null ? 0 : block.mask(option); fits && rest != 0; rest &= rest - 1) {
                fits = add(block.items[Long.numberOfTrailingZeros(rest)]);
            }
            if (fits) {
                endOption();
            }
        }
    }

    /** Adds an item to the present option. One that fits beside nothing empties the option instead. */
    private boolean add(int item) {
        int most = entries + weights.start[item + 1] - weights.start[item];
        if (most > budget.length) {
            budget = Arrays.copyOf(budget, most + most / 2);
            weight = Arrays.copyOf(weight, budget.length);
        }
        for (int entry = weights.start[item]; entry < weights.start[item + 1]; entry++) {
            int row = weights.row[entry];
            if (weights.weight[entry] > mostThatFits[row]) {
                discardOption();
                return false;
            }
            if (budgetOf[row] >= 0) {
                addWeight(budgetOf[row], weights.weight[entry]);
            }
        }
        profit[options] += problem.profit[item];
        member[members++] = item;
        return true;
    }

    private void addWeight(int toBudget, long amount) {
        if (entryOf[toBudget] >= start[options]) {
            weight[entryOf[toBudget]] += amount;
        } else {
            entryOf[toBudget] = entries;
            budget[entries] = toBudget;
            weight[entries++] = amount;
        }
    }

    private void discardOption() {
        while (entries > start[options]) {
            entryOf[budget[--entries]] = -1;
        }
        members = memberStart[options];
        profit[options] = 0;
    }

    private void endOption() {
        blockOf[options++] = blocks;
        start[options] = entries;
        memberStart[options] = members;
    }

    private Blocks result(int[] rowOf) {
        long[] capacity = new long[rowOf.length];
        double[] scale = new double[rowOf.length];
        for (int k = 0; k < rowOf.length; k++) {
            capacity[k] = problem.capacity[rowOf[k]];
            scale[k] = rules.scaleOf(rowOf[k]);
        }
        Matrix columns = new Matrix(rowOf.length, Arrays.copyOf(start, options + 1), budget, weight);
        return new Blocks(
                blocks, first, blockOf, profit, columns, capacity, memberStart, member, rowOf, scale, rules.hasRules);
    }
}
