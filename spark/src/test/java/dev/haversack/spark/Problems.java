package dev.haversack.spark;

import dev.haversack.Knapsack;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** Seeded problems whose profits follow their weights, which makes large ones too hard to prove. */
final class Problems {
    private static final StructType WHOLE_NUMBERS = StructType.fromDDL(
            "name STRING, profits ARRAY<BIGINT>, weights ARRAY<ARRAY<BIGINT>>, capacities ARRAY<BIGINT>");

    private Problems() {}

    static Row random(long seed, int items, int constraints) {
        SplittableRandom random = new SplittableRandom(seed);
        long[] profits = random.longs(items, 1, 500).toArray();
        long[][] weights = new long[constraints][];
        long[] capacities = new long[constraints];
        for (int i = 0; i < constraints; i++) {
            weights[i] = random.longs(items, 1, 1000).toArray();
            capacities[i] = Arrays.stream(weights[i]).sum() / 2;
            for (int item = 0; item < items; item++) {
                profits[item] += weights[i][item] / constraints;
            }
        }
        return RowFactory.create("problem " + seed, profits, weights, capacities);
    }

    static Knapsack knapsack(Row problem) {
        return Knapsack.of((long[]) problem.get(1), (long[][]) problem.get(2), (long[]) problem.get(3));
    }

    static Dataset<Row> dataset(SparkSession spark, List<Row> problems) {
        return spark.createDataFrame(problems, WHOLE_NUMBERS);
    }
}
