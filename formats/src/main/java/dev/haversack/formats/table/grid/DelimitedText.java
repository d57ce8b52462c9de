package dev.haversack.formats.table.grid;

import dev.haversack.formats.text.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads CSV and TSV, finding the separator. */
public final class DelimitedText {
    private static final String SEPARATORS = "\t;|,";
    private static final int SAMPLE_ROWS = 50;
    private static final int SAMPLE_ROWS_AFTER_TITLES = 1000;
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([\t;|,])\"?(?=[\r\n])");

    private DelimitedText() {}

    public static Grid read(Source source, boolean tabs) {
        byte[] bytes = source.bytes();
        String text = Source.decode(bytes);
        Matcher declared = DECLARATION.matcher(text);
        boolean isDeclared = declared.lookingAt();
        char separator = isDeclared ? declared.group(1).charAt(0) : tabs ? '\t' : separatorOf(text);
        Grid grid = new Grid(source.name(), "", separator);
        if (!Source.isUtf8(bytes)) {
            grid.note("The text is not UTF-8 and was read as Windows-1252; if names look wrong, give --encoding.");
        }
        fill(grid, isDeclared ? text.substring(declared.end()) : text);
        return grid;
    }

    private static void fill(Grid grid, String text) {
        long line = 1;
        try (CSVParser parser = parser(text, grid.separator())) {
            for (CSVRecord record : parser) {
                grid.add(new Row(line, record.toList(), List.of()));
                line = parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw grid.error(line, "a quote is never closed, or has text after it; inside quotes, write \"\" for one");
        }
    }

    /** The right separator leaves numbers whole, so it has the most digits in cells that are numbers. */
    private static char separatorOf(String text) {
        return likeliest(text, SAMPLE_ROWS)
                .or(() -> likeliest(text, SAMPLE_ROWS_AFTER_TITLES))
                .orElse(',');
    }

    private static Optional<Character> likeliest(String text, int rows) {
        Optional<Character> best = Optional.empty();
        long bestScore = 0;
        for (int k = 0; k < SEPARATORS.length(); k++) {
            long score = score(text, SEPARATORS.charAt(k), rows);
            if (score > bestScore) {
                best = Optional.of(SEPARATORS.charAt(k));
                bestScore = score;
            }
        }
        return best;
    }

    private static long score(String text, char separator, int rows) {
        long score = 0;
        try (CSVParser parser = parser(text, separator)) {
            Iterator<CSVRecord> records = parser.iterator();
            for (int row = 0; row < rows && records.hasNext(); row++) {
                CSVRecord record = records.next();
                if (record.size() > 1) {
                    // A row without numbers still counts for a little, which settles a table with no items.
                    score += 1
                            + SAMPLE_ROWS
                                    * record.stream()
                                            .mapToLong(DelimitedText::digits)
                                            .sum();
                }
            }
            return score;
        } catch (IOException | UncheckedIOException e) {
            return score;
        }
    }

    private static long digits(String field) {
        return Numeral.isNumber(field.strip())
                ? field.chars().filter(Character::isDigit).count()
                : 0;
    }

    private static CSVParser parser(String text, char separator) throws IOException {
        return CSVParser.parse(
                text,
                CSVFormat.RFC4180
                        .builder()
                        .setDelimiter(separator)
                        .setIgnoreSurroundingSpaces(true)
                        .get());
    }
}
