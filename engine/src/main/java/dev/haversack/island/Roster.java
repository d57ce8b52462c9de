package dev.haversack.island;

import dev.haversack.search.Operator;
import dev.haversack.search.Search;
import dev.haversack.search.blp.GuidedBlp;
import dev.haversack.search.conflict.ConflictTabu;
import dev.haversack.search.cut.CutSearch;
import dev.haversack.search.dp.OneRowDp;
import dev.haversack.search.join.Join;
import dev.haversack.search.logic.LogicAnnealing;
import dev.haversack.search.lp.LpRefinement;
import dev.haversack.search.match.ExactMatch;
import dev.haversack.search.packing.Annealing;
import dev.haversack.search.parts.PartSearch;
import dev.haversack.search.population.Perturbation;
import dev.haversack.search.repair.Repair;
import dev.haversack.search.tabu.Tabu;
import dev.haversack.search.tree.TreeSearch;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The operators of the default search. Of two that are equally due, the earlier runs. */
public enum Roster {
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
        return Arrays.stream(values()).map(Roster::label).toList();
    }

    String label() {
        return label;
    }

    // A switch, because linking a constructor reference for each would delay a fresh JVM's first answer.
    Operator create(Search search) {
        return switch (this) {
            case PERTURB -> new Perturbation(search);
            case DP -> new OneRowDp(search);
            case MATCH -> new ExactMatch(search);
            case JOIN -> new Join(search);
            case TREE -> new TreeSearch(search);
            case CUT -> new CutSearch(search);
            case PARTS -> new PartSearch(search);
            case LOGIC -> new LogicAnnealing(search);
            case REPAIR -> new Repair(search);
            case PACKING -> new Annealing(search);
            case CONFLICT -> new ConflictTabu(search);
            case TABU -> new Tabu(search);
            case BLP -> new GuidedBlp(search);
            case LP -> new LpRefinement(search);
        };
    }
}
