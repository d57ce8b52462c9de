package dev.haversack.formats.benchmark;

import dev.haversack.formats.Format;
import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ProblemReader;
import dev.haversack.formats.text.Source;
import dev.haversack.formats.text.Tokens;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells apart the benchmark layouts, which are all bare numbers. The usual OR-Library headers are known on sight and
 * the file is streamed. Any other file is read in every layout: one must account for all its numbers, and where several
 * do, only one may have its rows end where the lines do.
 */
public final class NumberFiles {
    /** The reason to give for a file that is in none of the formats. */
    public static final String NO_LAYOUT = "the file fits no layout that Haversack reads (a table, JSON, MPS, LP,"
            + " OR-Library or another benchmark's); if it is meant as one, name that with --format to see where it departs";

    private record Reading(Layout layout, List<NamedProblem> problems, boolean ragged) {}

    private NumberFiles() {}

    /** Opens a file in the given format, or in whichever layout it has. */
    public static ProblemReader open(Source source, @Nullable Format format) {
        Preamble opening = Preamble.of(source);
        if (format == Format.MDMKP || format == Format.MMKP) {
            return RuleLayout.of(format, opening).open(new Tokens(source));
        }
        RuleLayout suggested = format == null ? RuleLayout.suggestedBy(opening) : null;
        return suggested == null ? openPlain(source, format, opening) : openEither(source, suggested, opening);
    }

    /** A file that has a plain reading keeps it. One with rules must have every block end where a line does. */
    private static ProblemReader openEither(Source source, RuleLayout layout, Preamble opening) {
        byte[] bytes = source.bytes();
        Tokens tokens = new Tokens(Source.of(source.name(), bytes));
        ProblemReader withRules = null;
        InputException departure = null;
        try {
            withRules = layout.open(tokens);
        } catch (InputException e) {
            departure = e;
        }
        boolean kept = tokens.hasKeptToLayout();
        try {
            List<NamedProblem> plain =
                    openPlain(Source.of(source.name(), bytes), null, opening).readAll();
            return ProblemReader.of(kept && withRules != null ? inDoubt(plain, layout.format) : plain);
        } catch (InputException notPlain) {
            if (withRules != null && !kept) {
                throw source.error(
                        0,
                        "the numbers fit " + layout.format + ", but the lines do not; if that is meant, give --format "
                                + layout.format);
            }
            if (withRules != null) {
                return withRules;
            }
            throw kept && departure != null ? nearMiss(departure, layout.format) : notPlain;
        }
    }

    private static List<NamedProblem> inDoubt(List<NamedProblem> problems, Format rival) {
        String warning = "The numbers are read as capacities only, but fit " + rival + " too. --format settles it";
        return problems.stream()
                .map(problem -> problem.withWarnings(Stream.concat(problem.warnings().stream(), Stream.of(warning))
                        .toList()))
                .toList();
    }

    private static ProblemReader openPlain(Source source, @Nullable Format format, Preamble opening) {
        if (format == Format.MKNAP2 && opening.startsWithWord()) {
            return new Mknap2Reader(new Tokens(source));
        }
        Set<Layout> layouts = candidates(format, opening.startsWithWord());
        Layout likeliest = opening.likeliest();
        if (!layouts.contains(likeliest)) {
            likeliest = layouts.iterator().next();
        } else if (opening.isPlainOrLibrary()) {
            return format == null ? openUnnamed(source, likeliest) : likeliest.open(new Tokens(source));
        }
        return layouts.size() == 1
                ? likeliest.open(new Tokens(source))
                : tryEach(source, layouts, likeliest, format != null);
    }

    /** Other kinds of problem have headers like OR-Library's, so only a whole first instance proves the layout. */
    private static ProblemReader openUnnamed(Source source, Layout layout) {
        try {
            if (layout == Layout.ORLIB_ONE) {
                return ProblemReader.of(
                        List.of(OrLibraryReader.readInstance(new Tokens(source)).finishFileOrReadDemands()));
            }
            ProblemReader rest = layout.open(new Tokens(source));
            Deque<NamedProblem> first = new ArrayDeque<>(rest.next().stream().toList());
            return () -> first.isEmpty() ? rest.next() : Optional.of(first.remove());
        } catch (InputException e) {
            throw nearMiss(e, layout.format);
        }
    }

