package dev.haversack.bench.peers;

import static java.lang.foreign.MemorySegment.NULL;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import dev.haversack.bench.suite.Choice;
import dev.haversack.bench.suite.Model;
import dev.haversack.bench.suite.Rule;
import dev.haversack.highs.Highs;
import dev.haversack.highs.generated.HighsC;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * HiGHS with its own defaults, but for the limits and a gap tolerance of 0. It is called through its C API, because
 * OR-Tools' wrapper drops the solution at a time limit, and the engine's wrapper tunes HiGHS for small subproblems.
 */
final class HighsPeer {
    private static final int ERROR = -1;
    private static final int ROW_WISE = 2;
    private static final int MINIMISE = 1;
    private static final int MAXIMISE = -1;
    private static final int INTEGER = 1;
    private static final int OPTIMAL = 7;

    static {
        // Loads the library.
        var _ = Highs.version();
    }

    private HighsPeer() {}

    static void solve(Request request, Reply reply) {
        MemorySegment highs = HighsC.Highs_create();
        try (Arena arena = Arena.ofConfined()) {
            check(HighsC.Highs_setBoolOptionValue(highs, arena.allocateFrom("output_flag"), 0));
            check(HighsC.Highs_setIntOptionValue(highs, arena.allocateFrom("threads"), request.threads()));
            check(HighsC.Highs_setDoubleOptionValue(highs, arena.allocateFrom("mip_rel_gap"), 0));
            check(HighsC.Highs_setDoubleOptionValue(highs, arena.allocateFrom("time_limit"), request.seconds()));
            Model model = request.model();
            pass(highs, model, arena);
            check(HighsC.Highs_run(highs));
            // With no solution these stay 0.
            MemorySegment values = arena.allocate(JAVA_DOUBLE, model.items());
            check(HighsC.Highs_getSolution(highs, values, NULL, NULL, NULL));
            reply.answer(
                    HighsC.Highs_getModelStatus(highs) == OPTIMAL,
                    Choice.of(model.items(), item -> Math.round(values.getAtIndex(JAVA_DOUBLE, item))));
        } finally {
            HighsC.Highs_destroy(highs);
        }
    }

    private static void pass(MemorySegment highs, Model model, Arena arena) {
        List<Rule> rules = model.rules();
        int[] starts = new int[rules.size() + 1];
        for (int row = 0; row < rules.size(); row++) {
            starts[row + 1] = starts[row] + rules.get(row).sum().items().length;
        }
        check(HighsC.Highs_passMip(
                highs,
                model.items(),
                rules.size(),
                starts[rules.size()],
                ROW_WISE,
                model.minimises() ? MINIMISE : MAXIMISE,
                0,
                doubles(arena, DoubleStream.of(model.objective().doubles())),
                doubles(arena, LongStream.of(model.least()).mapToDouble(Model::quantityAsDouble)),
                doubles(arena, LongStream.of(model.most()).mapToDouble(Model::quantityAsDouble)),
                doubles(arena, rules.stream().mapToDouble(Rule::lowerAsDouble)),
                doubles(arena, rules.stream().mapToDouble(Rule::upperAsDouble)),
                ints(arena, IntStream.of(starts)),
                ints(
                        arena,
                        rules.stream()
                                .flatMapToInt(rule -> IntStream.of(rule.sum().items()))),
                doubles(
                        arena,
                        rules.stream()
                                .flatMapToDouble(
                                        rule -> DoubleStream.of(rule.sum().doubles()))),
                ints(arena, IntStream.range(0, model.items()).map(_ -> INTEGER))));
    }

    private static MemorySegment doubles(Arena arena, DoubleStream values) {
        return arena.allocateFrom(JAVA_DOUBLE, values.toArray());
    }

    private static MemorySegment ints(Arena arena, IntStream values) {
        return arena.allocateFrom(JAVA_INT, values.toArray());
    }

    private static void check(int status) {
        if (status == ERROR) {
            throw new IllegalStateException("a call to HiGHS failed");
        }
    }
}
