package org.obligor.structural.internal.maths.climate;

import org.obligor.engine.maths.Normal;
import org.obligor.engine.method.Range;

/**
 * A firm in Merton's model whose assets are known.
 *
 * @param assets 0 if a shock has taken them all
 * @param volatility annual, of the assets
 * @param debt due at the horizon
 * @param drift the expected growth of the assets a year, continuously compounded
 * @param horizon in years
 */
public record Firm(double assets, double volatility, double debt, double drift, double horizon) {
  public Firm {
    Checks.require("asset value", assets, Range.NOT_NEGATIVE);
    Checks.require("volatility", volatility, Range.POSITIVE);
    Checks.require("debt", debt, Range.NOT_NEGATIVE);
    Checks.require("drift", drift, Range.FINITE);
    Checks.require("horizon", horizon, Range.POSITIVE);
  }

  /** Infinite for a firm without debt. */
  public double distanceToDefault() {
    return logCover() / Math.sqrt(variance());
  }

  /** The probability that the assets end below the debt. */
  public double pd() {
    return Normal.cdf(-distanceToDefault());
  }

  /**
   * The largest share of its assets that the firm can lose at once and keep its PD within a limit.
   * Negative if the PD is above the limit already, and infinite for a firm without debt.
   */
  public double bearableShock(double limit) {
    Checks.require("limit", limit, new Range(0, false, 1, false));
    return debt == 0
        ? Double.POSITIVE_INFINITY
        : -Math.expm1(-Normal.quantile(limit) * Math.sqrt(variance()) - logCover());
  }

  /** The expected log of assets over debt at the horizon. */
  double logCover() {
    return debt == 0
        ? Double.POSITIVE_INFINITY
        : Math.log(assets / debt) + drift * horizon - variance() / 2;
  }

  /** Of the log of the assets at the horizon. */
  double variance() {
    return volatility * volatility * horizon;
  }
}
