package dev.haversack.bench.lineups;

import dev.haversack.Solution;
import dev.haversack.Status;
import dev.haversack.bench.suite.Choice;
import dev.haversack.bench.suite.Model;
import dev.haversack.bench.suite.WrongAnswerException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Checked line-ups, best first. */
record Ranking(List<Solution> lineUps) {
    /** @throws WrongAnswerException if one breaks a rule, is out of order, or is too like an earlier one */
    static Ranking checked(String name, Model model, List<Solution> solutions, int difference) {
        if (solutions.getFirst().status() == Status.INFEASIBLE) {
            throw new WrongAnswerException(name, "called infeasible");
        }
        Ranking ranking =
                new Ranking(solutions.stream().filter(Solution::hasSelection).toList());
        for (int rank = 0; rank < ranking.lineUps.size(); rank++) {
            Optional<String> fault = ranking.faultAt(rank, model, difference);
            if (fault.isPresent()) {
                throw new WrongAnswerException(name, "line-up " + (rank + 1) + ": " + fault.get());
            }
        }
        return ranking;
    }

    long proven() {
        return lineUps.stream().filter(Ranking::isProven).count();
    }

    private Optional<String> faultAt(int rank, Model model, int difference) {
        Solution lineUp = lineUps.get(rank);
        for (Solution earlier : lineUps.subList(0, rank)) {
            if (lineUp.profit().compareTo(earlier.profit()) > 0) {
                return Optional.of("it is better than an earlier one");
            }
            if (onlyIn(lineUp, earlier) + onlyIn(earlier, lineUp) < difference) {
                return Optional.of("it is too like an earlier one");
            }
        }
        return model.faultIn(Choice.of(lineUp), lineUp.profit(), lineUp.bound(), isProven(lineUp));
    }

    private static long onlyIn(Solution one, Solution other) {
        return Arrays.stream(one.selected())
                .filter(item -> !other.contains(item))
                .count();
    }

    private static boolean isProven(Solution solution) {
        return solution.status() == Status.OPTIMAL;
    }
}
