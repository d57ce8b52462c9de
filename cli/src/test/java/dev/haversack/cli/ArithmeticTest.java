package dev.haversack.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sums in rules and objectives, against brute force. */
class ArithmeticTest {
    private static final int ITEMS = 8;

    @TempDir
    Path folder;

    private record Player(int points, int cost, int rating, String team, String role) {}

    private static final Map<String, Predicate<List<Player>>> RULES = new TreeMap<>(Map.ofEntries(
            Map.entry("cost + 2*rating <= 60", some -> sum(some, p -> p.cost + 2 * p.rating) <= 60),
            Map.entry("(cost - rating) / 2 + 3 <= 9", some -> sum(some, p -> p.cost - p.rating) <= 12),
            Map.entry(
                    "cost[team = a] >= 40% * cost",
                    some -> 10 * sum(some, p -> p.team.equals("a") ? p.cost : 0) >= 4 * sum(some, Player::cost)),
            Map.entry(
                    "4 <= average rating <= 6",
                    some -> sum(some, p -> p.rating - 4) >= 0 && sum(some, p -> p.rating - 6) <= 0),
            Map.entry(
                    "count[rating > 5][team != b] >= 2",
                    some -> sum(some, p -> p.rating > 5 && !p.team.equals("b") ? 1 : 0) >= 2),
            Map.entry("count[rating <= 3] = 1", some -> sum(some, p -> p.rating <= 3 ? 1 : 0) == 1),
            Map.entry(
                    "count[role has G] <= count[role has F] per team",
                    some -> everyTeam(some, team -> having(team, "G") <= having(team, "F"))),
            Map.entry("count per each role >= 2", some -> having(some, "G") >= 2 && having(some, "F") >= 2),
            Map.entry(
                    "10% * cost <= cost per team <= 0.5 * cost",
                    some -> everyTeam(
                            some,
                            team -> 10 * sum(team, Player::cost) >= sum(some, Player::cost)
                                    && 2 * sum(team, Player::cost) <= sum(some, Player::cost))),
            Map.entry("distinct team <= 2", some -> teams(some) <= 2),
            Map.entry("distinct team >= count", some -> teams(some) >= some.size())));

    private static final Map<String, ToIntFunction<List<Player>>> OBJECTIVES = new TreeMap<>(Map.of(
            "points", some -> sum(some, Player::points),
            "count", List::size,
            "-cost + 3 * points + 7", some -> sum(some, p -> 3 * p.points - p.cost) + 7,
            "points - 5 * distinct team", some -> sum(some, Player::points) - 5 * teams(some)));

    private static int sum(List<Player> some, ToIntFunction<Player> weight) {
        return some.stream().mapToInt(weight).sum();
    }

    private static int having(List<Player> some, String role) {
        return sum(some, p -> p.role.contains(role) ? 1 : 0);
    }

    private static int teams(List<Player> some) {
        return (int) some.stream().map(Player::team).distinct().count();
    }

    private static boolean everyTeam(List<Player> some, Predicate<List<Player>> test) {
        return Stream.of("a", "b", "c")
                .allMatch(team ->
                        test.test(some.stream().filter(p -> p.team.equals(team)).toList()));
    }

    @Test
    void rulesObjectivesAndTieBreaksAreThoseOfBruteForce() throws IOException {
        for (int seed = 0; seed < 4 * RULES.size() * OBJECTIVES.size(); seed++) {
            Random random = new Random(seed);
            List<Player> all = IntStream.range(0, ITEMS)
                    .mapToObj(item -> new Player(
                            random.nextInt(1, 6),
                            random.nextInt(3, 20),
                            random.nextInt(1, 10),
                            List.of("a", "b", "c").get(item % 3),
                            List.of("G", "F", "G/F").get(item < 2 ? item : random.nextInt(3))))
                    .toList();
            String rule = List.copyOf(RULES.keySet()).get(seed % RULES.size());
            String objective = List.copyOf(OBJECTIVES.keySet()).get(seed % OBJECTIVES.size());
            Path file = write(IntStream.range(0, ITEMS)
                    .mapToObj(item -> "p%d,%d,%d,%d,%s,%s\n"
                            .formatted(
                                    item,
                                    all.get(item).points,
                                    all.get(item).cost,
                                    all.get(item).rating,
                                    all.get(item).team,
                                    all.get(item).role))
                    .collect(Collectors.joining("", "name,points,cost,rating,team,role\n", "max,,55,,,\n")));
            Optional<List<Player>> best = IntStream.range(0, 1 << ITEMS)
                    .mapToObj(bits -> IntStream.range(0, ITEMS)
                            .filter(item -> (bits >> item & 1) == 1)
                            .mapToObj(all::get)
                            .toList())
                    .filter(some ->
                            sum(some, Player::cost) <= 55 && RULES.get(rule).test(some))
                    .max(Comparator.comparingInt(OBJECTIVES.get(objective))
                            .thenComparingInt(some -> -sum(some, Player::rating)));
            Path saved = folder.resolve("saved.json");
            Run run = Run.of(
                    "solve",
                    file,
                    "--json",
                    "--rule",
                    rule,
                    "--profit=" + objective,
                    "--then-minimise",
                    "rating",
                    "--output",
                    saved);
            if (best.isEmpty()) {
                run.prints(3, "\"status\":\"infeasible\"");
                continue;
            }
            run.prints(
                    0,
                    "\"status\":\"optimal\"",
                    "\"profit\":" + OBJECTIVES.get(objective).applyAsInt(best.get()) + ",");
            List<Player> chosen = Pattern.compile("\"p(\\d)\"")
                    .matcher(run.out())
                    .results()
                    .map(name -> all.get(Integer.parseInt(name.group(1))))
                    .toList();
            assertEquals(sum(best.get(), Player::rating), sum(chosen, Player::rating), rule + ", " + objective);
            assertFalse(run.out().contains("any team"), run.out());
            Run.of("check", file, saved, "--rule", rule, "--profit=" + objective)
                    .prints(0, "valid", "of 8 items");
        }
    }

