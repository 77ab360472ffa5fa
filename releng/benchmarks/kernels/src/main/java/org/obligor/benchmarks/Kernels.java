package org.obligor.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.forecast.internal.maths.Garch;
import org.obligor.forecast.internal.maths.GarchFit;
import org.obligor.scorecard.internal.maths.KnnImputer;
import org.obligor.structural.internal.maths.EquityHistory;
import org.obligor.structural.internal.maths.IterativeMerton;
import org.obligor.structural.internal.maths.Merton;
import org.obligor.structural.internal.maths.Volatility;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time for one obligor in each inner loop. Simulated cases take turns, lest one be learned. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class Kernels {
  private static final int CASES = 1 << 10;
  private static final int SAMPLE = 50_000;
  private static final int FIGURES = 9;
  private static final IterativeMerton ITERATION =
      new IterativeMerton(Volatility.Returns.LOG, Volatility.Divisor.N_MINUS_ONE);

  private final Random random = new Random(1);
  private final double[] volatilities = random.doubles(CASES, 0.15, 0.9).toArray();
  private final double[] debts = cases(i -> Math.exp(random.nextGaussian(-0.3, 0.9)));
  private final List<EquityHistory> histories = list(CASES, this::history);
  private final List<double[]> returns = list(CASES, i -> clusteredReturns());
  private final List<double[]> statements = list(SAMPLE, i -> statement());
  private final KnnImputer neighbours =
      KnnImputer.fit(
          list(FIGURES, figure -> statements.stream().mapToDouble(row -> row[figure]).toArray()),
          5);
  private int turn;

  private static double[] cases(IntToDoubleFunction each) {
    return IntStream.range(0, CASES).mapToDouble(each).toArray();
  }

  private static <T> List<T> list(int size, IntFunction<T> each) {
    return IntStream.range(0, size).mapToObj(each).toList();
  }

  private EquityHistory history(int firm) {
    double[] equity = new double[253];
    double[] debt = new double[equity.length];
    Arrays.fill(debt, debts[firm]);
    equity[0] = 1;
    for (int day = 1; day < equity.length; day++) {
      equity[day] = equity[day - 1] * Math.exp(random.nextGaussian(0, volatilities[firm] / 16));
    }
    return new EquityHistory(equity, debt, 0.03, 1, 252);
  }

  private double[] clusteredReturns() {
    double[] series = new double[1000];
    double variance = 4e-4;
    for (int day = 0; day < series.length; day++) {
      series[day] = random.nextGaussian(0, Math.sqrt(variance));
      variance = 4e-5 + 0.1 * series[day] * series[day] + 0.8 * variance;
    }
    return series;
  }

  private double[] statement() {
    double size = random.nextGaussian();
    return random.doubles(FIGURES, -0.7, 0.7).map(own -> Math.exp(size + own)).toArray();
  }

  private int next() {
    turn = (turn + 1) % CASES;
    return turn;
  }

  @Benchmark
  public double merton() {
    int firm = next();
    return Merton.solve(1, volatilities[firm], debts[firm], 0.03, 1).pd();
  }

  @Benchmark
  public IterativeMerton.Estimate iterativeMertonOn253Days() {
    return ITERATION.estimate(histories.get(next()));
  }

  @Benchmark
  public GarchFit garchOn1000Days() {
    return GarchFit.of(returns.get(next()), false, Garch.Start.SAMPLE);
  }

  @Benchmark
  public double[] neighboursAmong50000() {
    double[] figures = statements.get(next()).clone();
    figures[turn % FIGURES] = Double.NaN;
    neighbours.fill(figures);
    return figures;
  }

  @Benchmark
  public String spellNumber() {
    return Numbers.roundTrip(debts[next()]);
  }
}
