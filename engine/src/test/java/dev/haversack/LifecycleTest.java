package dev.haversack;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.Problems.Data;
import dev.haversack.Problems.Kind;
import dev.haversack.island.Observer;
import dev.haversack.island.Solve;
import dev.haversack.island.Workers;
import dev.haversack.search.PoolSpec;
import dev.haversack.search.SearchStatus;
import dev.haversack.search.Settings;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Cancellation, listeners, failures and closing. Every solve goes to the islands and has no limit, so a fault shows as a hang. */
@Timeout(120)
class LifecycleTest {
    private static final Knapsack HARD = Problems.hard(2);
    private static final Data EASY = Problems.make(Kind.CORRELATED, 15, 3, 1);
    private static final SolveOptions ENDLESS = SolveOptions.defaults().withoutTimeLimit();

    @AutoClose
    private final Solver solver = Solver.withoutDirectSearch(2);

    @Test
    void cancellingReturnsTheBestSoFar() throws Exception {
        CompletableFuture<Progress> first = new CompletableFuture<>();
        SolveHandle handle = solver.solveAsync(HARD, ENDLESS.withListener(first::complete));
        Progress seen = first.get();
        Solution solution = handle.cancel();
        assertEquals(StopReason.CANCELLED, solution.stopReason());
        assertTrue(solution.profit().compareTo(seen.profit()) >= 0);
        assertEquals(solution, handle.future().get());
    }

    @Test
    void interruptingTheCallerCancelsAndKeepsTheFlag() {
        Thread caller = Thread.currentThread();
        CountDownLatch once = new CountDownLatch(1);
        Solution solution = solver.solve(HARD, ENDLESS.withListener(_ -> {
            if (once.getCount() > 0) {
                once.countDown();
                caller.interrupt();
            }
        }));
        assertTrue(Thread.interrupted());
        assertEquals(StopReason.CANCELLED, solution.stopReason());
    }

    @Test
    void cancellingTheFutureEndsTheSolve() {
        SolveHandle handle = solver.solveAsync(HARD, ENDLESS);
        handle.future().cancel(true);
        assertEquals(StopReason.CANCELLED, handle.await().stopReason());
    }

    @Test
    void reportsImproveAndEndAtTheResult() {
        List<Progress> reports = new CopyOnWriteArrayList<>();
        Solution solution = solver.solve(HARD, ENDLESS.withGap(0.01).withListener(reports::add));
        for (int k = 1; k < reports.size(); k++) {
            int gain = reports.get(k).profit().compareTo(reports.get(k - 1).profit());
            int tightening = reports.get(k - 1).bound().compareTo(reports.get(k).bound());
            assertTrue(gain >= 0 && tightening >= 0 && gain + tightening > 0);
        }
        assertEquals(solution.profit(), reports.getLast().profit());
    }

    @Test
    void aListenerThatThrowsOrBlocksSpoilsNothing() {
        assertSolvesEasy(ENDLESS.withListener(_ -> {
            throw new IllegalStateException("expected by the test");
        }));
        Semaphore never = new Semaphore(0);
        assertSolvesEasy(ENDLESS.withListener(_ -> never.acquireUninterruptibly()));
        never.release(10_000);
        assertSolvesEasy(ENDLESS);
    }

    @Test
    void aListenerMayCloseTheSolver() {
        assertEquals(
                StopReason.CANCELLED,
                solver.solve(HARD, ENDLESS.withListener(_ -> solver.close())).stopReason());
    }

    @Test
    void aFailureOnAnIslandIsThrownAndTheThreadsServeOn() {
        Workers workers = new Workers(2);
        Settings settings = ENDLESS.settings(HARD.lowered(), PoolSpec.best(), 2);
        Observer failing = new Observer() {
            @Override
            public void improved(SearchStatus status) {
                if (status.best().source().equals("join")) {
                    throw new OutOfMemoryError("expected by the test");
                }
            }
        };
        Solve solve = Solve.start(HARD.lowered().problem, settings, workers, failing);
        assertEquals(
                "expected by the test",
                assertThrows(IllegalStateException.class, solve::await)
                        .getCause()
                        .getMessage());
        Solve next = Solve.start(EASY.problem(), settings, workers, Observer.NONE);
        assertEquals(EASY.optimum(), next.await().status().bound());
        workers.close();
    }

