package io.github.bladedyn.examples.spark;

import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/** Spreads cases over Spark's executors. */
final class SparkBatch {
  private SparkBatch() {}

  /** Works every case, and gives the results in the cases' order, whichever ends first. */
  static List<CaseResult> run(JavaSparkContext spark, Simulator simulator, List<WindCase> cases) {
    Broadcast<Simulator> shared = spark.broadcast(simulator);
    // A case takes seconds, so each is a task of its own, and a lost task loses little.
    return spark.parallelize(cases, cases.size()).map(input -> shared.value().run(input)).collect();
  }
}
