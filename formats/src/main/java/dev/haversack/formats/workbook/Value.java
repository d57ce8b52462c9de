package dev.haversack.formats.workbook;

import dev.haversack.formats.text.Decimals;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/** What a formula gives. Where it is of the wrong kind, {@link IllegalArgumentException} has a reason fit for users. */
sealed interface Value permits Affine, Value.Text, Value.Blank, Value.Failure, Value.Block {
    record Text(String text) implements Value {}

    record Blank() implements Value {}

    /** Such as #N/A. */
    record Failure(String code) implements Value {}

    /** A range or an array, row by row. */
    record Block(int height, int width, List<Value> cells) implements Value {
        /** A single row or column is repeated, as in a spreadsheet's array arithmetic. */
        Value at(int row, int column) {
            return cells.get((height == 1 ? 0 : row) * width + (width == 1 ? 0 : column));
        }

        static Block of(int height, int width, BiFunction<Integer, Integer, Value> cell) {
            return new Block(
                    height,
                    width,
                    IntStream.range(0, Math.multiplyExact(height, width))
                            .mapToObj(k -> cell.apply(k / width, k % width))
                            .toList());
        }
    }

    static Affine of(BigDecimal number) {
        return new Affine(Map.of(), number, BigDecimal.ONE);
    }

    static Affine of(boolean truth) {
        return of(truth ? BigDecimal.ONE : BigDecimal.ZERO);
    }

    default Block block() {
        return this instanceof Block block ? block : new Block(1, 1, List.of(this));
    }

    /** As an operand of arithmetic. */
    default Affine number() {
        return switch (this) {
            case Affine number -> number;
            case Blank _ -> of(false);
            case Block block
            when block.cells.size() == 1 -> block.cells.getFirst().number();
            case Block _ -> throw new IllegalArgumentException("a range stands where one number is needed");
            case Text(String text) -> of(Decimals.parse(text));
            case Failure(String code) -> throw new IllegalArgumentException("it uses a cell with the error " + code);
        };
    }

    /** As a part of a sum, which passes over text. */
    default Affine addend() {
        return this instanceof Text ? of(false) : number();
    }

    /** Cell by cell. */
    static Value combine(Value left, Value right, BinaryOperator<Value> operation) {
        if (!(left instanceof Block) && !(right instanceof Block)) {
            return operation.apply(left, right);
        }
        Block one = left.block();
        Block other = right.block();
        return Block.of(
                common(one.height, other.height),
                common(one.width, other.width),
                (row, column) -> operation.apply(one.at(row, column), other.at(row, column)));
    }

    private static int common(int one, int other) {
        if (one != other && one != 1 && other != 1) {
            throw new IllegalArgumentException("its ranges differ in size");
        }
        return Math.max(one, other);
    }

    /** As a spreadsheet sorts: numbers before text, and text whatever its case. */
    static int compare(Value left, Value right) {
        if (left instanceof Text || right instanceof Text) {
            return isNumber(left) ? -1 : isNumber(right) ? 1 : textOf(left).compareToIgnoreCase(textOf(right));
        }
        return left.number().fixed().compareTo(right.number().fixed());
    }

    private static boolean isNumber(Value value) {
        return value instanceof Affine;
    }

    private static String textOf(Value value) {
        return value instanceof Text(String text) ? text : "";
    }
}
