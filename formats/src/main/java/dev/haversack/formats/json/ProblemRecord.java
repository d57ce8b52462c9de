package dev.haversack.formats.json;

import com.fasterxml.jackson.core.JsonToken;
import dev.haversack.formats.ModelTerms;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.model.KnapsackForm;
import dev.haversack.formats.text.Decimals;
import dev.haversack.formats.text.NumberRow;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One JSON problem as it is read. Its members may come in any order. */
@SuppressWarnings("deprecation") // ModelTerms keeps working.
final class ProblemRecord {
    /** Members that describe a problem and cannot be meant to change it. */
    static final Set<String> REMARKS = Set.of("id", "description", "comment", "source", "$schema");

    private final JsonInput in;
    private final List<String> remarks = new ArrayList<>();
    private final List<String> unknown = new ArrayList<>();
    private String name;
    private @Nullable NumberRow profits;
    private @Nullable List<NumberRow> weights;
    private @Nullable List<Optional<BigDecimal>> capacities;
    private @Nullable RuleMembers rules;
    private @Nullable RecordOptions options;
    private List<String> itemNames = List.of();
    private List<String> constraintNames = List.of();
    private ModelTerms terms = ModelTerms.plain();
    private int modelItems;
    private int modelRows = -1;

    ProblemRecord(JsonInput in, String defaultName) {
        this.in = in;
        this.name = defaultName;
    }

    /** The record's own name once that has been read, so that an error can carry it. */
    String name() {
        return name;
    }

    NamedProblem read() {
        in.expect(in.is(JsonToken.START_OBJECT), "a problem", "an object with profits, weights and capacities");
        for (String key = in.nextKey(); key != null; key = in.nextKey()) {
            if (!in.is(JsonToken.VALUE_NULL)) {
                readMember(key);
            }
        }
        try {
            NamedProblem problem = KnapsackForm.modelOf(build(required(profits, "profits")))
                    .withNotes(
                            remarks.isEmpty() ? List.of() : List.of("Members not used: " + Decimals.quoteAll(remarks)))
                    .withWarnings(unknown.isEmpty() ? List.of() : List.of(unknownWarning()));
            return options == null ? problem : options.addTo(problem);
        } catch (IllegalArgumentException e) {
            throw in.error(String.valueOf(e.getMessage()));
        }
    }

    private void readMember(String key) {
        switch (key) {
            case "format_version" -> in.checkVersion();
            case "name" -> name = in.text(key);
            case "profits" -> profits = in.row(key);
            case "weights" -> weights = readWeights();
            case "capacities" -> capacities = in.list(key, what -> in.limit(what, 1));
            case "item_names" -> itemNames = in.list(key, in::text);
            case "constraint_names" -> constraintNames = in.list(key, in::text);
            case "model" -> readModel();
            default -> readOtherMember(key);
        }
    }

    private void readOtherMember(String key) {
        if (RuleMembers.takes(key, in)) {
            rules = rules == null ? new RuleMembers(in) : rules;
            rules.read(key);
        } else if (RecordOptions.takes(key, in)) {
            options = new RecordOptions(in);
        } else {
            (REMARKS.contains(key) ? remarks : unknown).add(key);
            in.skip();
        }
    }

    /** An array for each constraint, or the bare weights of the only one. */
    private List<NumberRow> readWeights() {
        in.expect(in.is(JsonToken.START_ARRAY), "weights", "an array with an array for each constraint");
        List<NumberRow> rows = new ArrayList<>();
        NumberRow bare = new NumberRow();
        while (in.nextElement()) {
            RuleMembers.checkCount(rows.size() + 1L, in);
            if (bare.size() > 0 || (rows.isEmpty() && !in.is(JsonToken.START_ARRAY))) {
                in.addTo(bare, "weights");
            } else {
                rows.add(in.row("weights[" + rows.size() + "]"));
            }
        }
        return bare.size() > 0 ? List.of(bare) : rows;
    }

    private void readModel() {
        in.expect(in.is(JsonToken.START_OBJECT), "model", "an object");
        boolean minimises = false;
        BigDecimal offset = BigDecimal.ZERO;
        BitSet complemented = new BitSet();
        BitSet turned = new BitSet();
        List<BigDecimal> rowOffsets = List.of();
        for (String key = in.nextKey(); key != null; key = in.nextKey()) {
            switch (key) {
                case "minimises" -> {
                    minimises = in.is(JsonToken.VALUE_TRUE);
                    in.expect(minimises || in.is(JsonToken.VALUE_FALSE), key, "true or false");
                }
                case "offset" -> offset = in.number(key);
                case "complemented" -> in.list(key, in::index).forEach(complemented::set);
                case "turned" -> in.list(key, in::index).forEach(turned::set);
                case "row_offsets" -> rowOffsets = in.list(key, in::number);
                default -> throw in.error("model has the unknown member " + Decimals.quote(key));
            }
        }
        terms = ModelTerms.of(minimises, offset, complemented, turned, rowOffsets);
        modelItems = complemented.length();
        modelRows = rowOffsets.isEmpty() ? -1 : rowOffsets.size();
    }

    private <T> T required(@Nullable T value, String key) {
        if (value == null) {
            throw in.error("\"" + key + "\" is missing; a problem needs profits, weights and capacities"
                    + (profits == null && weights == null ? ". If each object is an item, give --profit MEMBER" : ""));
        }
        return value;
    }

    private NamedProblem build(NumberRow profitRow) {
        boolean onlySparse = rules != null && rules.hasRows() && weights == null && capacities == null;
        List<NumberRow> rows = onlySparse ? List.of() : required(weights, "weights");
        if (rules == null) {
            List<BigDecimal> limits = plainCapacities(rows, required(capacities, "capacities"));
            if (limits != null) {
                return plain(profitRow, rows, limits);
            }
            rules = new RuleMembers(in);
        }
        if (!terms.isPlain()) {
            throw in.error("model goes only with plain capacities, and not with a sense, a minimum or other rules");
        }
        List<Optional<BigDecimal>> limits =
                onlySparse || rules.hasMinimums() ? capacities : required(capacities, "capacities");
        return rules.build(name, profitRow, rows, limits, itemNames, constraintNames);
    }

    /**
     * Null if one is absent, or is a demand: negative, under weights that can be so. Any other negative one is a fault.
     */
    private static @Nullable List<BigDecimal> plainCapacities(List<NumberRow> rows, List<Optional<BigDecimal>> given) {
        List<BigDecimal> limits = new ArrayList<>(given.size());
        for (Optional<BigDecimal> limit : given) {
            if (limit.isEmpty()
                    || (limit.get().signum() < 0
                            && limits.size() < rows.size()
                            && Arrays.stream(rows.get(limits.size()).decimals()).anyMatch(w -> w.signum() < 0))) {
                return null;
            }
            limits.add(limit.get());
        }
        return limits;
    }

    private NamedProblem plain(NumberRow profitRow, List<NumberRow> rows, List<BigDecimal> limits) {
        if (modelItems > profitRow.size() || (modelRows >= 0 && modelRows != limits.size())) {
            throw in.error("model does not match the numbers of items and constraints");
        }
        return NamedProblem.of(name, NumberRow.toKnapsack(profitRow, rows, limits))
                .withItemNames(itemNames)
                .withConstraintNames(constraintNames)
                .withTerms(terms);
    }

    private String unknownWarning() {
        return (unknown.size() == 1 ? "The member " : "The members ") + Decimals.quoteAll(unknown)
                + (unknown.size() == 1 ? " is" : " are") + " not known, and so not obeyed";
    }
}
