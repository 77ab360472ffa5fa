package org.obligor.structural.internal.maths.climate;

import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;

/**
 * Jumps of the assets that arrive as a Poisson process, and whose logs are normal.
 *
 * @param intensity the expected number a year
 * @param mean of the log of a jump; negative for a loss
 * @param deviation the standard deviation of that log
 */
public record Jumps(double intensity, double mean, double deviation, Form form) {
  /** No jumps: Merton's plain model. */
  public static final Jumps NONE = new Jumps(0, 0, 0, Form.COMPENSATED);

  /** How the jumps enter the PD. */
  public enum Form {
    /** The drift makes up for them, so they add variance but no expected loss. */
    COMPENSATED,
    /** The drift stays as it is, so they also change the expected assets. */
    UNCOMPENSATED,
    /**
     * Compensated, with the Poisson weights of a call's price, as in Maneschijn (2025). The sum is
     * then not the probability that the assets end below the debt.
     */
    THESIS
  }

  public Jumps {
    Checks.require("intensity", intensity, Range.NOT_NEGATIVE);
    Checks.require("mean jump", mean, Range.FINITE);
    Checks.require("deviation of the jumps", deviation, Range.NOT_NEGATIVE);
    if (!Double.isFinite(Math.exp(mean + deviation * deviation / 2))) {
      throw new MethodException(
          "the jumps are too large to compute; their mean and deviation are shares of the assets,"
              + " not amounts");
    }
  }

  /** k: the share by which one jump is expected to change the assets. */
  public double expectedSize() {
    return Math.expm1(mean + deviation * deviation / 2);
  }

  /** The share by which the jumps change the expected assets over so many years. */
  public double expectedAssetChange(double years) {
    return form == Form.UNCOMPENSATED ? Math.expm1(intensity * expectedSize() * years) : 0;
  }
}
