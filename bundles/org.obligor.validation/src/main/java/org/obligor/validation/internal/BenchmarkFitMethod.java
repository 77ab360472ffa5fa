package org.obligor.validation.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Evidence;
import org.obligor.engine.method.Exhibit.Point;
import org.obligor.engine.method.Findings;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.validation.internal.maths.BenchmarkFit;
import org.osgi.service.component.annotations.Component;

/** {@code benchmark_fit}: how closely the final PDs follow benchmark PDs. */
@Component(service = Method.class)
public final class BenchmarkFitMethod extends Standard {
  private static final int FEWEST = 3;
  private static final int MOST_POINTS = 400;

  // As for a fit, one benchmark out of range points to a wrong unit, and must stop the rest.
  private static final Argument BENCHMARK =
      Argument.probability(
              "benchmark",
              "PDs to compare with, such as an agency's; if left out, those that a step of the"
                  + " model is fitted to. Rows may lack one.")
          .with(Trait.OPTIONAL, Trait.FOR_FITTING);

  private static final Result R_SQUARED =
      Result.number(
          "r_squared",
          Range.closed(Double.NEGATIVE_INFINITY, 1),
          "Negative if the PDs are further from the benchmarks than the benchmarks' mean is.");
  private static final Result RANK_CORRELATION =
      Result.number("rank_correlation", Power.SIGNED, "Spearman's, of PDs and benchmarks.");

  private static final Declaration DECLARATION =
      Declaration.of("benchmark_fit", "How closely the final PDs follow benchmark PDs.")
          .arguments(BENCHMARK)
          .results(R_SQUARED, RANK_CORRELATION, Power.ROWS)
          .formula(
              "r_squared = 1 − Σ (benchmark − pd)² / Σ (benchmark − mean benchmark)², over the rows"
                  + " that have a benchmark. No line is fitted first, so a wrong level counts.")
          .assumptions(
              "The benchmarks have the horizon and the default definition of the PDs.",
              "Against the benchmarks that the model was fitted to, the figures flatter it.")
          .build();

  public BenchmarkFitMethod() {
    super(DECLARATION);
  }

  @Override
  public void evaluate(Evidence run, Findings findings) {
    double[] benchmarks =
        run.has(BENCHMARK)
            ? run.numbers(BENCHMARK)
            : run.benchmarks()
                .orElseThrow(() -> new MethodException("no step is fitted to benchmark PDs"));
    double[] pds = run.pds();
    List<Point> pairs =
        IntStream.range(0, run.size())
            .filter(row -> !Double.isNaN(benchmarks[row]))
            .mapToObj(row -> new Point(benchmarks[row], pds[row]))
            .sorted(Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y))
            .toList();
    if (pairs.size() < FEWEST) {
      throw new MethodException(
          "it needs " + FEWEST + " rows with a benchmark, and has " + pairs.size());
    }
    if (!pairs.stream().allMatch(pair -> Range.PROBABILITY.contains(pair.x()))) {
      throw new MethodException("a benchmark lies outside 0 to 100%; check the column's unit");
    }
    BenchmarkFit fit =
        BenchmarkFit.of(
            pairs.stream().mapToDouble(Point::y).toArray(),
            pairs.stream().mapToDouble(Point::x).toArray());
    if (Double.isNaN(fit.rSquared())) {
      throw new MethodException("all benchmarks are equal");
    }
    findings.set(R_SQUARED, fit.rSquared());
    findings.set(RANK_CORRELATION, fit.rankCorrelation());
    findings.set(Power.ROWS, pairs.size());
    int step = (pairs.size() - 1) / MOST_POINTS + 1;
    findings.show(
        Agreement.chart(
            "PD against benchmark" + (step == 1 ? "" : ", one row in " + step),
            "Benchmark",
            "PD",
            IntStream.iterate(0, i -> i < pairs.size(), i -> i + step)
                .mapToObj(pairs::get)
                .toList()));
  }
}
