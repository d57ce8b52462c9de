/** Haversack on Apache Spark. Start at {@link dev.haversack.spark.SparkSolver}. */
@NullMarked
package dev.haversack.spark;

import org.jspecify.annotations.NullMarked;
