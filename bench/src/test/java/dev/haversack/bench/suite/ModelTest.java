package dev.haversack.bench.suite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.Knapsack;
import dev.haversack.KnapsackBuilder;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ModelTest {
    @Test
    void theCheckAgreesWithTheLibraryOnEveryChoice() {
        for (int seed = 0; seed < 20; seed++) {
            Instance instance = SmallModels.random(seed);
            for (Choice choice : SmallModels.everyChoice()) {
                assertAlike(instance.problem(), choice, instance.model(), choice);
            }
        }
    }

    @Test
    void aShuffleKeepsTheProblemAndRemembersTheOrder() {
        int moved = 0;
        for (int seed = 0; seed < 20; seed++) {
            Instance original = SmallModels.random(seed);
            Instance shuffled = original.shuffled(1).shuffled(2);
            int[] origins = shuffled.model().origins();
            moved += Arrays.equals(origins, original.model().origins()) ? 0 : 1;
            for (Choice choice : SmallModels.everyChoice()) {
                Choice before = new Choice(
                        IntStream.of(choice.items()).map(item -> origins[item]).toArray(), choice.quantities());
                assertAlike(original.problem(), before, shuffled.model(), choice);
                assertAlike(shuffled.problem(), choice, original.model(), before);
            }
        }
        assertTrue(moved > 15);
    }

    @Test
    void aShuffledPlainProblemStaysPlain() {
        Instance shuffled = Instance.generated(10, 3, 0).shuffled(1);
        assertTrue(shuffled.problem().isPlain());
        assertTrue(shuffled.model().isPlain());
    }

    @Test
    void aHigherCostIsShortAndABoundAboveTheBestKnownIsWrong() {
        Instance instance = cheapestOf("8", "8", "10");
        assertEquals(
                25,
                instance.check(Choice.once(1), BigDecimal.TEN, BigDecimal.ONE, false, 1)
                        .shortfall(),
                1e-9);
        assertThrows(
                WrongAnswerException.class,
                () -> instance.check(Choice.once(1), BigDecimal.TEN, BigDecimal.TEN, true, 1));
        assertEquals(100, Outcome.unanswered(instance, 1).shortfall());
    }

    @Test
    void onlyAListedValueWithDecimalsCountsAsRounded() {
        assertTrue(outcome(cheapestOf("4783.733392", "4783.7333924"), "4783.7333924", false)
                .hit());
        assertFalse(outcome(cheapestOf("9999765652", "9999765653"), "9999765653", false)
                .hit());
    }

    @Test
    void aProofFallsToAPeersBetterSelection() {
        Instance instance = cheapestOf("10", "8", "10");
        outcome(instance, "8", true).checkProofAgainst(outcome(instance, "10", true), "peer");
        assertThrows(
                WrongAnswerException.class,
                () -> outcome(instance, "10", true).checkProofAgainst(outcome(instance, "8", false), "peer"));
    }

    private static Outcome outcome(Instance instance, String value, boolean proven) {
        return new Outcome(instance, new BigDecimal(value), proven, 1);
    }

    private static Instance cheapestOf(String listed, String... costs) {
        KnapsackBuilder plan =
                Knapsack.minimise(Arrays.stream(costs).map(BigDecimal::new).toArray(BigDecimal[]::new));
        plan.count(IntStream.range(0, costs.length).toArray()).atLeast(1);
        return new Instance("tiny", "set", plan.build(), new BigDecimal(listed), Double.NaN);
    }

    private static void assertAlike(Knapsack problem, Choice inProblem, Model model, Choice inModel) {
        assertEquals(
                problem.fits(inProblem.items(), inProblem.quantities()),
                model.faultIn(inModel).isEmpty());
        assertEquals(
                0, problem.profitOf(inProblem.items(), inProblem.quantities()).compareTo(model.valueOf(inModel)));
    }
}
