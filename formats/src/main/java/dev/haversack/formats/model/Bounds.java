package dev.haversack.formats.model;

import dev.haversack.formats.text.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Applies a file's bounds to its variables. Solvers differ where two bounds disagree, so none is overruled without a
 * warning. A null bound is infinite.
 */
final class Bounds {
    private final Set<Variable> bounded = new LinkedHashSet<>();
    private final Set<Variable> kept = new LinkedHashSet<>();
    private final Set<Variable> loosened = new LinkedHashSet<>();

    void setLower(Variable variable, @Nullable BigDecimal bound) {
        if (hasTighterLower(variable, bound)) {
            loosened.add(variable);
        }
        variable.lower = bound;
        variable.lowerGiven = true;
        bounded.add(variable);
    }

    void setUpper(Variable variable, @Nullable BigDecimal bound) {
        if (hasTighterUpper(variable, bound)) {
            loosened.add(variable);
        }
        variable.upper = bound;
        variable.upperGiven = true;
        bounded.add(variable);
    }

    /** Declares a variable free or binary. An earlier bound stays, since CBC writes {@code x <= 3} and then Free. */
    void declare(Variable variable, @Nullable BigDecimal lower, @Nullable BigDecimal upper) {
        if (hasTighterLower(variable, lower)) {
            kept.add(variable);
        } else {
            setLower(variable, lower);
        }
        if (hasTighterUpper(variable, upper)) {
            kept.add(variable);
        } else {
            setUpper(variable, upper);
        }
    }

    private static boolean hasTighterLower(Variable variable, @Nullable BigDecimal bound) {
        return variable.lowerGiven
                && variable.end(-1) != null
                && (bound == null || (variable.lower != null && variable.lower.compareTo(bound) > 0));
    }

    private static boolean hasTighterUpper(Variable variable, @Nullable BigDecimal bound) {
        return variable.upperGiven
                && variable.end(1) != null
                && (bound == null || (variable.upper != null && variable.upper.compareTo(bound) < 0));
    }

    /** Call this once the whole file is read. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        warn(
                warnings,
                List.copyOf(kept),
                "Variables that are given a bound and then declared free or binary keep the bound, though some"
                        + " solvers drop it");
        warn(
                warnings,
                List.copyOf(loosened),
                "Variables that are given a bound and then a looser one get the later, though some solvers keep the"
                        + " first");
        warn(
                warnings,
                bounded.stream().filter(variable -> variable.lastRow == null).toList(),
                "Variables that have bounds but are in no row or objective change nothing, so check their spelling");
        return warnings;
    }

    private static void warn(List<String> warnings, List<Variable> variables, String warning) {
        if (!variables.isEmpty()) {
            warnings.add(warning + ": "
                    + Decimals.quoteAll(variables.stream().map(v -> v.name).toList()));
        }
    }
}
