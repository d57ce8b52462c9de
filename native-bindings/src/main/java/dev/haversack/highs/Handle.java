package dev.haversack.highs;

import static java.lang.foreign.MemorySegment.NULL;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import dev.haversack.highs.generated.HighsC;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** A native HiGHS object, with its options and results in Java types. */
record Handle(MemorySegment pointer) {
    static final int STATUS_OK = 0;
    static final int STATUS_ERROR = -1;

    void set(String option, boolean value) {
        try (Arena arena = Arena.ofConfined()) {
            check(HighsC.Highs_setBoolOptionValue(pointer, arena.allocateFrom(option), value ? 1 : 0), option);
        }
    }

    void set(String option, int value) {
        try (Arena arena = Arena.ofConfined()) {
            check(HighsC.Highs_setIntOptionValue(pointer, arena.allocateFrom(option), value), option);
        }
    }

    void set(String option, double value) {
        try (Arena arena = Arena.ofConfined()) {
            check(HighsC.Highs_setDoubleOptionValue(pointer, arena.allocateFrom(option), value), option);
        }
    }

    void set(String option, String value) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment text = arena.allocateFrom(value);
            check(HighsC.Highs_setStringOptionValue(pointer, arena.allocateFrom(option), text), option);
        }
    }

    /** A figure from the last run, or 0 if it left none. */
    int intInfo(String name) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment value = arena.allocate(JAVA_INT);
            int status = HighsC.Highs_getIntInfoValue(pointer, arena.allocateFrom(name), value);
            return status == STATUS_OK ? Math.max(0, value.get(JAVA_INT, 0)) : 0;
        }
    }

    /** A figure from the last run, or 0 if it left none. */
    long longInfo(String name) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment value = arena.allocate(JAVA_LONG);
            int status = HighsC.Highs_getInt64InfoValue(pointer, arena.allocateFrom(name), value);
            return status == STATUS_OK ? Math.max(0, value.get(JAVA_LONG, 0)) : 0;
        }
    }

    /** Without this, HiGHS may still hold, and would copy out, the longer vector of an earlier model. */
    boolean hasValues() {
        return intInfo("primal_solution_status") != 0;
    }

    /** The variables' values, or zeros if there are none. */
    double[] values(int items) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment values = arena.allocate(JAVA_DOUBLE, items);
            if (hasValues()) {
                HighsC.Highs_getSolution(pointer, values, NULL, NULL, NULL);
            }
            return values.toArray(JAVA_DOUBLE);
        }
    }

    /** The rows' duals, or zeros if there are none. */
    double[] duals(int rows) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment duals = arena.allocate(JAVA_DOUBLE, rows);
            if (intInfo("dual_solution_status") != 0) {
                HighsC.Highs_getSolution(pointer, NULL, NULL, NULL, duals);
            }
            return duals.toArray(JAVA_DOUBLE);
        }
    }

    static void check(int status, String subject) {
        if (status == STATUS_ERROR) {
            throw new IllegalArgumentException("HiGHS refused " + subject);
        }
    }
}