    @Test
    void aColumnsNameWinsOverArithmetic() throws IOException {
        Path file = write("name,value,in-house,in,house,average cost,2027,2028\nA,5,9,1,1,9,2,2\nB,4,1,9,1,1,1,1\n");
        Run.of("solve", file, "--json", "--rule", "in-house <= 5").prints(0, "[\"B\"]");
        Run.of("solve", file, "--json", "--rule", "2 * in-house + 1 <= 5").prints(0, "[\"B\"]");
        Run.of("solve", file, "--json", "--rule", "1 * in - 1 * house <= 5").prints(0, "[\"A\"]");
        Run.of("solve", file, "--json", "--rule", "in + house <= 5")
                .prints(0, "[\"B\"]", "was read as the name of a column");
        Run.of("solve", file, "--json", "--rule", "average cost <= 9").prints(0, "[\"A\"]");
        Run.of("solve", file, "--json", "--rule", "2027 + 2028 <= 3").prints(0, "[\"B\"]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            2 * cost + <= 5;                    11;  is missing
            cost * value <= 5;                  6;  by a number
            cost / 3 <= 5;                      6;  no finite decimal
            (cost + value <= 5;                 1;  never closed
            cost + valeu <= 5;                  8;  nearest is 'value'
            average cost <= value;              1;  compared with a number
            cost[cost > 1|2] <= 5;              14; several values
            cost per name <= value per team;    18; only one 'per'
            cost <= 3:00;                       9;  holds no durations
            """)
    void aMistakeIsPointedAt(String rule, int place, String reason) throws IOException {
        Run.of("solve", write("name,value,cost,team\nA,5,4,x\nB,4,2,y\n"), "--rule", rule)
                .refuses("at character " + place + " ", reason);
    }

    @Test
    void durationsAreNumbersWhereTheirLimitsAre() throws IOException {
        String songs = "title,length,rating\nAlder,3:45,4\nBirch,4:10,5\nCedar,2:58,3\n";
        Run.of("solve", write(songs), "--json", "--profit", "rating", "--capacity", "length=7:08")
                .prints(0, "\"profit\":8");
        Run.of("solve", write(songs), "--json", "--profit", "rating", "--rule", "length <= 7:07")
                .prints(0, "\"profit\":7");
        Run.of("solve", write(songs + "max,7:55,\n"), "--json", "--profit", "rating")
                .prints(0, "\"profit\":9");
        Run.of("solve", write(songs), "--profit", "rating", "--rule", "length <= 7:07", "--rule", "length >= 2")
                .refuses("holds durations");
    }

    @Test
    void oneQuantityHoldsForEveryItemAndACountNeedsNoNumbers() throws IOException {
        Path coins = write("name,amount\nsmall,3\nlarge,7\n");
        Run.of("solve", coins, "--json", "--minimise", "count", "--rule", "amount = 27", "--quantity", "unlimited")
                .prints(0, "\"profit\":5");
        Run.of("solve", coins, "--json", "--minimise", "count", "--rule", "amount = 27", "--quantity", 2)
                .prints(3, "infeasible");
        Run.of(
                        "solve",
                        write("test,covers\none,R&D;b\ntwo,b\nthree,c\n"),
                        "--json",
                        "--minimise",
                        "count",
                        "--rule",
                        "count per each covers >= 1")
                .prints(0, "[\"one\",\"three\"]");
    }

    @Test
    void aTablesOwnLimitsHoldUnderAnyObjective() throws IOException {
        Run.of("solve", write("name,cost\na,4\nb,3\nc,2\nBudget,5\n"), "--json", "--profit", "count")
                .prints(0, "[\"b\",\"c\"]");
        Path pair = write("name,npv,risk,cost\na,9,1,4\nb,8,1,3\nc,1,2,2\n\nMax cost,5\n");
        Run.of("solve", pair, "--json", "--profit", "npv - risk").prints(0, "[\"a\"]");
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("table.csv"), text);
    }
}
