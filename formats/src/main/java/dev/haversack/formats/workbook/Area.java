package dev.haversack.formats.workbook;

import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A rectangle of cells, with its corners. */
record Area(Address first, Address last) {
    private static final long MOST_CELLS = 5_000_000;

    Area {
        if ((last.row() - first.row() + 1L) * (last.column() - first.column() + 1L) > MOST_CELLS) {
            throw new IllegalArgumentException("a range has more than " + MOST_CELLS + " cells");
        }
    }

    int height() {
        return last.row() - first.row() + 1;
    }

    int width() {
        return last.column() - first.column() + 1;
    }

    /** Row by row. */
    Stream<Address> cells() {
        return IntStream.range(0, height() * width()).mapToObj(k -> first.moved(k / width(), k % width()));
    }
}
