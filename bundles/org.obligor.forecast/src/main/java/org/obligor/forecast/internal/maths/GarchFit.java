package org.obligor.forecast.internal.maths;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.obligor.engine.method.MethodException;

/** The GARCH(1,1) process of the highest likelihood, and what kind of maximum that is. */
public record GarchFit(Garch process, Maximum maximum) {
  /** With fewer returns, no fit is tried. */
  public static final int FEWEST_RETURNS = 30;

  /** The 95% point of chi-squared with two degrees of freedom. */
  private static final double SIGNIFICANT = 5.99;

  /** Returns are hardly correlated from day to day, and prices almost fully. */
  private static final double LIKE_PRICES = 0.8;

  /** Where the likelihood is highest. */
  public enum Maximum {
    /** At a stationary process. */
    PROPER,
    /** Where the variance drifts, but not significantly: the best stationary maximum is taken. */
    RUNNER_UP,
    /** Nowhere significantly above a constant variance, which is taken. */
    CONSTANT,
    /** Where omega or alpha is 0, so that the variance follows a trend. */
    TREND
  }

  /**
   * Fits by maximum likelihood. The unit of the returns does not matter.
   *
   * @param withMean whether a constant mean is fitted too; if not, it is 0
   * @throws MethodException if the returns are few, constant or not stationary
   */
  public static GarchFit of(double[] returns, boolean withMean, Garch.Start start) {
    check(returns);
    double centre = withMean ? Arrays.stream(returns).sum() / returns.length : 0;
    double unit = Math.sqrt(Garch.meanSquare(returns, centre));
    double[] scaled = new double[returns.length];
    for (int day = 0; day < scaled.length; day++) {
      scaled[day] = (returns[day] - centre) / unit;
    }
    GarchFit fit = choose(new GarchSearch(scaled, withMean, start));
    Garch found = fit.process;
    Garch process =
        new Garch(
            centre + found.mean() * unit, found.omega() * unit * unit, found.alpha(), found.beta());
    process.longRunVariance();
    return new GarchFit(process, fit.maximum);
  }

  // Without clustering the likelihood is nearly flat, and mere noise can put its top at an edge.
  private static GarchFit choose(GarchSearch search) {
    List<GarchLikelihood> maxima = search.maxima();
    GarchLikelihood best = maxima.get(0);
    if (isProper(best)) {
      return new GarchFit(process(best), Maximum.PROPER);
    }
    Optional<GarchLikelihood> next = maxima.stream().filter(GarchFit::isProper).findFirst();
    GarchLikelihood other = next.orElseGet(search::constant);
    if (other.loss() - best.loss() < SIGNIFICANT) {
      return new GarchFit(process(other), next.isPresent() ? Maximum.RUNNER_UP : Maximum.CONSTANT);
    }
    return new GarchFit(process(best), Maximum.TREND);
  }

  private static boolean isProper(GarchLikelihood maximum) {
    Garch process = process(maximum);
    return process.omega() > GarchSearch.LEAST_OMEGA
        && process.alpha() > 0
        && process.persistence() < 1;
  }

  private static Garch process(GarchLikelihood maximum) {
    double[] point = maximum.point();
    return new Garch(
        point[GarchLikelihood.MEAN],
        point[GarchLikelihood.OMEGA],
        point[GarchLikelihood.ALPHA],
        point[GarchLikelihood.BETA]);
  }

  private static void check(double[] returns) {
    if (returns.length < FEWEST_RETURNS) {
      throw new MethodException(
          "it needs at least " + FEWEST_RETURNS + " returns, but has " + returns.length);
    }
    if (!LjungBox.varies(returns)) {
      throw new MethodException(
          "the returns have zero variance: all "
              + returns.length
              + " are the same, as for a suspended share");
    }
    double average = Arrays.stream(returns).sum() / returns.length;
    if (LjungBox.autocorrelations(returns, 1)[0] > LIKE_PRICES
        || average * average > Garch.meanSquare(returns, average) * 25) {
      throw new MethodException(
          "the series is not stationary around 0: it looks like prices, not returns; use"
              + " log_returns");
    }
  }
}
