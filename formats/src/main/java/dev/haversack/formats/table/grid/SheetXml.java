package dev.haversack.formats.table.grid;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Rewrites the cells of a sheet that fastexcel would refuse or misread, and finds what it passes over. */
final class SheetXml {
    private static final String CELL = "<(?:\\w++:)?c\\s[^<>]{0,200}?\\bt=";
    private static final String FORMULA = "<((?:\\w++:)?f)(\\s[^<>]*?)?(?:/>|>([^<]*+)</(?:\\w++:)?f>)";

    private static final Pattern DATE_CELL = Pattern.compile("(" + CELL + "\")d\"");
    private static final Pattern EMPTY_TEXT = Pattern.compile("(?<start>" + CELL + "[\"']str[\"'][^<>]*+>\\s*+(?:"
            + FORMULA + "\\s*+)?)<(?<value>(?:\\w++:)?v)(?:\\s[^<>]*?)?(?:/>|></\\k<value>>)");
    private static final Pattern ANY_FORMULA = Pattern.compile(FORMULA);
    private static final Pattern MERGED = Pattern.compile("<(?:\\w++:)?mergeCell\\s[^<>]*+>");
    private static final Pattern ATTRIBUTE = Pattern.compile("\\s([\\w:]++)\\s*+=\\s*+(?:\"([^\"]*+)\"|'([^']*+)')");

    private static final Pattern AGGREGATE =
            Pattern.compile("(?i)[=+]*+(?:ROUND\\()?(?:SUM\\w*+|SUBTOTAL|AVERAGE|MEDIAN)\\(");
    private static final Pattern RANGE =
            Pattern.compile("(?<![!\\w$])\\$?([A-Z]{1,3})\\$?(\\d{1,7}):\\$?([A-Z]{1,3})\\$?(\\d{1,7})");

    private SheetXml() {}

    static String readable(String xml) {
        String dated = DATE_CELL.matcher(xml).replaceAll("$1str\"");
        // The library makes the result "" null, like that of a formula that was never computed. A space survives.
        String spaced = EMPTY_TEXT.matcher(dated).replaceAll("${start}<${value}> </${value}>");
        Set<String> defined = new HashSet<>();
        return ANY_FORMULA.matcher(spaced).replaceAll(formula -> Matcher.quoteReplacement(shiftable(formula, defined)));
    }

    /**
     * The library shifts a shared formula to each of its cells, and fails on whatever only looks like an address, such
     * as DAYS360 or $A:$A. Only the ranges that a formula sums are needed here, so the rest is taken out.
     */
    private static String shiftable(MatchResult formula, Set<String> defined) {
        String attributes = formula.group(2) == null ? "" : formula.group(2);
        if (!attribute(attributes, "t").equals("shared")) {
            return formula.group();
        }
        String index = attribute(attributes, "si");
        if (!attribute(attributes, "ref").isEmpty()) {
            defined.add(index);
        }
        List<MatchResult> ranges = summedRanges(formula.group(3) == null ? "" : formula.group(3));
        String sum = ranges.stream().map(MatchResult::group).collect(Collectors.joining(",", "SUM(", ")"));
        String tag = formula.group(1);
        return "<" + tag + (defined.contains(index) ? attributes : "") + ">" + sum + "</" + tag + ">";
    }

    /** The ranges of its own sheet that a formula adds up or averages. The groups are column, row, column, row. */
    static List<MatchResult> summedRanges(String formula) {
        return AGGREGATE.matcher(formula).lookingAt()
                ? RANGE.matcher(formula).results().toList()
                : List.of();
    }

    /** The addresses of the merged regions, such as D2:D3. */
    static List<String> mergedRegions(String xml) {
        return MERGED.matcher(xml)
                .results()
                .map(tag -> attribute(tag.group(), "ref"))
                .toList();
    }

    /** Empty if the tag has no such attribute. */
    static String attribute(String tag, String name) {
        Matcher attribute = ATTRIBUTE.matcher(tag);
        while (attribute.find()) {
            if (attribute.group(1).equals(name)) {
                return attribute.group(2) != null ? attribute.group(2) : attribute.group(3);
            }
        }
        return "";
    }
}
