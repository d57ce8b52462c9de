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
     * {@return a schema for reading problems from JSON, which keeps numbers as text} After the four columns that every
     * problem has come {@code model}, and {@code _corrupt_record}, through which flat weights are read.
     */
    public static StructType problemSchema() {
        return ProblemRows.SCHEMA;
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
        return ProblemRows.select(problems).map(solve, Encoders.row(SolutionRows.SCHEMA));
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
        Row row = onlyRow(problem);
        Terms terms;
        try {
            terms = ProblemRows.terms(row);
        } catch (IllegalArgumentException invalid) {
            Row error = SolutionRows.error(ProblemRows.name(row), invalid.getMessage());
            return spark.createDataFrame(List.of(error), SolutionRows.SCHEMA);
        }
        SplittableRandom seeds = new SplittableRandom(seed);
        long began = System.nanoTime();
        List<Row> found = new ArrayList<>();
        Row best = null;
        int round = 0;
        do {
            int[] start = best == null ? new int[0] : terms.translate(SolutionRows.selected(best));
            found.addAll(runRound(spark, row, options, seeds.longs(tasks).toArray(), start));
            best = SolutionRows.merge(found, terms.minimises(), (System.nanoTime() - began) / 1e9);
        } while (++round < rounds && !SolutionRows.endsSearch(best));
        return spark.createDataFrame(List.of(best), SolutionRows.SCHEMA);
    }

    private static Row onlyRow(Dataset<?> problem) {
        List<Row> rows = ProblemRows.select(problem).takeAsList(2);
        if (rows.size() != 1) {
            throw new IllegalArgumentException(
                    "spread takes exactly one problem, but got " + (rows.isEmpty() ? "none" : "several"));
        }
        return rows.getFirst();
    }

    private static List<Row> runRound(
            SparkSession spark, Row problem, Function0<SolveOptions> options, long[] seeds, int[] start) {
        MapFunction<Long, Row> search = task -> {
            SolveOptions seeded = options.call().withSeed(seeds[task.intValue()]);
            return TaskSolver.solve(problem, start.length == 0 ? seeded : seeded.withStart(start));
        };
        return spark.range(0, seeds.length, 1, seeds.length)
                .map(search, Encoders.row(SolutionRows.SCHEMA))
                .collectAsList();
    }
}