    @Test
    void aSolveStartsBesideOneWithManyThreads() throws Exception {
        SolveHandle wide = solver.solveAsync(HARD, ENDLESS.withThreads(64).withWorkLimit(1_000_000_000));
        while (islandThreads().size() < 64) {
            Thread.sleep(1);
        }
        assertProvenOnAnIsland(solver.solveAsync(EASY.knapsack(), ENDLESS));
        assertFalse(wide.isDone());
    }

    @Test
    void aQueuedSolveKeepsItsTimeLimitWithNobodyWaiting() throws Exception {
        IntStream.range(0, 64).forEach(_ -> solver.solveAsync(HARD, ENDLESS));
        SolveOptions brief = ENDLESS.withTimeLimit(Duration.ofMillis(5));
        assertEquals(
                StopReason.TIME_LIMIT,
                solver.solveAsync(HARD, brief).future().get().stopReason());
        assertEquals(3, solver.solveAll(List.of(HARD, HARD, HARD), brief).size());
    }

    @Test
    void whatFollowsOneFutureDoesNotHoldUpAnother() throws Exception {
        Semaphore never = new Semaphore(0);
        CountDownLatch blocked = new CountDownLatch(12);
        for (int solve = 0; solve < 12; solve++) {
            SolveHandle handle = solver.solveAsync(HARD, ENDLESS.withListener(_ -> never.acquireUninterruptibly()));
            var _ = handle.future().thenRun(() -> {
                blocked.countDown();
                never.acquireUninterruptibly();
            });
            var _ = CompletableFuture.runAsync(handle::cancel, Thread::startVirtualThread);
        }
        blocked.await();
        assertProvenOnAnIsland(solver.solveAsync(EASY.knapsack(), ENDLESS));
        never.release(1_000_000);
    }

    @Test
    void aWorkLimitHoldsInsideHighs() {
        SolveOptions hh = ENDLESS.withAlgorithm(Algorithm.HH)
                .withHh(HhParameters.published().withPopulation(10).withBlpSize(100));
        Solution solution = solver.solve(HARD, hh.withThreads(2).withWorkLimit(600));
        assertEquals(StopReason.WORK_LIMIT, solution.stopReason());
        assertTrue(solution.work() < 660, () -> solution.work() + " units");
    }

    @Test
    void anErrorWhileTheOutcomeIsMadeReachesTheCaller() {
        Workers workers = new Workers(1);
        Observer failing = new Observer() {
            @Override
            public void ended(SearchStatus status) {
                throw new OutOfMemoryError("expected by the test");
            }
        };
        Settings settings = ENDLESS.settings(EASY.knapsack().lowered(), PoolSpec.best(), 1);
        for (int round = 0; round < 100; round++) {
            assertThrows(IllegalStateException.class, Solve.start(EASY.problem(), settings, workers, failing)::await);
        }
        assertTrue(Solve.start(EASY.problem(), settings, workers, Observer.NONE)
                .await()
                .status()
                .proven());
        workers.close();
    }

    @Test
    void closingCancelsEverySolveAndEndsTheThreads() {
        Set<Thread> before = islandThreads();
        List<SolveHandle> handles = IntStream.range(0, 80)
                .mapToObj(_ -> solver.solveAsync(HARD, ENDLESS))
                .toList();
        solver.close();
        handles.forEach(
                handle -> assertEquals(StopReason.CANCELLED, handle.await().stopReason()));
        assertTrue(before.containsAll(islandThreads()));
        assertThrows(IllegalStateException.class, () -> solver.solve(HARD));
    }

    @Test
    void anEndlessBatchStopsWhenItsConsumerClosesTheSolver() {
        List<Solution> solutions = new CopyOnWriteArrayList<>();
        solver.solveEach(Stream.generate(EASY::knapsack).iterator(), ENDLESS, solution -> {
            solutions.add(solution);
            solver.close();
        });
        assertFalse(solutions.isEmpty());
    }

    @Test
    void manyCallersWithCancellationsGetRightAnswers() throws Exception {
        try (ExecutorService callers = Executors.newFixedThreadPool(8)) {
            List<Future<Boolean>> checks = IntStream.range(0, 1000)
                    .mapToObj(seed -> callers.submit(() -> isRight(seed)))
                    .toList();
            for (Future<Boolean> check : checks) {
                assertTrue(check.get());
            }
        }
    }

