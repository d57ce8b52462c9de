package dev.haversack.integer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.agrona.collections.Long2LongHashMap;

/**
 * Makes a program of what a domain leaves: fixed columns go, the others start from 0 again, and the rows are tightened.
 */
public final class Narrowing {
    private static final int GONE = -1;

    private final Domain domain;
    private final int[] newColumn;
    private final long[] most;

    private Narrowing(Domain domain) {
        this.domain = domain;
        newColumn = new int[domain.least.length];
        most = new long[domain.freeColumns()];
        for (int column = 0, next = 0; column < newColumn.length; column++) {
            newColumn[column] = domain.isFixed(column) ? GONE : next;
            if (!domain.isFixed(column)) {
                most[next++] = domain.most[column] - domain.least[column];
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
                    program.most,
                    List.of(Inequality.impossible()),
                    List.of(),
                    program.offset,
                    program.origin);
        }
        Narrowing narrowing = new Narrowing(domain);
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
                .mapToLong(column -> point[column] - domain.least[column])
                .toArray();
    }

    private IntegerProgram apply(List<Inequality> rows, List<Inequality> cuts) {
        IntegerProgram program = domain.program;
        IntegerProgram.Origin origin = program.origin;
        long[] profit = new long[most.length];
        int[] ladderOf = new int[most.length];
        long[] base = origin.base().clone();
        for (int column = 0; column < newColumn.length; column++) {
            base[origin.ladderOf()[column]] += domain.least[column];
            if (newColumn[column] != GONE) {
                profit[newColumn[column]] = program.profit[column];
                ladderOf[newColumn[column]] = origin.ladderOf()[column];
            }
        }
        return new IntegerProgram(
                profit,
                most,
                carry(rows),
                carry(cuts),
                program.profitAt(domain.least),
                new IntegerProgram.Origin(origin.ladders(), ladderOf, base, origin.exact()));
    }

    /** Of rows with the same left side, the tightest stays. */
    private List<Inequality> carry(List<Inequality> rows) {
        List<Inequality> carried = new ArrayList<>();
        Long2LongHashMap placeOfSide = new Long2LongHashMap(GONE);
        for (Inequality old : rows) {
            Inequality row = substituted(old).tightened(most);
            if (row == null) {
                continue;
            }
            int same = (int) placeOfSide.putIfAbsent(row.sideHash(), carried.size());
            if (same == GONE || !carried.get(same).hasSideOf(row, 1)) {
                carried.add(row);
            } else if (row.limit() < carried.get(same).limit()) {
                carried.set(same, row);
            }
        }
        return carried;
    }

    private Inequality substituted(Inequality row) {
        int[] columns = new int[row.size()];
        long[] weights = new long[row.size()];
        long limit = row.limit();
        int size = 0;
        for (int k = 0; k < row.size(); k++) {
            limit -= row.weights()[k] * domain.least[row.columns()[k]];
            columns[size] = newColumn[row.columns()[k]];
            weights[size] = row.weights()[k];
            size += columns[size] == GONE ? 0 : 1;
        }
        return size == columns.length
                ? new Inequality(columns, weights, limit)
                : new Inequality(Arrays.copyOf(columns, size), Arrays.copyOf(weights, size), limit);
    }
}
