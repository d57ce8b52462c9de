package dev.haversack.island;

import dev.haversack.exact.bound.LpRefinement;
import dev.haversack.exact.components.ComponentSearch;
import dev.haversack.exact.dense.DenseTreeSearch;
import dev.haversack.exact.dp.OneRowDp;
import dev.haversack.exact.equality.EqualitySearch;
import dev.haversack.exact.mip.MipSearch;
import dev.haversack.heuristic.anneal.LogicAnnealing;
import dev.haversack.heuristic.anneal.PackingAnnealing;
import dev.haversack.heuristic.conflict.IndependentSetTabu;
import dev.haversack.heuristic.hh.Perturbation;
import dev.haversack.heuristic.join.Join;
import dev.haversack.heuristic.lns.Lns;
import dev.haversack.heuristic.repair.Repair;
import dev.haversack.heuristic.tabu.Tabu;
import dev.haversack.search.Operator;
import dev.haversack.search.OperatorContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The operators of the default search. Of two that are equally due, the earlier runs. */
public enum OperatorKind {
    PERTURB,
    DP,
    MATCH,
    JOIN,
    TREE,
    PARTS,
    CUT,
    LOGIC,
    REPAIR,
    PACKING,
    CONFLICT,
    TABU,
    BLP,
    LP;

    private final String label = name().toLowerCase(Locale.ROOT);

    /** The names by which operators are reported and switched off. */
    public static List<String> labels() {
        return Arrays.stream(values()).map(OperatorKind::label).toList();
    }

    String label() {
        return label;
    }

    // A switch, because linking a constructor reference for each would delay a fresh JVM's first answer.
    Operator create(OperatorContext context) {
        return switch (this) {
            case PERTURB -> new Perturbation(context);
            case DP -> new OneRowDp(context);
            case MATCH -> new EqualitySearch(context);
            case JOIN -> new Join(context);
            case TREE -> new DenseTreeSearch(context);
            case CUT -> new MipSearch(context);
            case PARTS -> new ComponentSearch(context);
            case LOGIC -> new LogicAnnealing(context);
            case REPAIR -> new Repair(context);
            case PACKING -> new PackingAnnealing(context);
            case CONFLICT -> new IndependentSetTabu(context);
            case TABU -> new Tabu(context);
            case BLP -> new Lns(context);
            case LP -> new LpRefinement(context);
        };
    }
}
