package dev.haversack.formats.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.Knapsack;
import dev.haversack.Solution;
import dev.haversack.Solver;
import dev.haversack.Status;
import dev.haversack.formats.ReadOptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random tables with random rules, beside what those rules mean in plain Java. */
class RulePropertiesTest {
    @Property(seed = "1", tries = 250)
    void theProblemAllowsJustWhatItsRulesDoAndIsSolved(@ForAll long seed) {
        Plan plan = new Plan(new Random(seed));
        Knapsack knapsack =
                RuleLanguageTest.read(plan.table.toString(), plan.options).knapsack();
        String shown = plan.table + " " + plan.options.rules();
        LongStream.Builder values = LongStream.builder();
        for (int code = 0; code < Math.powExact(3, plan.items); code++) {
            int digits = code;
            long[] taken = IntStream.range(0, plan.items)
                    .mapToLong(item -> digits / Math.powExact(3, item) % 3)
                    .toArray();
            boolean allowed = plan.meanings.stream().allMatch(meaning -> meaning.test(taken));
            int[] selection = IntStream.range(0, plan.items)
                    .filter(item -> taken[item] > 0)
                    .toArray();
            long[] quantities =
                    Arrays.stream(taken).filter(quantity -> quantity > 0).toArray();
            assertEquals(allowed, knapsack.fits(selection, quantities), () -> shown + Arrays.toString(taken));
            if (allowed) {
                values.add(plan.total(plan.value, taken, _ -> true));
            }
        }
        OptionalLong best =
                plan.options.minimises() ? values.build().min() : values.build().max();
        Solution solution;
        try (Solver solver = Solver.create(1)) {
            solution = solver.solve(knapsack);
        }
        assertEquals(best.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, solution.status(), shown);
        assertTrue(best.isEmpty() || best.getAsLong() == solution.profit().longValueExact(), shown);
    }

    private static final class Plan {
        final StringBuilder table =
                new StringBuilder("name,value,staff hours,team,max qty,mandatory,requires,excludes\n");
        final List<Predicate<long[]>> meanings = new ArrayList<>();
        final Random random;
        final int items;
        final long[] value;
        final long[] hours;
        final int[] team;
        ReadOptions options = ReadOptions.defaults();

        Plan(Random random) {
            this.random = random;
            items = random.nextInt(2, 7);
            value = random.longs(items, 1, 30).toArray();
            hours = random.longs(items, -2, 9).toArray();
            team = random.ints(items, 0, 3).toArray();
            options = random.nextBoolean() ? options.withMinimisedColumn("value") : options;
            IntStream.range(0, items).forEach(this::addItem);
            if (random.nextBoolean()) {
                int least = random.nextInt(8);
                table.append("At least,,").append(least).append('\n');
                meanings.add(taken -> total(hours, taken, _ -> true) >= least);
            }
            IntStream.range(0, random.nextInt(1, 3)).forEach(_ -> addTotal());
            if (random.nextInt(3) == 0) {
                int item = random.nextInt(items);
                boolean take = random.nextBoolean();
                options = options.withRule((take ? "take" : "leave") + " job " + item);
                meanings.add(taken -> (taken[item] > 0) == take);
            }
        }

        private void addItem(int item) {
            int most = random.nextInt(1, 3);
            boolean must = random.nextInt(8) == 0;
            int needed = random.nextInt(5) == 0 ? another(item) : -1;
            int rival = most == 1 && random.nextInt(4) == 0 ? another(item) : -1;
            table.append("job %d,%d,%d,T%d,%d,%s,%s,%s\n"
                    .formatted(item, value[item], hours[item], team[item], most, must, name(needed), name(rival)));
            meanings.add(taken -> taken[item] <= most && (!must || taken[item] > 0));
            meanings.add(taken -> taken[item] == 0 || needed < 0 || taken[needed] > 0);
            meanings.add(taken -> taken[item] == 0 || rival < 0 || taken[rival] == 0);
        }

        private int another(int item) {
            return (item + random.nextInt(1, items)) % items;
        }

        private static String name(int item) {
            return item < 0 ? "" : "job " + item;
        }

        private void addTotal() {
            boolean counts = random.nextBoolean();
            long[] weights = counts ? LongStream.generate(() -> 1).limit(items).toArray() : hours;
            String subject = counts ? "count" : "staff hours";
            List<IntPredicate> groups = List.of(_ -> true);
            int form = random.nextInt(3);
            if (form == 1) {
                int one = team[random.nextInt(items)];
                int other = team[random.nextInt(items)];
                subject += "[team = T" + one + "|T" + other + "]";
                groups = List.of(item -> team[item] == one || team[item] == other);
            } else if (form == 2) {
                subject += " per team";
                groups = Arrays.stream(team)
                        .<IntPredicate>mapToObj(one -> item -> team[item] == one)
                        .toList();
            }
            addLimits(subject, weights, groups, random.nextInt(counts ? 3 : 6));
        }

        private void addLimits(String subject, long[] weights, List<IntPredicate> groups, int low) {
            int high = low + random.nextInt(2 * low + 3);
            int form = random.nextInt(4);
            options = options.withRule(List.of(
                            subject + " <= " + high,
                            subject + " >= " + low,
                            subject + " = " + low,
                            low + " <= " + subject + " <= " + high)
                    .get(form));
            long least = form == 0 ? Long.MIN_VALUE : low;
            long most = form == 1 ? Long.MAX_VALUE : form == 2 ? low : high;
            meanings.add(taken -> groups.stream()
                    .mapToLong(group -> total(weights, taken, group))
                    .allMatch(total -> total >= least && total <= most));
        }

        long total(long[] weights, long[] taken, IntPredicate group) {
            return IntStream.range(0, items)
                    .filter(group)
                    .mapToLong(item -> weights[item] * taken[item])
                    .sum();
        }
    }
}
