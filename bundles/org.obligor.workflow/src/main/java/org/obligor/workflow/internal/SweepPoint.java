package org.obligor.workflow.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.Quantiles;

/**
 * The PDs at one value of a sweep.
 *
 * @param cause why the first row without a PD has none
 * @param figures empty if no row has a PD
 */
record SweepPoint(double value, int failed, @Nullable Cause cause, Map<Figure, Double> figures) {
  /** What is told of the PDs. */
  enum Figure {
    MEAN("Mean PD", "mean_pd"),
    MINIMUM("Minimum", "minimum_pd"),
    MEDIAN("Median", "median_pd"),
    HIGH("95th percentile", "p95_pd"),
    MAXIMUM("Maximum", "maximum_pd");

    final String heading;
    final String column;

    Figure(String heading, String column) {
      this.heading = heading;
      this.column = column;
    }
  }

  static SweepPoint of(double value, Column pds) {
    double[] sorted =
        Arrays.stream(pds.numbers()).filter(pd -> !Double.isNaN(pd)).sorted().toArray();
    return new SweepPoint(
        value,
        pds.size() - sorted.length,
        IntStream.range(0, pds.size())
            .mapToObj(pds::cause)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null),
        sorted.length == 0
            ? Map.of()
            : Map.of(
                Figure.MEAN,
                Arrays.stream(sorted).sum() / sorted.length,
                Figure.MINIMUM,
                sorted[0],
                Figure.MEDIAN,
                Quantiles.of(sorted, 0.5),
                Figure.HIGH,
                Quantiles.of(sorted, 0.95),
                Figure.MAXIMUM,
                sorted[sorted.length - 1]));
  }

  /** NaN if no row has a PD. */
  double get(Figure figure) {
    return figures.getOrDefault(figure, Double.NaN);
  }
}
