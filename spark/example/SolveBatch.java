import dev.haversack.SolveOptions;
import dev.haversack.spark.SparkSolver;
import java.time.Duration;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Solves a JSON Lines file of problems on Spark's local mode, and shows the solutions. */
public class SolveBatch {
    public static void main(String[] args) {
        SparkSession spark = SparkSession.builder().master("local[*]").getOrCreate();
        Dataset<Row> problems = spark.read().schema(SparkSolver.fullProblemSchema()).json(args[0]);

        SparkSolver solver = SparkSolver.using(() -> SolveOptions.defaults().withTimeLimit(Duration.ofSeconds(1)));
        solver.solveAll(problems).show(100, false);
        spark.stop();
    }
}
