package dev.haversack.formats.json;

import com.fasterxml.jackson.core.JsonToken;
import dev.haversack.formats.InputException;
import dev.haversack.formats.text.Source;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;

/** What the objects of a JSON file are. One with an array of {@code profits} is always a whole problem. */
public enum RecordShape {
    /** Problems with arrays of numbers, or nothing that is known. */
    PROBLEMS,
    /** Each object is an item. */
    ITEMS,
    /** Each object is a problem that holds an object for each item. */
    HOLDERS;

    /** An object that goes on for this many values, with no other object in it, is a problem's arrays. */
    private static final int MOST_PLAIN_VALUES = 100_000;

    /**
     * Looks ahead in a source, and takes nothing from it. Of JSON Lines it waits for a second line only if the first is
     * an item. Faults are left to the reader.
     *
     * @param namesProfit whether a key is that of an item's profit
     * @param problemEachLine whether lines are known to be whole problems
     */
    public static RecordShape of(Source source, boolean lines, boolean problemEachLine, Predicate<String> namesProfit) {
        RecordShape shape = PROBLEMS;
        try {
            JsonInput in = new JsonInput(source, new Lookahead(source, lines));
            in.nextRecord();
            shape = ofObject(in, namesProfit);
            return shape == ITEMS && (problemEachLine || hasProblem(source)) ? PROBLEMS : shape;
        } catch (InputException | OutOfMemoryError e) {
            return shape;
        }
    }

    /** Whether a line that has not been started on holds an object for each item. */
    static boolean isHolder(JsonInput line, Predicate<String> namesProfit) {
        try {
            return line.advance() && ofObject(line, namesProfit) == HOLDERS;
        } catch (InputException e) {
            return false;
        }
    }

    /** An object that breaks off is judged by its start, so that its own reader finds the fault. */
    private static RecordShape ofObject(JsonInput in, Predicate<String> namesProfit) {
        boolean listed = in.depth() > 1;
        Survey survey = new Survey();
        try {
            survey.read(in);
        } catch (InputException e) {
            return survey.deepKeys.stream().anyMatch(namesProfit) ? HOLDERS : PROBLEMS;
        }
        return survey.shape(namesProfit, listed);
    }

    private static boolean hasProblem(Source source) {
        JsonInput in = new JsonInput(source, new Lookahead(source, false));
        Survey survey = new Survey();
        while (!survey.isProblem && in.nextRecord()) {
            survey.read(in);
        }
        return survey.isProblem;
    }

    /** The keys that have plain values: an object's own, those one level within it, and those deeper. */
    private static final class Survey {
        private final Set<String> ownKeys = new HashSet<>();
        private final Set<String> innerKeys = new HashSet<>();
        private final Set<String> deepKeys = new HashSet<>();
        private boolean isProblem;
        private boolean hasWeights;
        private boolean listsObjects;

        void read(JsonInput in) {
            if (!in.is(JsonToken.START_OBJECT)) {

                return;
            }
            int top = in.depth();
            String key = "";
            for (long values = 0; !isProblem && in.advance() && in.depth() >= top; values++) {
                int level = in.depth() - top;
                if (in.is(JsonToken.FIELD_NAME)) {
                    key = in.tokenText();
                    continue;
                }
                if (in.is(JsonToken.START_ARRAY) && level == 1) {
                    isProblem = key.equals("profits");
                    hasWeights |= key.equals("weights");
                } else if (in.is(JsonToken.START_OBJECT)) {
                    listsObjects |= key.isEmpty();
                } else if (!key.isEmpty() && !in.is(JsonToken.START_ARRAY)) {
                    (level == 0 ? ownKeys : level == 1 ? innerKeys : deepKeys).add(key);
                }
                key = "";
                isProblem |= values > MOST_PLAIN_VALUES && innerKeys.isEmpty() && deepKeys.isEmpty();
            }
        }

        /** Where no key is known for a profit, a list of objects is still a table, whose reader can list its columns. */
        RecordShape shape(Predicate<String> namesProfit, boolean listed) {
            if (isProblem) {
                return PROBLEMS;
            }
            if (deepKeys.stream().anyMatch(namesProfit)) {
                return HOLDERS;
            }
            if (ownKeys.stream().anyMatch(namesProfit)) {
                return ITEMS;
            }
            if (hasWeights) {
                return PROBLEMS;
            }
            if (listsObjects
                    || (!listed && ownKeys.isEmpty() && innerKeys.stream().anyMatch(namesProfit))) {
                return HOLDERS;
            }
            return listed && !ownKeys.isEmpty() ? ITEMS : PROBLEMS;
        }
    }
}
