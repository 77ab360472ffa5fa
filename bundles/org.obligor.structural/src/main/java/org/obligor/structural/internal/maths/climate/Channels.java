package org.obligor.structural.internal.maths.climate;

import org.obligor.engine.method.Range;

/**
 * What climate risk does to a firm, jumps aside.
 *
 * @param shock the share of the assets lost at once; from 1 up, all are lost
 * @param dependency on nature, from 0 to 1: it discounts the assets by exp(−dependency)
 * @param carbonDrift taken off the annual growth of the assets
 * @param addedVolatility of a further source of risk, independent of the firm's own
 */
public record Channels(
    double shock, double dependency, double carbonDrift, double addedVolatility) {
  public Channels {
    Checks.require("shock", shock, Range.NOT_NEGATIVE);
    Checks.require("dependency", dependency, Range.PROBABILITY);
    Checks.require("carbon drift", carbonDrift, Range.FINITE);
    Checks.require("added volatility", addedVolatility, Range.NOT_NEGATIVE);
  }

  /** The firm after all four effects. */
  public Firm on(Firm firm) {
    return new Firm(
        firm.assets() * Math.max(0, 1 - shock) * Math.exp(-dependency),
        Math.hypot(firm.volatility(), addedVolatility),
        firm.debt(),
        firm.drift() - carbonDrift,
        firm.horizon());
  }
}
