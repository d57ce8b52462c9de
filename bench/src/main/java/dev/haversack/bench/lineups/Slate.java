package dev.haversack.bench.lineups;

import static dev.haversack.bench.lineups.Position.DST;
import static dev.haversack.bench.lineups.Position.QB;
import static dev.haversack.bench.lineups.Position.RB;
import static dev.haversack.bench.lineups.Position.TE;
import static dev.haversack.bench.lineups.Position.WR;

import dev.haversack.Knapsack;
import dev.haversack.KnapsackBuilder;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A seeded table of players, and the rules of a line-up from it. */
record Slate(List<Player> players) {
    /** The positions of two teams' players. */
    private static final List<Position> MATCH = List.of(
            QB, RB, RB, WR, WR, WR, TE, DST, RB, WR, TE, WR, QB, RB, RB, WR, WR, WR, TE, DST, RB, WR, TE, QB, TE);

    static final int SIZE = 9;
    static final int SALARY_CAP = 50_000;
    static final int MOST_OF_A_TEAM = 3;

    /** Two matches: with fewer teams the limit on each would leave little or no choice. */
    static final int FEWEST_PLAYERS = 2 * MATCH.size();

    private static final int SALARY_STEP = 100;

    /** How far projections stray from what the salary suggests, as a share of it. */
    private static final double SPREAD = 0.15;

    record Player(Position position, int team, long salary, BigDecimal points) {}

    static Slate generate(int count, long seed) {
        // Random's sequence is fixed by its specification. The multiplier keeps neighbouring seeds apart.
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        List<Player> players = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            Position position = MATCH.get(k % MATCH.size());
            // Most players are cheap, and a few are stars.
            double standing = Math.pow(random.nextDouble(), 2);
            double worth = position.lowestSalary + standing * (position.highestSalary - position.lowestSalary);
            long salary = SALARY_STEP * Math.round(worth / SALARY_STEP);
            double points = position.pointsPerThousand * worth / 1000 * (1 + SPREAD * random.nextGaussian());
            int team = (int) ((2L * k + 1) / MATCH.size());
            players.add(new Player(
                    position, team, salary, BigDecimal.valueOf(Math.max(0, Math.round(100 * points)), 2)));
        }
        return new Slate(List.copyOf(players));
    }

    Knapsack problem() {
        KnapsackBuilder plan =
                Knapsack.maximise(players.stream().map(Player::points).toArray(BigDecimal[]::new));
        plan.row(players.stream().mapToLong(Player::salary).toArray()).atMost(SALARY_CAP);
        plan.count(where(_ -> true)).exactly(SIZE);
        for (Position position : Position.values()) {
            plan.count(where(player -> player.position() == position)).between(position.fewest, position.most);
        }
        players.stream()
                .mapToInt(Player::team)
                .distinct()
                .forEach(team ->
                        plan.count(where(player -> player.team() == team)).atMost(MOST_OF_A_TEAM));
        return plan.build();
    }

    private int[] where(Predicate<Player> test) {
        return IntStream.range(0, players.size())
                .filter(k -> test.test(players.get(k)))
                .toArray();
    }
}
