package org.obligor.structural.internal.maths;

import java.util.Arrays;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.obligor.engine.method.MethodException;

/**
 * The asset volatility and drift under which a history of equity is likeliest (Duan, 1994).
 *
 * @param assets on the last day
 * @param drift their mean annual return, continuously compounded
 */
public record Duan(Assets assets, double drift, double logLikelihood) {
  /** The search goes this many times below and above the iterative estimate. */
  private static final double REACH = 30;

  public static Duan estimate(EquityHistory history) {
    double start =
        new IterativeMerton(Volatility.Returns.LOG, Volatility.Divisor.N)
            .estimate(history)
            .assets()
            .volatility();
    double[] assets = history.equity();
    double reach = Math.log(REACH);
    double best =
        new BrentOptimizer(1e-9, 1e-9)
            .optimize(
                new MaxEval(1000),
                new UnivariateObjectiveFunction(
                    shift -> at(history, start * Math.exp(shift), assets).logLikelihood),
                GoalType.MAXIMIZE,
                new SearchInterval(-reach, reach, 0))
            .getPoint();
    if (Math.abs(best) > 0.99 * reach) {
      throw new MethodException(
          "the likelihood has no maximum; check that equity and debt are in one unit");
    }
    Duan found = at(history, start * Math.exp(best), assets);
    double units = Arrays.stream(history.equity()).skip(1).map(Math::log).sum();
    return new Duan(found.assets, found.drift, found.logLikelihood - units);
  }

  // With the best drift for this volatility. The likelihood is that of the log of the equity, in
  // which the money unit drops out.
  private static Duan at(EquityHistory history, double volatility, double[] assets) {
    history.imply(volatility, assets);
    double[] equity = history.equity();
    double[] changes = Volatility.changes(assets, Volatility.Returns.LOG);
    double mean = Arrays.stream(changes).average().orElseThrow();
    double variance = volatility * volatility / history.daysPerYear();
    double sum = -changes.length / 2.0 * Math.log(2 * Math.PI * variance);
    for (int day = 1; day < assets.length; day++) {
      double surprise = changes[day - 1] - mean;
      sum -=
          surprise * surprise / (2 * variance)
              + Math.log(assets[day] / equity[day] * history.delta(day, assets[day], volatility));
    }
    return new Duan(
        new Assets(assets[assets.length - 1], volatility),
        mean * history.daysPerYear() + volatility * volatility / 2,
        sum);
  }
}
