package dev.haversack.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code explain} and {@code sweep}, against brute force. */
class QuestionsTest {
    private static final Pattern ITEM =
            Pattern.compile("\\{\"item\":(\\d+),.*?\"taken\":(\\w+),\"status\":\"(\\w+)\",\"profit\":([-\\w]+)");
    private static final Pattern LIMIT =
            Pattern.compile("\\{\"name\":\"(\\w+)\",\"limit\":([-\\d.]+),\"status\":\"(\\w+)\",\"profit\":([-\\w]+)");
    private static final Pattern POINT =
            Pattern.compile("\"status\":\"(\\w+)\".*?\"profit\":([-\\w]+).*\"limits\":\\{\"(\\w+)\":([-\\d.]+)");

    @TempDir
    Path folder;

    /** Items with a greatest quantity, a capacity and a floor, of which the first needs the second. */
    private static final class Table {
        final int items;
        final boolean minimises;
        final int[][] rows;
        final Map<String, Double> limits = new HashMap<>();

        Table(Random random) {
            items = random.nextInt(3, 8);
            minimises = random.nextInt(3) == 0;
            rows = new int[items][];
            Arrays.setAll(rows, _ -> new int[] {
                random.nextInt(1, 30), random.nextInt(2, 20), random.nextInt(2, 20), random.nextInt(5) == 0 ? 2 : 1
            });
            limits.put("mass", (double) random.nextInt(10, 10 * items));
            limits.put("jobs", (double) random.nextInt(5, 6 * items));
        }

        String csv() {
            return IntStream.range(0, items)
                    .mapToObj(item -> "item%d,%d,%d,%d,%d,%s\n"
                            .formatted(
                                    item,
                                    rows[item][0],
                                    rows[item][1],
                                    rows[item][2],
                                    rows[item][3],
                                    item == 0 ? "item1" : ""))
                    .collect(Collectors.joining(
                            "",
                            "name," + (minimises ? "price (minimise)" : "profit")
                                    + ",mass,jobs,max quantity,requires\n",
                            "max,,%.0f,,,\nmin,,,%.0f,,\n".formatted(limits.get("mass"), limits.get("jobs"))));
        }

        /** As a result's status and profit. */
        String best(Map<String, Double> moved, Predicate<int[]> wanted) {
            Map<String, Double> now = new HashMap<>(limits);
            now.putAll(moved);
            IntSummaryStatistics values = selections(0, new int[items])
                    .filter(wanted)
                    .filter(taken -> total(taken, 1) <= now.get("mass")
                            && total(taken, 2) >= now.get("jobs")
                            && (taken[0] == 0 || taken[1] > 0))
                    .mapToInt(taken -> total(taken, 0))
                    .summaryStatistics();
            return values.getCount() == 0
                    ? "infeasible null"
                    : "optimal " + (minimises ? values.getMin() : values.getMax());
        }

        private Stream<int[]> selections(int item, int[] before) {
            return item == items
                    ? Stream.of(before)
                    : IntStream.rangeClosed(0, rows[item][3]).boxed().flatMap(quantity -> {
                        int[] taken = before.clone();
                        taken[item] = quantity;
                        return selections(item + 1, taken);
                    });
        }

        private int total(int[] taken, int column) {
            return IntStream.range(0, items)
                    .map(item -> taken[item] * rows[item][column])
                    .sum();
        }
    }

    @Test
    void everyFigureOfExplainIsThatOfBruteForce() throws IOException {
        int reversed = 0;
        for (int seed = 0; seed < 60; seed++) {
            Table table = new Table(new Random(seed));
            String out = Run.of("explain", write(table.csv()), "--json", "--threads", 1 + seed % 3, "--step", "25%")
                    .out();
            for (MatchResult item : ITEM.matcher(out).results().toList()) {
                boolean wasTaken = Boolean.parseBoolean(item.group(2));
                assertEquals(
                        table.best(Map.of(), taken -> taken[Integer.parseInt(item.group(1))] > 0 != wasTaken),
                        item.group(3) + " " + item.group(4),
                        out);
                reversed++;
            }
            List<MatchResult> steps = LIMIT.matcher(out).results().toList();
            assertEquals(4, steps.size(), out);
            for (MatchResult step : steps) {
                assertEquals(
                        table.best(Map.of(step.group(1), Double.valueOf(step.group(2))), _ -> true),
                        step.group(3) + " " + step.group(4),
                        out);
            }
        }
        assertTrue(reversed > 150);
    }

