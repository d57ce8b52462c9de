package dev.haversack.cli.whatif;

import dev.haversack.Knapsack;
import dev.haversack.Solution;
import dev.haversack.SolveOptions;
import dev.haversack.Solver;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Answers many questions about one problem within one limit. Each core takes a question of its own, which starts from the
 * best selection found for any other, and is not searched at all if that reaches the bound of a wider one.
 */
public final class Inquiry {
    private static final int REDRAW_MILLIS = 100;

    /** A question that stays open is searched again only with this many times its last share. */
    private static final int GROWTH = 2;

    private final Solver solver;
    private final Knapsack problem;
    private final SolveOptions options;
    private final Allowance allowance;
    private final Knowledge knowledge;
    private final Consumer<String> progress;
    private final Set<Thread> searching = ConcurrentHashMap.newKeySet();
    private volatile boolean stopped;

    /** The progress is given a line on the calling thread, several times a second. */
    public Inquiry(
            Solver solver,
            Knapsack problem,
            boolean tolerant,
            SolveOptions options,
            Allowance allowance,
            Consumer<String> progress) {
        this.solver = solver;
        this.problem = problem;
        this.options = options;
        this.allowance = allowance;
        this.progress = progress;
        knowledge = new Knowledge(problem, tolerant);
    }

    /** Ends the request with what is known. Any thread may call it. */
    public void stop() {
        stopped = true;
        searching.forEach(Thread::interrupt);
    }

    /** Solves the unchanged problem, on all threads and with one of so many parts of the limit. */
    Solution first(int parts) throws InterruptedException {
        long share = allowance.share(1, parts);
        inLanes(1, () -> "the best selection", () -> search(Question.Moved.NONE, solver.threads(), share));
        return solutionOf(Question.Moved.NONE);
    }

    /** The answers, in the order of the questions. Wider questions should come first. */
    List<Answer> ask(List<? extends Question> questions) throws InterruptedException {
        Map<Question, Long> lastShares = new ConcurrentHashMap<>();
        List<? extends Question> open = questions;
        while (!open.isEmpty() && round(open, questions.size() - open.size(), lastShares) > 0 && !allowance.isSpent()) {
            open = open.stream()
                    .filter(question -> !knowledge.about(question).isProven())
                    .toList();
        }
        return questions.stream().map(knowledge::about).toList();
    }

    /** Gives each question an equal share of what is left, and says how many were searched. */
    private int round(List<? extends Question> open, int done, Map<Question, Long> lastShares)
            throws InterruptedException {
        // What one lane learns from another depends on their timing, and counted work must repeat.
        int lanes = allowance.countsWork() ? 1 : Math.min(solver.threads(), open.size());
        AtomicInteger next = new AtomicInteger();
        AtomicInteger searched = new AtomicInteger();
        inLanes(
                lanes,
                () -> "question " + (done + Math.min(next.get(), open.size())) + " of " + (done + open.size()),
                () -> {
                    for (int k = next.getAndIncrement();
                            k < open.size() && !stopped && !allowance.isSpent();
                            k = next.getAndIncrement()) {
                        Question question = open.get(k);
                        long share = allowance.share(lanes, open.size() - k);
                        if (share / GROWTH >= lastShares.getOrDefault(question, 0L)
                                && !knowledge.about(question).isProven()) {
                            lastShares.put(question, share);
                            search(question, solver.threads() / lanes, share);
                            searched.incrementAndGet();
                        }
                    }
                });
        return searched.get();
    }

    private void search(Question question, int threads, long share) {
        Solution solution = solver.solve(
                question.posedIn(problem),
                fromBestKnown(question, allowance.limit(options.withThreads(threads), share)));
        allowance.charge(solution);
        knowledge.learn(question, solution);
    }

    private SolveOptions fromBestKnown(Question question, SolveOptions given) {
        return knowledge
                .about(question)
                .selection()
                .map(best -> given.withStart(best.selected(), best.quantities()))
                .orElse(given);
    }

    /** A whole result for a question. What was found for another is solved again for no time, to get a bound that holds here. */
    Solution solutionOf(Question question) {
        Answer answer = knowledge.about(question);
        Solution best = answer.best();
        if (best != null
                && (knowledge.isOwn(question, best) || (answer.isProven() && best.status() == answer.status()))) {
            return best;
        }
        return solver.solve(question.posedIn(problem), fromBestKnown(question, options.withTimeLimit(Duration.ZERO)));
    }

    private void inLanes(int lanes, Supplier<String> state, Runnable lane) throws InterruptedException {
        Runnable stoppable = () -> {
            searching.add(Thread.currentThread());
            try {
                if (!stopped) {
                    lane.run();
                }
            } finally {
                searching.remove(Thread.currentThread());
            }
        };
        try (ExecutorService threads = Executors.newFixedThreadPool(lanes)) {
            CompletableFuture<?> all =
                    CompletableFuture.allOf(Stream.generate(() -> CompletableFuture.runAsync(stoppable, threads))
                            .limit(lanes)
                            .toArray(CompletableFuture<?>[]::new));
            threads.shutdown();
            while (!threads.awaitTermination(REDRAW_MILLIS, TimeUnit.MILLISECONDS)) {
                progress.accept(state.get());
            }
            all.join();
        }
    }

    public Duration elapsed() {
        return allowance.elapsed();
    }
}
