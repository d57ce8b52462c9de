package dev.haversack.bench.lineups;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.Knapsack;
import dev.haversack.Solution;
import dev.haversack.SolveOptions;
import dev.haversack.Solver;
import dev.haversack.bench.lineups.Slate.Player;
import dev.haversack.bench.suite.Model;
import dev.haversack.bench.suite.WrongAnswerException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;

class LineUpsTest {
    private static final Slate SMALL = Slate.generate(Slate.FEWEST_PLAYERS, 1);

    @Test
    void aFullTableHasThirtyTwoTeamsAndPointsThatFollowSalaries() {
        List<Player> players = Slate.generate(400, 1).players();
        List<Integer> defences = players.stream()
                .filter(player -> player.position() == Position.DST)
                .map(Player::team)
                .toList();
        assertEquals(players.stream().map(Player::team).distinct().toList(), defences);
        assertEquals(32, defences.size());
        double correlation = new PearsonsCorrelation()
                .correlation(
                        players.stream()
                                .mapToDouble(player -> (double) player.salary())
                                .toArray(),
                        players.stream()
                                .mapToDouble(player -> player.points().doubleValue())
                                .toArray());
        assertTrue(correlation > 0.8 && correlation < 0.95, () -> "correlation " + correlation);
    }

    @Test
    void lineUpsMeetTheRulesOfTheGame() {
        for (Solution lineUp : best(SMALL.problem())) {
            List<Player> chosen = Arrays.stream(lineUp.selected())
                    .mapToObj(SMALL.players()::get)
                    .toList();
            assertTrue(chosen.stream().mapToLong(Player::salary).sum() <= 50_000);
            assertTrue(Collections.max(chosen.stream()
                            .collect(groupingBy(Player::team, counting()))
                            .values())
                    <= 3);
            String positions =
                    chosen.stream().map(Player::position).sorted().toList().toString();
            assertEquals(9, chosen.size());
            assertTrue(positions.matches("\\[QB(, RB){2,3}(, WR){3,4}(, TE){1,2}, DST]"), positions);
        }
    }

    @Test
    void aListOutOfOrderOrWithARepeatIsWrong() {
        Model model = Model.of(SMALL.problem());
        List<Solution> best = best(SMALL.problem());
        assertEquals(5, Ranking.checked("table", model, best, 1).proven());
        assertThrows(WrongAnswerException.class, () -> Ranking.checked("table", model, best.reversed(), 1));
        assertThrows(
                WrongAnswerException.class,
                () -> Ranking.checked("table", model, List.of(best.getFirst(), best.getFirst()), 1));
    }

    private static List<Solution> best(Knapsack problem) {
        try (Solver solver = Solver.create(1)) {
            return solver.solveSeveral(problem, 5, SolveOptions.defaults().withoutTimeLimit());
        }
    }
}
