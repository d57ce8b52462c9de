package dev.haversack.integer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.agrona.collections.Long2LongHashMap;

/**
 * Removes the columns that a domain has fixed, shifts the others to start from 0, and tightens the rows' coefficients.
 */
public final class FixedColumnRemoval {
    private static final int GONE = -1;

    private final Domain domain;
    private final int[] newColumn;
    private final long[] upper;

    private FixedColumnRemoval(Domain domain) {
        this.domain = domain;
        newColumn = new int[domain.lower.length];
        upper = new long[domain.freeColumns()];
        for (int column = 0, next = 0; column < newColumn.length; column++) {
            newColumn[column] = domain.isFixed(column) ? GONE : next;
            if (!domain.isFixed(column)) {
                upper[next++] = domain.upper[column] - domain.lower[column];
            }
        }
    }

    /** The rows may be any that admit the same points as the program's own. */
    public static IntegerProgram of(Domain domain, List<Inequality> rows, List<Inequality> cuts) {
        assert domain.isConsistent();
        IntegerProgram program = domain.program;
        if (domain.isEmpty()) {
            return new IntegerProgram(
                    program.profit,
                    program.upper,
                    List.of(Inequality.impossible()),
                    List.of(),
                    program.offset,
                    program.origin);
        }
        FixedColumnRemoval narrowing = new FixedColumnRemoval(domain);
        IntegerProgram narrowed = narrowing.apply(rows, cuts);
        assert domain.witness == null
                        || !domain.witness.isHeld()
                        || narrowed.adopts(narrowing.carry(domain.witness.point))
                : "a tightened row lost the witness";
        return narrowed;
    }

    private long[] carry(long[] point) {
        return IntStream.range(0, point.length)
                .filter(column -> newColumn[column] != GONE)
                .mapToLong(column -> point[column] - domain.lower[column])
                .toArray();
    }

    private IntegerProgram apply(List<Inequality> rows, List<Inequality> cuts) {
        IntegerProgram program = domain.program;
        IntegerProgram.Origin origin = program.origin;
        long[] profit = new long[upper.length];
        int[] integerOf = new int[upper.length];
        long[] base = origin.base().clone();
        for (int column = 0; column < newColumn.length; column++) {
            base[origin.integerOf()[column]] += domain.lower[column];
            if (newColumn[column] != GONE) {
                profit[newColumn[column]] = program.profit[column];
                integerOf[newColumn[column]] = origin.integerOf()[column];
            }
        }
        return new IntegerProgram(
                profit,
                upper,
                carry(rows),
                carry(cuts),
                program.profitAt(domain.lower),
                new IntegerProgram.Origin(origin.integers(), integerOf, base, origin.exact()));
    }

    /** Of rows with the same left side, the tightest stays. */
    private List<Inequality> carry(List<Inequality> rows) {
        List<Inequality> carried = new ArrayList<>();
        Long2LongHashMap placeOfSide = new Long2LongHashMap(GONE);
        for (Inequality old : rows) {
            Inequality row = substituted(old).tightened(upper);
            if (row == null) {
                continue;
            }
            int same = (int) placeOfSide.putIfAbsent(row.sideHash(), carried.size());
            if (same == GONE || !carried.get(same).hasSideOf(row)) {
                carried.add(row);
            } else if (row.rhs() < carried.get(same).rhs()) {
                carried.set(same, row);
            }
        }
        return carried;
    }

    private Inequality substituted(Inequality row) {
        int[] columns = new int[row.size()];
        long[] weights = new long[row.size()];
        long rhs = row.rhs();
        int size = 0;
        for (int k = 0; k < row.size(); k++) {
            rhs -= row.weights()[k] * domain.lower[row.columns()[k]];
            columns[size] = newColumn[row.columns()[k]];
            weights[size] = row.weights()[k];
            size += columns[size] == GONE ? 0 : 1;
        }
        return size == columns.length
                ? new Inequality(columns, weights, rhs)
                : new Inequality(Arrays.copyOf(columns, size), Arrays.copyOf(weights, size), rhs);
    }
}