    @Test
    void everyFigureOfASweepIsThatOfBruteForce() throws IOException {
        for (int seed = 0; seed < 60; seed++) {
            Table table = new Table(new Random(seed));
            String range =
                    List.of("mass=0..90", "jobs=10%..300%", "MASS=200%..10%").get(seed % 3);
            String out = Run.of("sweep", write(table.csv()), "--json", "--vary", range, "--steps", 12)
                    .out();
            List<MatchResult> points = POINT.matcher(out).results().toList();
            assertEquals(12, points.size(), out);
            for (MatchResult point : points) {
                assertEquals(
                        table.best(Map.of(point.group(3), Double.valueOf(point.group(4))), _ -> true),
                        point.group(1) + " " + point.group(2),
                        out);
            }
        }
    }

    @Test
    void limitsMoveTogetherAndTheTableNamesWhatComesAndGoes() throws IOException {
        Path file = write("name,npv,cost,staff\nDam,9,5,1\nBay,4,2,2\nPier,3,2,9\n");
        Path page = folder.resolve("curve.html");
        Run.of(
                        "sweep",
                        file,
                        "--rule",
                        "cost <= 5",
                        "--capacity",
                        "staff=3",
                        "--vary",
                        "cost=3..7",
                        "--vary",
                        "staff=2..4",
                        "--steps",
                        3,
                        "--report",
                        page)
                .prints(0, "3 2 4 1 item", "5 3 9 +5 in: Dam; out: Bay", "7 4 13 +4 in: Bay", "Every figure is proven");
        assertTrue(Files.readString(page).contains("13 at 7"));
    }

    @Test
    void anUnprovenFigureIsMarkedAndAWorkLimitRepeats() throws IOException {
        Path file = Files.writeString(
                folder.resolve("hard.txt"),
                Run.of("generate", "-n", 120, "-m", 20).out());
        Run first = Run.of("explain", file, "--work-limit", 40, "--threads", 2).prints(0, "?", "is not proven");
        Run again = Run.of("explain", file, "--work-limit", 40, "--threads", 2);
        assertEquals(figures(first), figures(again));
        assertEquals(
                5,
                Run.of("sweep", file, "--vary", "0=50%..100%", "--steps", 5, "--time-limit", "0s", "--json")
                        .out()
                        .lines()
                        .count());
    }

    private static List<String> figures(Run run) {
        return run.out()
                .lines()
                .filter(line -> !line.contains("time") || line.contains("status"))
                .toList();
    }

    @Test
    void underAToleranceALooserLimitProvesNothing() throws IOException {
        Path file = write("name,npv,cost\nDam,9,11\nBay,4,2\nmax,,10\n");
        Run.of("sweep", file, "--vary", "cost=9.9..10", "--steps", 2, "--tolerance", 0.2, "--threads", 1)
                .prints(0, "9.9 9 1 item", "10 4 -5");
    }

    @Test
    void mistakesAreNamed() throws IOException {
        Path file = write("name,npv,cost\nDam,9,5\nBay,4,2\nmax,,6\n");
        Run.of("sweep", file, "--vary", "price=1..2").refuses("no limit 'price'", "'cost'");
        Run.of("sweep", file, "--vary", "cost=1-2").refuses("Cost=500..1500");
        Run.of("sweep", file, "--vary", "cost=1..200%").refuses("both ends");
        Run.of("sweep", file, "--vary", "cost=1..2", "--steps", 1).refuses("--steps");
        Run.of("explain", file, "--step", "0").refuses("--step");
        Run.of("explain", file, "--report", file).refuses("would overwrite");
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("table.csv"), text);
    }
}