    @Test
    void aConflictIsNamedBeforeTheSolveCountsAsDone() {
        KnapsackBuilder plan = HARD.toBuilder();
        plan.count(0, 1).atLeast(2).named("both");
        SolveHandle handle = solver.solveAsync(plan.excludes(0, 1).build(), ENDLESS);
        while (!handle.isDone()) {
            Thread.onSpinWait();
        }

        // A closed solver could narrow nothing any more.
        solver.close();
        assertEquals(List.of("both", "item 0 excludes item 1"), handle.await().conflict());
    }

    @Test
    void aConflictIsTrueWhereverItsNarrowingIsStopped() {
        KnapsackBuilder plan = SparseTest.sites(1, 12, 60).toBuilder();
        plan.count(0, 1).atLeast(3).named("both");
        Solution solution = solver.solve(plan.build(), ENDLESS.withWorkLimit(3).withThreads(1));

        assertEquals(Status.INFEASIBLE, solution.status());
        assertTrue(solution.conflict().size() > 2 && solution.conflict().contains("both"));
        assertTrue(solution.work() < 5, () -> solution.work() + " units");
    }

    @Test
    void aStoppedRequestChecksOnlyAsManySelectionsAsItHasTimeFor() {
        Thread caller = Thread.currentThread();
        Knapsack large = Problems.make(Kind.CORRELATED, 500, 30, 1).knapsack();
        SolveOptions limited = ENDLESS.withWorkLimit(300).withThreads(1);
        List<Solution> whole = solver.solveSeveral(large, 100_000, limited);
        int found = whole.size();
        List<Solution> stopped = solver.solveSeveral(large, 100_000, limited.withListener(progress -> {
            if (progress.profit().compareTo(whole.getFirst().profit()) == 0) {
                caller.interrupt();
            }
        }));

        assertTrue(Thread.interrupted());
        assertTrue(found > 2000 && !stopped.isEmpty() && stopped.size() < 2000, found + " " + stopped.size());
    }

    private boolean isRight(int seed) {
        Data data = Problems.small(List.of(Kind.values()).get(seed % Kind.values().length), seed);
        SolveHandle handle = solver.solveAsync(data.knapsack(), ENDLESS);
        Solution solution = seed % 5 == 0 ? handle.cancel() : handle.await();
        return !handle.endedOnCaller()
                && data.fits(solution.selected())
                && solution.bound().longValueExact() >= data.optimum()
                && (seed % 5 == 0 || solution.profit().longValueExact() == data.optimum());
    }

    @Test
    void aRequestForSeveralCanBeAwaitedOrCancelled() throws Exception {
        try (Solver solver = Solver.create(2)) {
            Knapsack few = Knapsack.of(new long[] {3, 2}, new long[][] {{1, 1}}, new long[] {1});
            SolveHandle all = solver.solveSeveralAsync(few, 5, 1, ENDLESS);
            assertEquals(3, all.future().get().profit().intValueExact());
            assertEquals(
                    List.of(3, 2, 0),
                    all.awaitAll().stream()
                            .map(each -> each.profit().intValueExact())
                            .toList());

            SolveHandle endless = solver.solveSeveralAsync(HARD, 5, 3, ENDLESS);
            assertEquals(StopReason.CANCELLED, endless.cancel().stopReason());
            assertTrue(endless.isDone() && endless.awaitAll().getFirst().hasSelection());
        }
    }

    private static void assertProvenOnAnIsland(SolveHandle handle) throws Exception {
        assertFalse(handle.endedOnCaller());
        assertEquals(Status.OPTIMAL, handle.future().get().status());
    }

    private void assertSolvesEasy(SolveOptions options) {
        assertEquals(
                EASY.optimum(), solver.solve(EASY.knapsack(), options).profit().longValueExact());
    }

    private static Set<Thread> islandThreads() {
        Set<Thread> threads = new HashSet<>(Thread.getAllStackTraces().keySet());
        threads.removeIf(thread -> !thread.getName().equals("haversack-island"));
        return threads;
    }
}
