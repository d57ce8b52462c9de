package dev.haversack.spark;

import dev.haversack.Knapsack;
import dev.haversack.Solution;
import dev.haversack.SolveOptions;
import dev.haversack.Solver;
import java.lang.System.Logger.Level;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function0;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The driver's side of a divided proof. Each round is one Spark job. */
final class ProofDriver {
    private static final String INTERRUPTS = "spark.job.interruptOnCancel";

    private final JavaSparkContext spark;
    private final Row problem;
    private final Function0<SolveOptions> options;

    ProofDriver(SparkSession session, Row problem, Function0<SolveOptions> options) {
        this.spark = JavaSparkContext.fromSparkContext(session.sparkContext());
        this.problem = problem;
        this.options = options;
    }

    /** Bad input, a checkpoint that cannot serve included, becomes an error row. */
    Row run(int tasks) {
        String name = ProblemRows.name(problem);
        String interrupts = spark.getLocalProperty(INTERRUPTS);
        spark.setLocalProperty(INTERRUPTS, "true");
        try (Solver solver = Solver.create()) {
            Terms terms = ProblemRows.terms(problem);
            Knapsack knapsack = ProblemRows.knapsack(problem);
            Solution solution = solver.solveInParts(knapsack, driverOptions(), tasks, this::runRound);
            for (String warning : solution.warnings()) {
                System.getLogger(SparkSolver.class.getName()).log(Level.WARNING, name + ": " + warning);
            }
            return SolutionRows.of(name, knapsack, solution, terms);
        } catch (IllegalArgumentException invalid) {
            return SolutionRows.error(name, invalid.getMessage());
        } finally {
            spark.setLocalProperty(INTERRUPTS, interrupts);
        }
    }

    private SolveOptions driverOptions() {
        try {
            return options.call();
        } catch (RuntimeException failure) {
            throw failure;
        } catch (Exception failure) {
            throw new IllegalStateException("the options could not be made: " + failure, failure);
        }
    }

    private List<byte[]> runRound(List<byte[]> tasks) {
        // Locals keep this object, which is not serializable, out of the closure.
        Row row = problem;
        Function0<SolveOptions> taskOptions = options;
        return spark.parallelize(tasks, tasks.size())
                .map(task -> TaskSolver.solvePart(row, task, taskOptions.call()))
                .collect();
    }
}
