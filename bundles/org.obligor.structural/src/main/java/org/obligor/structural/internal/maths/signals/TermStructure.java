package org.obligor.structural.internal.maths.signals;

import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.math3.util.FastMath;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;
import org.obligor.statistical.internal.maths.Link;

/** Cumulative PDs up to five years, from a one-year PD and a line in the log-odds per horizon. */
public record TermStructure(List<Line> lines) {
  /** The longest horizon, in years. */
  public static final int LONGEST = 5;

  /** The log-odds at a horizon are intercept + slope × the log-odds at one year. */
  public record Line(int years, double intercept, double slope) {
    public Line {
      Domain.require("the intercept", intercept, Range.FINITE);
      if (!Range.POSITIVE.contains(slope)) {
        throw new MethodException(
            "the %s-year default rates do not rise with the one-year rates".formatted(years));
      }
    }

    /** By least squares, over the ratings whose cumulative rate is above 0. */
    public static Line fit(int years, double[] smoothedOneYear, double[] cumulative) {
      if (cumulative.length != smoothedOneYear.length) {
        throw new MethodException(
            "there are %s ratings, but %s default rates for %s years"
                .formatted(smoothedOneYear.length, cumulative.length, years));
      }
      SimpleRegression line = new SimpleRegression();
      for (int i = 0; i < cumulative.length; i++) {
        Domain.require("a cumulative default rate", cumulative[i], Domain.BELOW_1);
        if (cumulative[i] > 0) {
          line.addData(Link.LOGIT.index(smoothedOneYear[i]), Link.LOGIT.index(cumulative[i]));
        }
      }
      if (line.getN() < 2) {
        throw new MethodException(
            "it needs at least 2 default rates above 0 for %s years".formatted(years));
      }
      return new Line(years, line.getIntercept(), line.getSlope());
    }

    public double pd(double oneYear) {
      return Link.LOGIT.pd(intercept + slope * Link.LOGIT.index(oneYear));
    }
  }

  /** The horizons rise from beyond one year to five. */
  public TermStructure {
    lines = List.copyOf(lines);
    int years = 1;
    for (Line line : lines) {
      Domain.require("each horizon", line.years, Range.closed(years + 1, LONGEST));
      years = line.years;
    }
    if (years != LONGEST) {
      throw new MethodException("the last horizon must be five years");
    }
  }

  /** Never falls as the horizon or the PD rises. Between the lines the hazard is constant. */
  public double cumulative(double oneYear, double horizon) {
    Domain.require("the PD", oneYear, Range.PROBABILITY);
    Domain.require("the horizon", horizon, Range.closed(1, LONGEST));
    double before = oneYear;
    int from = 1;
    for (Line line : lines) {
      double next = Math.max(before, line.pd(oneYear));
      if (horizon < line.years) {
        return between(before, next, (horizon - from) / (line.years - from));
      }
      before = next;
      from = line.years;
    }
    return before;
  }

  /** Whether a line gives no more than a shorter horizon does, so that the curve stays level. */
  public boolean levelsOff(double oneYear) {
    double before = oneYear;
    for (Line line : lines) {
      double next = line.pd(oneYear);
      if (next <= before) {
        return oneYear > 0 && oneYear < 1;
      }
      before = next;
    }
    return false;
  }

  private static double between(double before, double next, double part) {
    if (part == 0 || before == next) {
      return before;
    }
    double logSurvival = (1 - part) * FastMath.log1p(-before) + part * FastMath.log1p(-next);
    return Math.min(next, Math.max(before, -FastMath.expm1(logSurvival)));
  }
}
