package org.obligor.validation.internal.maths;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** How closely PDs follow benchmark PDs. Either figure is NaN where too little varies. */
public record BenchmarkFit(double rSquared, double rankCorrelation) {
  /** Every row must have both. R² is 1 − Σ (benchmark − PD)² / Σ (benchmark − their mean)². */
  public static BenchmarkFit of(double[] pds, double[] benchmarks) {
    double missed =
        Sums.of(
            IntStream.range(0, pds.length)
                .mapToDouble(i -> benchmarks[i] - pds[i])
                .map(d -> d * d));
    double spread = Sums.variance(benchmarks) * (benchmarks.length - 1);
    return new BenchmarkFit(
        StatUtils.min(benchmarks) < StatUtils.max(benchmarks) ? 1 - missed / spread : Double.NaN,
        Ranks.of(pds).spearman(Ranks.of(benchmarks)));
  }
}
