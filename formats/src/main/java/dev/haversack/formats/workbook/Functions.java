package dev.haversack.formats.workbook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The spreadsheet functions that keep a formula linear, and a few that are often used on the fixed numbers beside them. */
final class Functions {
    private static final Pattern CRITERION = Pattern.compile("(?s)(<=|>=|<>|<|>|=|)(.*)");

    private Functions() {}

    static Value apply(String name, List<Value> arguments) {
        return switch (name) {
            case "SUM" -> Affine.sum(numbers(arguments));
            case "AVERAGE" ->
                Affine.sum(numbers(arguments))
                        .over(Value.of(BigDecimal.valueOf(numbers(arguments).size())));
            case "SUMPRODUCT" -> sumProduct(arguments);
            case "SUMIF" ->
                sumIfs(
                        argument(arguments, arguments.size() > 2 ? 2 : 0),
                        List.of(argument(arguments, 0), argument(arguments, 1)));
            case "SUMIFS" -> sumIfs(argument(arguments, 0), arguments.subList(1, arguments.size()));
            case "MMULT" ->
                product(argument(arguments, 0).block(), argument(arguments, 1).block());
            case "TRANSPOSE" -> transposed(argument(arguments, 0).block());
            case "IF" -> choice(arguments);
            case "MAX" -> extreme(arguments, BigDecimal::max);
            case "MIN" -> extreme(arguments, BigDecimal::min);
            case "ABS" -> Value.of(argument(arguments, 0).number().fixed().abs());
            default ->
                throw new IllegalArgumentException(
                        "it uses " + name + ". A formula over the variables may have SUM,"
                                + " SUMPRODUCT, SUMIF, SUMIFS, AVERAGE, MMULT and arithmetic; any other part needs a cell of its own");
        };
    }

    private static Value argument(List<Value> arguments, int index) {
        if (index >= arguments.size()) {
            throw new IllegalArgumentException("a function lacks an argument");
        }
        return arguments.get(index);
    }

    private static List<Affine> numbers(List<Value> arguments) {
        return arguments.stream()
                .flatMap(argument -> argument.block().cells().stream())
                .filter(cell -> !(cell instanceof Value.Text || cell instanceof Value.Blank))
                .map(Value::number)
                .toList();
    }

    private static Value extreme(List<Value> arguments, BinaryOperator<BigDecimal> choice) {
        return Value.of(
                numbers(arguments).stream().map(Affine::fixed).reduce(choice).orElse(BigDecimal.ZERO));
    }

    private static Value sumProduct(List<Value> arguments) {
        Value products = argument(arguments, 0);
        for (Value factor : arguments.subList(1, arguments.size())) {
            checkAlike(products.block(), factor.block());
            products =
                    Value.combine(products, factor, (one, other) -> one.addend().times(other.addend()));
        }
        return Affine.sum(numbers(List.of(products)));
    }

    private static void checkAlike(Value.Block one, Value.Block other) {
        if (one.height() != other.height() || one.width() != other.width()) {
            throw new IllegalArgumentException("its ranges differ in size");
        }
    }

    private static Value sumIfs(Value summed, List<Value> tests) {
        List<Value> cells = new ArrayList<>(summed.block().cells());
        for (int test = 0; test < tests.size(); test += 2) {
            Value.Block tested = tests.get(test).block();
            checkAlike(summed.block(), tested);
            Predicate<Value> criterion = criterion(argument(tests, test + 1));
            IntStream.range(0, cells.size())
                    .filter(k -> !criterion.test(tested.cells().get(k)))
                    .forEach(k -> cells.set(k, new Value.Blank()));
        }
        return Affine.sum(numbers(cells));
    }

    /** Such as 3, "north", "n*" or ">=10". */
    private static Predicate<Value> criterion(Value given) {
        Value single = given.block().cells().size() == 1 ? given.block().at(0, 0) : given;
        String text = single instanceof Value.Text(String written)
                ? written
                : single.number().fixed().toPlainString();
        MatchResult parts = CRITERION.matcher(text).results().findFirst().orElseThrow();
        String sign = parts.group(1).isEmpty() ? "=" : parts.group(1);
        Value wanted = asNumberIfOne(new Value.Text(parts.group(2)));
        if (sign.equals("=") || sign.equals("<>")) {
            Pattern pattern = wildcards(parts.group(2));
            return cell -> sign.equals("=")
                    == (asNumberIfOne(cell) instanceof Affine number
                            ? Value.compare(number, wanted) == 0
                            : pattern.matcher(cell instanceof Value.Text(String own) ? own : "")
                                    .matches());
        }
        return cell -> cell.getClass() == wanted.getClass() && holds(sign, Value.compare(cell, wanted));
    }

    private static Value asNumberIfOne(Value value) {
        return value instanceof Value.Text(String text) && text.matches("-?\\d{1,30}(\\.\\d{1,30})?")
                ? value.number()
                : value;
    }

    private static Pattern wildcards(String text) {
        String regex = Pattern.compile("(?s)~[*?~]|\\*++|.")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .map(piece -> piece.startsWith("*")
                        ? ".*"
                        : piece.equals("?") ? "." : Pattern.quote(piece.replaceFirst("^~(?=.)", "")))
                .collect(Collectors.joining());
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE | Pattern.DOTALL);
    }

    /** Whether two values that compare so pass a sign such as {@code <=} or {@code <>}. */
    static boolean holds(String sign, int order) {
        return sign.contains(order < 0 ? "<" : order > 0 ? ">" : "=");
    }

    private static Value product(Value.Block left, Value.Block right) {
        if (left.width() != right.height()) {
            throw new IllegalArgumentException("its ranges differ in size");
        }
        return Value.Block.of(
                left.height(),
                right.width(),
                (row, column) -> Affine.sum(IntStream.range(0, left.width())
                        .mapToObj(k -> left.at(row, k)
                                .number()
                                .times(right.at(k, column).number()))
                        .toList()));
    }

    private static Value transposed(Value.Block block) {
        return Value.Block.of(block.width(), block.height(), (row, column) -> block.at(column, row));
    }

    /** Each branch is paired with the test in turn, so that ranges are chosen from cell by cell. */
    private static Value choice(List<Value> arguments) {
        Value test = argument(arguments, 0);
        Value otherwise = arguments.size() > 2 ? arguments.get(2) : Value.of(false);
        Value ifTrue = Value.combine(
                test, argument(arguments, 1), (truth, value) -> isTrue(truth) ? value : new Value.Failure(""));
        return Value.combine(
                ifTrue, otherwise, (chosen, other) -> chosen.equals(new Value.Failure("")) ? other : chosen);
    }

    private static boolean isTrue(Value value) {
        return value.number().fixed().signum() != 0;
    }
}
