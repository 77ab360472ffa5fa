package org.obligor.statistical.internal.maths;

import org.apache.commons.math3.util.FastMath;
import org.obligor.engine.maths.Normal;

/** The distribution function that turns an index into a PD. Both are symmetric about 0. */
public enum Link {
  PROBIT {
    @Override
    public double pd(double index) {
      return Normal.cdf(index);
    }

    @Override
    public double index(double pd) {
      return Normal.quantile(pd);
    }

    @Override
    LogPd logPd(double index) {
      if (index < -30) {
        // The PD is about to underflow, and Mills' series is by now good to 11 digits.
        double s = 1 / (index * index);
        double slope = -index / (1 - s * (1 - 3 * s * (1 - 5 * s * (1 - 7 * s))));
        double value = -index * index / 2 - StrictMath.log(slope * Math.sqrt(2 * Math.PI));
        return new LogPd(value, slope, slope * (slope + index));
      }
      double pd = pd(index);
      double slope = Normal.density(index) / pd;
      return new LogPd(Math.log(pd), slope, slope * (slope + index));
    }
  },

  LOGIT {
    @Override
    public double pd(double index) {
      return 1 / (1 + FastMath.exp(-index));
    }

    @Override
    public double index(double pd) {
      return FastMath.log(pd / (1 - pd));
    }

    @Override
    LogPd logPd(double index) {
      double odds = FastMath.exp(-Math.abs(index));
      return new LogPd(
          Math.min(index, 0) - FastMath.log1p(odds),
          (index > 0 ? odds : 1) / (1 + odds),
          odds / ((1 + odds) * (1 + odds)));
    }
  };

  /** The logarithm of the PD, its derivative by the index, and minus its second derivative. */
  record LogPd(double value, double slope, double curvature) {}

  public abstract double pd(double index);

  /** The inverse of {@link #pd}. */
  public abstract double index(double pd);

  abstract LogPd logPd(double index);
}
