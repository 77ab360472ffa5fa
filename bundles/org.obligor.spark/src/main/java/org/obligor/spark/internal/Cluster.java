package org.obligor.spark.internal;

import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.obligor.engine.internal.text.Words;
import org.obligor.workflow.internal.UsageException;

/**
 * A Spark application, and how finely it divides the work. No result depends on that.
 *
 * @param lotRows about how many rows, of the portfolio and its joined tables, one task scores
 * @param pieceBytes about how much of a file one task reads
 */
record Cluster(JavaSparkContext spark, Storage storage, int lotRows, long pieceBytes) {
  static Cluster of(JavaSparkContext spark) {
    SparkConf settings = spark.getConf();
    return new Cluster(
        spark,
        Storage.of(spark),
        setting(settings, "spark.obligor.lotRows", 200_000),
        setting(settings, "spark.obligor.pieceBytes", 32 << 20));
  }

  private static int setting(SparkConf settings, String name, int usual) {
    String value = settings.get(name, String.valueOf(usual));
    if (!value.matches("[1-9]\\d{0,8}")) {
      throw new UsageException(
          name + " is a whole number from 1 to 999999999, not " + Words.quoted(value) + ".");
    }
    return Integer.parseInt(value);
  }

  /** At least one. */
  int lotsFor(long rows) {
    return (int) Math.max(1, (rows + lotRows - 1) / lotRows);
  }
}
