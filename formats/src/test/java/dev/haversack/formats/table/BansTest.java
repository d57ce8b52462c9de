package dev.haversack.formats.table;

import static dev.haversack.formats.table.Tables.DEFAULTS;
import static dev.haversack.formats.table.Tables.numbers;
import static dev.haversack.formats.table.Tables.options;
import static dev.haversack.formats.table.Tables.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.Solution;
import dev.haversack.Solver;
import dev.haversack.formats.NamedProblem;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A ban or a must-take leaves an item's own range of quantities as it is. */
class BansTest {
    private static final int ITEMS = 3;

    @Test
    void aBanAddsNoConstraint() {
        NamedProblem problem = read(
                "name,npv,w,max qty,excluded,excludes / a,1,1,5,yes,b / b,2,1,4,no, / c,3,1,1,yes, / max,,9",
                options("--rule count >= 1"));
        assertEquals(List.of("w", "a excludes b", "count >= 1"), problem.constraintNames());
        assertTrue(numbers(problem).endsWith("| take 0..0 0..4 0..0"), numbers(problem));
    }

    @Test
    void aNamedConflictCannotBeMet() {
        Random random = new Random(1);
        int conflicts = 0;
        try (Solver solver = Solver.create()) {
            for (int trial = 0; trial < 200; trial++) {
                List<Item> items = IntStream.range(0, ITEMS)
                        .mapToObj(item -> Item.random("i" + item, random))
                        .toList();
                int jobs = random.nextInt(-6, 7);
                String table = "name,npv,jobs,min qty,max qty,mandatory,excluded / "
                        + items.stream().map(Item::row).collect(Collectors.joining(" / ")) + " / min,," + jobs;
                Solution solution = solver.solve(read(table, DEFAULTS).knapsack());
                assertEquals(canMeet(items, jobs, _ -> true), solution.hasSelection(), table);
                if (!solution.hasSelection()) {
                    conflicts++;
                    assertFalse(canMeet(items, jobs, solution.conflict()::contains), table + solution.conflict());
                }
            }
        }
        assertTrue(conflicts > 50, "only " + conflicts + " conflicts");
    }

    /** By brute force, under the rules that hold. */
    private static boolean canMeet(List<Item> items, int jobs, Predicate<String> holds) {
        if (items.isEmpty()) {
            return jobs <= 0 || !holds.test("jobs");
        }
        Item item = items.getFirst();
        return IntStream.rangeClosed(item.least(), item.most())
                .filter(quantity -> quantity > 0 || !item.forced() || !holds.test("take " + item.name()))
                .filter(quantity -> quantity == 0 || !item.banned() || !holds.test("leave " + item.name()))
                .anyMatch(quantity -> canMeet(items.subList(1, items.size()), jobs - quantity * item.jobs(), holds));
    }

    private record Item(String name, int jobs, int least, int most, boolean forced, boolean banned) {
        static Item random(String name, Random random) {
            return new Item(
                    name,
                    random.nextInt(-2, 3),
                    -2 * random.nextInt(2),
                    random.nextInt(1, 5),
                    random.nextInt(4) == 0,
                    random.nextInt(3) == 0);
        }

        String row() {
            return "%s,1,%d,%d,%d,%b,%b".formatted(name, jobs, least, most, forced, banned);
        }
    }
}
