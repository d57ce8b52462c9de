package dev.haversack.bench.peers;

import static java.lang.foreign.MemorySegment.NULL;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import dev.haversack.bench.suite.Numbers;
import dev.haversack.highs.Highs;
import dev.haversack.highs.generated.HighsC;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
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
            pass(highs, request.numbers(), arena);
            check(HighsC.Highs_run(highs));
            MemorySegment values = arena.allocate(JAVA_DOUBLE, request.numbers().items());
            check(HighsC.Highs_getSolution(highs, values, NULL, NULL, NULL));
            reply.answer(
                    HighsC.Highs_getModelStatus(highs) == OPTIMAL, item -> values.getAtIndex(JAVA_DOUBLE, item) > 0.5);
        } finally {
            HighsC.Highs_destroy(highs);
        }
    }

    private static void pass(MemorySegment highs, Numbers numbers, Arena arena) {
        int items = numbers.items();
        int rows = numbers.capacities().length;
        check(HighsC.Highs_passMip(
                highs,
                items,
                rows,
                items * rows,
                ROW_WISE,
                MAXIMISE,
                0,
                doubles(arena, LongStream.of(numbers.profits())),
                filled(arena, items, 0),
                filled(arena, items, 1),
                filled(arena, rows, Double.NEGATIVE_INFINITY),
                doubles(arena, LongStream.of(numbers.capacities())),
                ints(arena, IntStream.range(0, rows).map(row -> row * items)),
                ints(arena, IntStream.range(0, items * rows).map(entry -> entry % items)),
                doubles(arena, Arrays.stream(numbers.weights()).flatMapToLong(LongStream::of)),
                ints(arena, IntStream.range(0, items).map(_ -> INTEGER))));
    }

    private static MemorySegment doubles(Arena arena, LongStream values) {
        return arena.allocateFrom(JAVA_DOUBLE, values.asDoubleStream().toArray());
    }

    private static MemorySegment filled(Arena arena, int length, double value) {
        return arena.allocateFrom(
                JAVA_DOUBLE, DoubleStream.generate(() -> value).limit(length).toArray());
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
