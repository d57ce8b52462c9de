package dev.haversack.spark;

import dev.haversack.SolveOptions;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * What {@code spark/prove} runs, and {@code spark-submit} can: {@code PROBLEM.jsonl [TASKS [CHECKPOINT]]}. It prints the
 * solution as JSON. With 0 tasks, there are as many as Spark has cores.
 */
final class ProveCommand {
    private static final int BAD_INPUT = 2;
    private static final int NO_SELECTION = 3;

    private ProveCommand() {}

    public static void main(String[] args) throws IOException {
        SparkConf settings =
                new SparkConf().setIfMissing("spark.master", "local[*]").setIfMissing("spark.app.name", "haversack");
        int status;
        try (SparkSession spark = SparkSession.builder().config(settings).getOrCreate()) {
            status = prove(
                    spark, args[0], args.length > 1 ? Integer.parseInt(args[1]) : 0, args.length > 2 ? args[2] : "");
        } catch (IllegalArgumentException refusal) {
            System.err.println("haversack: " + refusal.getMessage());
            status = BAD_INPUT;
        }
        System.exit(status);
    }

    private static int prove(SparkSession spark, String file, int tasks, String checkpoint) {
        Dataset<Row> problem =
                spark.read().schema(SparkSolver.fullProblemSchema()).json(file);
        Row solution = SparkSolver.using(() -> options(checkpoint))
                .proveRow(problem, tasks > 0 ? tasks : spark.sparkContext().defaultParallelism());
        if (solution.getAs("error") instanceof String cause) {
            throw new IllegalArgumentException(cause);
        }
        System.out.println(solution.json());
        return SolutionRows.hasSelection(solution) ? 0 : NO_SELECTION;
    }

    private static SolveOptions options(String checkpoint) {
        SolveOptions options = SolveOptions.defaults().withoutTimeLimit();
        if (TaskContext.get() == null) {
            options =
                    options.withListener(now -> System.err.println("best " + now.profit() + "   bound " + now.bound()));
        }
        return checkpoint.isEmpty() ? options : options.withCheckpoint(Path.of(checkpoint));
    }
}
