package dev.haversack.cli.options;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.ITypeConverter;

/** Instance numbers as in {@code 0,3,10-19}. */
final class Instances {
    private record Range(int first, int last) {}

    private final List<Range> ranges;

    private Instances(List<Range> ranges) {
        this.ranges = ranges;
    }

    boolean contains(long instance) {
        for (Range range : ranges) {
            if (range.first <= instance && instance <= range.last) {
                return true;
            }
        }
        return false;
    }

    int highest() {
        int highest = 0;
        for (Range range : ranges) {
            highest = Math.max(highest, range.last);
        }
        return highest;
    }

    static final class Parser implements ITypeConverter<Instances> {
        private static final String EXPECTED = "a list of instance numbers, counted from 0, such as 0,3,10-19";

        @Override
        public Instances convert(String text) {
            List<Range> ranges = new ArrayList<>();
            for (String part : text.split(",", -1)) {
                String[] ends = part.split("-", 2);
                Range range = new Range(number(ends[0], text), number(ends[ends.length - 1], text));
                if (range.first > range.last) {
                    throw Values.refusal(text, EXPECTED);
                }
                ranges.add(range);
            }
            return new Instances(ranges);
        }

        private static int number(String digits, String text) {
            try {
                return Integer.parseInt(digits.strip());
            } catch (NumberFormatException e) {
                throw Values.refusal(text, EXPECTED);
            }
        }
    }
}
