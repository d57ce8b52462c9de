package dev.haversack.spark;

import dev.haversack.SolveOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.apache.spark.api.java.function.Function0;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Turns a Dataset of problems into a Dataset of solutions. Immutable and safe to share.
 *
 * <p>A problem has the columns {@code name}, {@code profits}, {@code weights} (an array for each constraint, or the
 * only constraint's array alone) and {@code capacities}. Its numbers may have any numeric type or be text. Where it has
 * the {@code model} that {@code convert} writes, its solution is in that model's terms.
 *
 * <p>A solution has the columns {@code name}, {@code status}, {@code stop_reason}, {@code profit}, {@code bound},
 * {@code gap}, {@code selected}, {@code seconds} and {@code error}. A row that is not a valid problem gets the status
 * {@code error}, and its cause in the column of that name.
 *
 * <p>Rules are given in {@code sense}, {@code constant}, {@code minimums}, {@code min_quantities},
 * {@code max_quantities} and {@code rows}, as in a JSON problem. If a Dataset has any of these, its solutions also have
 * {@code quantities} and {@code conflict}, and may have the status {@code infeasible} or {@code unknown}.
 *
 * <p>Each solve uses as many threads as its task has cores ({@code spark.task.cpus}), and is cancelled when Spark kills
 * the task.
 */
public final class SparkSolver {
    private final Function0<SolveOptions> options;

    private SparkSolver(Function0<SolveOptions> options) {
        this.options = options;
    }

    /**
     * {@return a solver with the given limits and settings}
     *
     * @param options is called on the executors, and gives the options for one solve; their thread count is ignored
     */
    public static SparkSolver using(Function0<SolveOptions> options) {
        return new SparkSolver(Objects.requireNonNull(options, "options"));
    }

    /**
     * {@return a schema of the four columns of a plain problem, which keeps numbers as text so that none is rounded}
     */
    public static StructType problemSchema() {
        return ProblemRows.PLAIN_SCHEMA;
    }

    /**
     * {@return a schema for reading any JSON problem} After the columns of {@link #problemSchema()} come those of the
     * rules, the names, {@code model}, and {@code _corrupt_record}, through which flat weights are read. Later releases
     * may add more.
     */
    public static StructType fullProblemSchema() {
        return ProblemRows.FULL_SCHEMA;
    }

    /**
     * Solves each problem in the task that holds it. Like any transformation, this runs anew for every action.
     *
     * @param problems one problem a row
     * @return one row for each problem, with the same partitions and order
     */
    public Dataset<Row> solveAll(Dataset<?> problems) {
        // A local keeps this object, which is not serializable, out of the closure.
        Function0<SolveOptions> taskOptions = options;
        MapFunction<Row, Row> solve = problem -> TaskSolver.solve(problem, taskOptions.call());
        return SolutionRows.shapedFor(
                problems, ProblemRows.select(problems).map(solve, Encoders.row(SolutionRows.SCHEMA)));
    }

    /**
     * Spreads one hard problem over the executors, and waits for the result. In each round every task searches with a
     * seed of its own, starting from the best solution of the rounds before. The options' limits apply to each round,
     * and a proof, or reaching their gap or target, makes a round the last.
     *
     * @param problem exactly one row
     * @param tasks the number of searches in a round, at least 1
     * @param rounds the greatest number of rounds, at least 1
     * @param seed the source of the searches' seeds, which replace the options' seed
     * @return one row, with the best solution and the tightest bound that any task found
     */
    public Dataset<Row> spread(Dataset<?> problem, int tasks, int rounds, long seed) {
        if (tasks < 1 || rounds < 1) {
            throw new IllegalArgumentException("tasks and rounds must be at least 1, not " + tasks + " and " + rounds);
        }
        SparkSession spark = problem.sparkSession();
        Row best = runRounds(spark, onlyRow(problem, "spread"), tasks, rounds, new SplittableRandom(seed));
        return SolutionRows.shapedFor(problem, spark.createDataFrame(List.of(best), SolutionRows.SCHEMA));
    }

    /**
     * Divides one problem's proof over the executors, and waits for the result. Open subtrees are dealt into tasks, which
     * run in rounds of up to a minute, with the best selection shared between rounds. A lost task is only run again. The
     * options are made on the driver too, where their limits apply to the whole and their checkpoint is kept.
     *
     * @param problem exactly one row
     * @param tasks the most tasks in a round, at least 1; best as many as can run at once
     * @return one row
     * @see dev.haversack.Solver#solveInParts
     */
    public Dataset<Row> prove(Dataset<?> problem, int tasks) {
        Row proven = proveRow(problem, tasks);
        return SolutionRows.shapedFor(
                problem, problem.sparkSession().createDataFrame(List.of(proven), SolutionRows.SCHEMA));
    }

    Row proveRow(Dataset<?> problem, int tasks) {
        if (tasks < 1) {
            throw new IllegalArgumentException("tasks must be at least 1, not " + tasks);
        }
        return new ProofDriver(problem.sparkSession(), onlyRow(problem, "prove"), options).run(tasks);
    }

    private Row runRounds(SparkSession spark, Row problem, int tasks, int rounds, SplittableRandom seeds) {
        Terms terms;
        boolean minimises;
        try {
            terms = ProblemRows.terms(problem);
            minimises = RuleColumns.minimises(problem) || terms.minimises();
        } catch (IllegalArgumentException invalid) {
            return SolutionRows.error(ProblemRows.name(problem), invalid.getMessage());
        }
        long began = System.nanoTime();
        List<Row> found = new ArrayList<>();
        Function0<SolveOptions> resumed = options;
        for (int round = 1; ; round++) {
            found.addAll(runRound(spark, problem, resumed, seeds.longs(tasks).toArray()));
            Row best = SolutionRows.merge(found, minimises, (System.nanoTime() - began) / 1e9);
            if (round == rounds || SolutionRows.endsSearch(best)) {
                return best;
            }
            if (SolutionRows.hasSelection(best)) {
                resumed = startingAt(
                        options, terms.translate(SolutionRows.selected(best)), SolutionRows.quantities(best));
            }
        }
    }

    private static Function0<SolveOptions> startingAt(
            Function0<SolveOptions> options, int[] items, long @Nullable [] quantities) {
        return () -> quantities == null
                ? options.call().withStart(items)
                : options.call().withStart(items, quantities);
    }

    private static Row onlyRow(Dataset<?> problem, String method) {
        List<Row> rows = ProblemRows.select(problem).takeAsList(2);
        if (rows.size() != 1) {
            throw new IllegalArgumentException(
                    method + " takes exactly one problem, but got " + (rows.isEmpty() ? "none" : "several"));
        }
        return rows.getFirst();
    }

    private static List<Row> runRound(SparkSession spark, Row problem, Function0<SolveOptions> options, long[] seeds) {
        MapFunction<Long, Row> search =
                task -> TaskSolver.solve(problem, options.call().withSeed(seeds[task.intValue()]));
        return spark.range(0, seeds.length, 1, seeds.length)
                .map(search, Encoders.row(SolutionRows.SCHEMA))
                .collectAsList();
    }
}
