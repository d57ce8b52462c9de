package dev.haversack.bench.families;

import dev.haversack.formats.InputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The numbers of a file in order, without the words between them and the comments that start with #. */
final class NumberText {
    private static final Pattern COMMENT = Pattern.compile("(?m)^#.*");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

    private final Path file;
    private final String text;
    private final Matcher numbers;
    private boolean hasNext;
    private int position;

    NumberText(Path file) {
        this.file = file;
        try {
            text = COMMENT.matcher(Files.readString(file, StandardCharsets.ISO_8859_1))
                    .replaceAll("");
        } catch (IOException e) {
            throw new InputException(file.toString(), 0, e.toString());
        }
        numbers = NUMBER.matcher(text);
        hasNext = numbers.find();
    }

    boolean opensWith(String word) {
        return text.stripLeading().startsWith(word);
    }

    boolean hasNext() {
        return hasNext;
    }

    private BigDecimal decimal() {
        if (!hasNext) {
            throw fault("the file ends too early");
        }
        BigDecimal number = new BigDecimal(numbers.group());
        position = numbers.start();
        hasNext = numbers.find();
        return number;
    }

    long whole() {
        BigDecimal number = decimal();
        try {
            return number.longValueExact();
        } catch (ArithmeticException _) {
            throw fault(number + " is not a whole number of at most 18 digits");
        }
    }

    /** A number of things that the file goes on to list, so it cannot pass the file's length. */
    int count() {
        long count = whole();
        if (count < 0 || count > text.length()) {
            throw fault("the count " + count + " does not fit this file");
        }
        return (int) count;
    }

    /** One of so many items, which the file numbers from {@code first}; the result counts from 0. */
    int item(int first, int items) {
        long number = whole();
        if (number < first || number - first >= items) {
            throw fault("there is no item " + number);
        }
        return (int) (number - first);
    }

    long[] wholes(int count) {
        long[] values = new long[count];
        Arrays.setAll(values, _ -> whole());
        return values;
    }

    long[][] rows(int count, int length) {
        long[][] rows = new long[count][];
        Arrays.setAll(rows, _ -> wholes(length));
        return rows;
    }

    /** A table with a line for each item, by its columns. */
    long[][] columns(int count, int lines) {
        long[][] columns = new long[count][lines];
        for (int line = 0; line < lines; line++) {
            for (long[] column : columns) {
                column[line] = whole();
            }
        }
        return columns;
    }

    private InputException fault(String reason) {
        long line = 1 + text.chars().limit(position).filter(c -> c == '\n').count();
        return new InputException(file.toString(), line, reason);
    }
}