    /** A fault in no one line is in the reading of the file, whatever its layout. */
    private static InputException nearMiss(InputException fault, Format format) {
        String reason = "the file fits no layout that Haversack reads; if it is meant as " + format + ": ";
        return fault.line() == 0 ? fault : new InputException(fault.file(), fault.line(), reason + fault.reason());
    }

    private static Set<Layout> candidates(@Nullable Format format, boolean named) {
        if (format == null) {
            return named
                    ? EnumSet.of(Layout.GK_WITH_BEST, Layout.GK_ROWS, Layout.GK_ITEMS)
                    : EnumSet.complementOf(EnumSet.of(Layout.GK_WITH_BEST));
        }
        Set<Layout> layouts = EnumSet.noneOf(Layout.class);
        for (Layout layout : Layout.values()) {
            if (layout.format == (format == Format.KPLIB ? Format.PISINGER : format)) {
                layouts.add(layout);
            }
        }
        return layouts;
    }

    private static ProblemReader tryEach(Source source, Set<Layout> layouts, Layout likeliest, boolean named) {
        byte[] bytes = source.bytes();
        List<Reading> readings = new ArrayList<>();
        InputException fault = null;
        for (Layout layout : layouts) {
            Tokens tokens = new Tokens(Source.of(source.name(), bytes));
            try {
                readings.add(new Reading(layout, layout.open(tokens).readAll(), tokens.isRagged()));
            } catch (InputException e) {
                if (layout == likeliest) {
                    fault = named
                            ? e
                            : tokens.hasKeptToLayout() ? nearMiss(e, layout.format) : source.error(0, NO_LAYOUT);
                }
            }
        }
        List<Reading> tidy = readings.stream().filter(r -> !r.ragged()).toList();
        // A damaged file can match another layout by chance, but hardly with its line ends too.
        if (fault != null
                && tidy.isEmpty()
                && readings.stream().noneMatch(r -> r.layout().format == likeliest.format)) {
            throw fault;
        }
        List<Reading> best = tidy.isEmpty() ? readings : tidy;
        if (best.size() == 1) {
            return ProblemReader.of(best.getFirst().problems());
        }
        if (!isReflowedOrLibrary(best)) {
            throw ambiguous(source, best);
        }
        return ProblemReader.of(List.of(best.getFirst()
                .problems()
                .getFirst()
                .withWarnings(List.of("The numbers are read as orlib, but fit mknap2 too, and the lines do not tell"
                        + " which is meant. --format settles it"))));
    }

    /**
     * One OR-Library instance always has as many numbers as one of mknap2. Where the lines say nothing, mknap2 is ruled
     * out if its first profit would be 0, which is OR-Library's unknown optimum, or more than its own optimum.
     */
    private static boolean isReflowedOrLibrary(List<Reading> readings) {
        if (!readings.stream().map(Reading::layout).toList().equals(List.of(Layout.ORLIB_ONE, Layout.MKNAP2))) {
            return false;
        }
        NamedProblem asMknap2 = readings.getLast().problems().getFirst();
        if (asMknap2.knapsack().items() == 0) {
            return true;
        }
        BigDecimal third = asMknap2.knapsack().profit(0);
        return third.signum() == 0 || third.compareTo(asMknap2.statedOptimum().orElse(third)) > 0;
    }

    private static InputException ambiguous(Source source, List<Reading> readings) {
        if (readings.stream().allMatch(r -> r.layout().format == Format.ORLIB)) {
            return source.error(
                    0,
                    "the numbers fit both one instance and a count of instances;"
                            + " give the count, if any, and each 'n m optimum' a line of its own");
        }
        StringJoiner flags = new StringJoiner(" or ");
        readings.stream().map(r -> "--format " + r.layout().format).distinct().forEach(flags::add);
        return source.error(0, "the numbers fit more than one layout, as different problems; say which with " + flags);
    }
}
