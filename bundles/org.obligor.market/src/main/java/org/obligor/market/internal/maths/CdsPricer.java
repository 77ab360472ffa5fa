package org.obligor.market.internal.maths;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.obligor.engine.maths.Decimals;
import org.obligor.engine.method.MethodException;

/** Values credit default swaps with defaults in the middle of each premium period. */
public record CdsPricer(PremiumSchedule schedule, ZeroCurve rates, double recovery) {
  /** Nobody survives a day at this rate, so a higher one changes no price. */
  private static final double CERTAIN_DEFAULT = 1e6;

  private static final double LONGEST_TENOR = 100;

  /** The premium at which a swap is worth nothing. */
  public double parSpread(HazardCurve curve, double tenor) {
    return new Swap(tenor).parSpread(curve);
  }

  /**
   * The curve on which each quote is a par spread. The tenors may come in any order.
   *
   * @throws MethodException naming the first tenor that no hazard can fit
   */
  public HazardCurve bootstrap(double[] tenors, double[] spreads) {
    if (tenors.length != spreads.length || tenors.length == 0) {
      throw new MethodException("a curve needs at least one quote, and a spread for each tenor");
    }
    List<Integer> order =
        IntStream.range(0, tenors.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> tenors[i]))
            .toList();
    double[] ends = new double[tenors.length];
    double[] hazards = new double[tenors.length];
    for (int i = 0; i < ends.length; i++) {
      double tenor = tenors[order.get(i)];
      double spread = spreads[order.get(i)];
      HazardCurve.requireValid(spread, recovery);
      Swap swap = new Swap(tenor);
      ends[i] = swap.periods.get(swap.periods.size() - 1).end();
      if (i > 0 && ends[i] <= ends[i - 1]) {
        throw new MethodException("the tenor " + Tenors.name(tenor) + " is quoted twice");
      }
      int last = i;
      double[] times = Arrays.copyOf(ends, i + 1);
      hazards[i] =
          solve(
              hazard -> {
                double[] trial = Arrays.copyOf(hazards, last + 1);
                trial[last] = hazard;
                return swap.parSpread(new HazardCurve(times, trial));
              },
              tenor,
              spread);
    }
    return new HazardCurve(ends, hazards);
  }

  private double solve(DoubleUnaryOperator parSpread, double tenor, double spread) {
    double least = parSpread.applyAsDouble(0);
    if (least > spread * (1 + 1e-12)) {
      throw unfitted(
          tenor,
          spread,
          "the shorter tenors alone imply " + bp(least) + ", so its hazard would be negative");
    }
    if (least >= spread) {
      return 0;
    }
    double low = 0;
    double high = 2 * spread / (1 - recovery);
    for (; !(parSpread.applyAsDouble(high) >= spread); high *= 2) {
      if (high > CERTAIN_DEFAULT) {
        throw unfitted(
            tenor,
            spread,
            "even certain default gives only "
                + bp(parSpread.applyAsDouble(high))
                + " at a recovery of "
                + Decimals.percent(recovery));
      }
      low = high;
    }
    return new BrentSolver(1e-15, Double.MIN_NORMAL, 0)
        .solve(10_000, hazard -> parSpread.applyAsDouble(hazard) - spread, low, high);
  }

  private static MethodException unfitted(double tenor, double spread, String why) {
    return new MethodException(
        "the " + Tenors.name(tenor) + " quote of " + bp(spread) + " cannot be fitted: " + why);
  }

  private static String bp(double spread) {
    return Decimals.exact(Math.rint(spread * 1e6) / 100) + " bp";
  }

  /** A swap of one tenor, with its discount factors. */
  private final class Swap {
    private final List<PremiumSchedule.Period> periods;
    private final double[] atMiddle;
    private final double[] atEnd;

    Swap(double tenor) {
      if (!(tenor >= 1 / 366.0 && tenor <= LONGEST_TENOR)) {
        throw new MethodException(
            "a tenor must be from a day to 100 years, but one is " + Tenors.name(tenor));
      }
      periods = schedule.periods(tenor);
      atMiddle = periods.stream().mapToDouble(period -> rates.discount(period.middle())).toArray();
      atEnd = periods.stream().mapToDouble(period -> rates.discount(period.end())).toArray();
    }

    double parSpread(HazardCurve curve) {
      double protection = 0;
      double premiums = 0;
      double before = 0;
      double alive = 1;
      for (int i = 0; i < atEnd.length; i++) {
        PremiumSchedule.Period period = periods.get(i);
        double cumulative = curve.cumulative(period.end());
        double defaults = -alive * Math.expm1(before - cumulative) * atMiddle[i];
        alive = Math.exp(-cumulative);
        before = cumulative;
        protection += defaults;
        premiums += period.accrual() * alive * atEnd[i] + period.accrualToMiddle() * defaults;
      }
      return (1 - recovery) * protection / premiums;
    }
  }
}
