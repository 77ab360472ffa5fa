package org.obligor.structural.internal.maths;

import org.obligor.engine.maths.Normal;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;

/** Merton's model, in which equity is a call on the firm's assets struck at its debt. */
public final class Merton {
  private Merton() {}

  /**
   * What the market implies about a firm.
   *
   * @param assetValue in the unit of the equity and debt
   * @param assetVolatility annual
   * @param distanceToDefault d2; infinite for a firm without debt
   */
  public record Solution(double assetValue, double assetVolatility, double distanceToDefault) {
    /** The risk-neutral probability that the assets are below the debt at the horizon. */
    public double pd() {
      return Normal.cdf(-distanceToDefault);
    }
  }

  /**
   * Solves the equations for the value and for the volatility of equity together.
   *
   * @param equity market value, above 0
   * @param volatility annual volatility of the equity, above 0
   * @param debt due at the horizon, 0 or more
   * @param rate risk-free, continuously compounded
   * @param horizon in years, above 0
   */
  public static Solution solve(
      double equity, double volatility, double debt, double rate, double horizon) {
    require("equity", equity, Range.POSITIVE);
    require("volatility", volatility, Range.POSITIVE);
    require("debt", debt, Range.NOT_NEGATIVE);
    require("rate", rate, Range.FINITE);
    require("horizon", horizon, Range.POSITIVE);
    if (debt == 0) {
      return new Solution(equity, volatility, Double.POSITIVE_INFINITY);
    }
    double discountedDebt = debt * Math.exp(-rate * horizon);
    double rootHorizon = Math.sqrt(horizon);
    double distance = MertonEquation.root(equity / discountedDebt, volatility * rootHorizon);
    double replicatingAssets = equity + discountedDebt * Normal.cdf(distance);
    double assetVolatility = volatility * (equity / replicatingAssets);
    double assetValue = replicatingAssets / Normal.cdf(distance + assetVolatility * rootHorizon);
    if (!Double.isFinite(assetValue)) {
      throw new MethodException(
          "the equity, debt, volatility, rate and horizon are too extreme for Merton's equations to"
              + " be solved; check their units");
    }
    return new Solution(assetValue, assetVolatility, distance);
  }

  private static void require(String name, double value, Range valid) {
    if (!valid.contains(value)) {
      throw new MethodException(
          "the " + name + " is " + value + ", but must be " + valid.inWords());
    }
  }
}
