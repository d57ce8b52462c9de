package dev.haversack.formats.io;

import dev.haversack.formats.Format;
import dev.haversack.formats.text.Source;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds a file's format from how it starts, and from its extension where that is not enough. */
final class Detection {
    static final int HEAD = 1 << 16;
    static final String NOT_TEXT =
            "this is not text, and fits no layout that Haversack reads; if it is a spreadsheet, save it as .xlsx or CSV";

    private static final int SHORT_HEAD = 256;

    private Detection() {}

    /** Returns null for a file of bare numbers, whose layout only reading can tell. */
    static @Nullable Format formatOf(Source source) {
        if (source.isZip()) {
            return Format.XLSX;
        }
        int start = 0;
        while (start < HEAD && Character.isWhitespace(source.peek(start))) {
            start++;
        }
        if (source.peek(start) < 0) {
            throw source.error(1, "the file is empty");
        }
        Format byName = Format.ofFileName(source.name()).orElse(Format.ORLIB);
        if (byName == Format.JSON || byName == Format.JSONL) {
            return byName == Format.JSONL ? byName : jsonKind(source, start);
        }
        if (opensJson(source, start, byName)) {
            return jsonKind(source, start);
        }
        if (byName == Format.MPS || byName == Format.LP || byName == Format.DZN || byName == Format.XLSX) {
            return byName;
        }
        boolean table = byName == Format.CSV || byName == Format.TSV;
        if (!table && isNumbers(source.head(start + SHORT_HEAD))) {
            return null;
        }
        return ofText(source, table ? byName : null);
    }

    /** Rich text starts with a brace too, and a file of settings with a bracket. */
    private static boolean opensJson(Source source, int start, Format byName) {
        return source.peek(start) == '{'
                ? source.peek(start + 1) != '\\'
                : source.peek(start) == '[' && byName == Format.ORLIB && !Character.isLetter(source.peek(start + 1));
    }

    /** Looks no further than the first line, because a pipe may have no more yet. */
    private static Format jsonKind(Source source, int start) {
        int last = 0;
        for (int at = start; source.peek(at) >= 0 && source.peek(at) != '\n' && source.peek(at) != '\r'; at++) {
            if (at == HEAD << 10) {
                return Format.JSON;
            }
            last = source.peek(at) > ' ' ? source.peek(at) : last;
        }
        return source.peek(start) == '{' && last == '}' ? Format.JSONL : Format.JSON;
    }

    /** The common case, settled without the cost of compiling patterns. */
    private static boolean isNumbers(String head) {
        for (int k = 0; k < head.length(); k++) {
            if ("0123456789.+-eE \t\r\n".indexOf(head.charAt(k)) < 0) {
                return false;
            }
        }
        return true;
    }

    private static @Nullable Format ofText(Source source, @Nullable Format table) {
        String head = source.head(HEAD);
        if (isBinary(head)) {
            throw source.error(0, NOT_TEXT);
        }
        if (has(head, "^n +\\d+ *+\\R++c +\\S+ *+\\R++z ")) {
            return Format.PISINGER_CSV;
        }
        if (table != null) {
            return table;
        }
        if (has(head, "^ROWS\\h*+$") && has(head, "^(NAME|OBJSENSE|COLUMNS|\\h*+N\\h)")) {
            return Format.MPS;
        }
        String first = firstLine(head);
        if (has(first, "^(max|min)(imi[sz]e|imum)?(\\h*+$|:| [^,;\\t]*+;?$)")) {
            return Format.LP;
        }
        if (has(first, "^\\w++\\h*+=") && !has(first, "^sep=.$")) {
            return Format.DZN;
        }
        if (has(head, "^\\h*+problem\\h++\\S++\\s++\\+\\+\\+")) {
            return Format.MKNAP2;
        }
        if (has(first, "^[-+.\\d][^\\s,;]*+(\\h++[^\\s;]++)*+$")
                || has(head, "\\A\\s*+[^\\s,;]++\\s++\\d++\\s++\\d++\\s")) {
            return null;
        }
        if (has(head, "[,;\\t]")) {
            return has(head, "\\t") && !has(first, "[,;]") ? Format.TSV : Format.CSV;
        }
        return null;
    }

    static boolean isBinary(String head) {
        return head.indexOf(0) >= 0 || head.startsWith("%PDF-");
    }

    /** The start of the first line that is neither blank nor a comment in any format. */
    private static String firstLine(String head) {
        return head.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && "\\%#/*".indexOf(line.charAt(0)) < 0)
                .map(line ->
                        line.substring(0, Math.min(line.length(), SHORT_HEAD)).strip())
                .findFirst()
                .orElse("");
    }

    static boolean has(String text, String pattern) {
        return Pattern.compile(pattern, Pattern.MULTILINE | Pattern.CASE_INSENSITIVE)
                .matcher(text)
                .find();
    }
}
