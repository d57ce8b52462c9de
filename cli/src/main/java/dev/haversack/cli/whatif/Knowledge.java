package dev.haversack.cli.whatif;

import dev.haversack.Knapsack;
import dev.haversack.Solution;
import dev.haversack.Status;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** All that one request's solves have found, and what follows from it for a question. Thread-safe. */
final class Knowledge {
    private final Knapsack problem;
    private final boolean tolerant;

    /** Better values first. */
    private final Comparator<BigDecimal> order;

    private final List<Found> selections = new ArrayList<>();
    private final Map<Question, Answer> answers = new HashMap<>();

    /** Only these can be wider than another question. */
    private final Set<Question> moved = new LinkedHashSet<>();

    Knowledge(Knapsack problem, boolean tolerant) {
        this.tolerant = tolerant;
        this.problem = problem;
        order = problem.minimises() ? Comparator.naturalOrder() : Comparator.reverseOrder();
    }

    synchronized void learn(Question question, Solution solution) {
        if (solution.hasSelection()) {
            Found found = Found.of(solution, problem, question);
            int place = Collections.binarySearch(
                    selections,
                    found,
                    Comparator.comparing(other -> other.solution().profit(), order));
            selections.add(place < 0 ? -place - 1 : place, found);
        }
        answers.merge(question, Answer.of(solution), this::stronger);
        if (question instanceof Question.Moved) {
            moved.add(question);
        }
    }

    /** Whether a solution is that of the question's own latest solve. */
    synchronized boolean isOwn(Question question, Solution solution) {
        return solution.equals(answers.getOrDefault(question, Answer.OPEN).best());
    }

    /** A tolerance widens only a rule that holds a fraction, so a limit of 9.9 may then allow more than one of 10. */
    private boolean isWider(Question other, Question question) {
        return tolerant
                ? question instanceof Question.Reversed && other.equals(Question.Moved.NONE)
                : question.isWithin(other);
    }

    private Answer stronger(Answer earlier, Answer later) {
        return later.isProven()
                        || earlier.bound() == null
                        || later.bound() == null
                        || order.compare(later.bound(), earlier.bound()) >= 0
                ? later
                : new Answer(later.status(), later.best(), earlier.bound());
    }

    /** The best selection that fits, under the tightest bound of any question that is as wide. */
    synchronized Answer about(Question question) {
        Answer own = answers.getOrDefault(question, Answer.OPEN);
        if (own.isProven()) {
            return own;
        }
        List<Answer> wider = Stream.concat(
                        Stream.of(own),
                        moved.stream()
                                .filter(other -> isWider(other, question))
                                .map(other -> answers.getOrDefault(other, Answer.OPEN)))
                .toList();
        Optional<Answer> impossible = wider.stream()
                .filter(answer -> answer.status() == Status.INFEASIBLE)
                .findFirst();
        if (impossible.isPresent()) {
            return impossible.get();
        }
        BigDecimal bound = wider.stream()
                .flatMap(answer -> Stream.ofNullable(answer.bound()))
                .max(order)
                .orElse(null);
        // The question's own selection may fit only by a tolerance.
        Solution best = Stream.concat(
                        own.selection().stream(),
                        selections.stream()
                                .filter(question::admits)
                                .map(Found::solution)
                                .limit(1))
                .min(Comparator.comparing(Solution::profit, order))
                .orElse(null);
        if (best == null) {
            return new Answer(Status.UNKNOWN, own.best(), bound);
        }
        return new Answer(
                bound != null && bound.compareTo(best.profit()) == 0 ? Status.OPTIMAL : Status.FEASIBLE, best, bound);
    }
}
