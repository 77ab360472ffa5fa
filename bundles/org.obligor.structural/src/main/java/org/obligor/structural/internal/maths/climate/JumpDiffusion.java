package org.obligor.structural.internal.maths.climate;

import org.obligor.engine.maths.Normal;
import org.obligor.engine.method.MethodException;

/** The probability that assets which diffuse and jump end below the debt, and its derivatives. */
public record JumpDiffusion(double pd, Sensitivities sensitivities) {
  private static final double MOST_JUMPS = 1e6;
  private static final double NEGLIGIBLE = 1e-17;

  /** Sums over the number of jumps until the rest cannot change the PD. */
  public static JumpDiffusion of(Firm firm, Jumps jumps) {
    boolean thesis = jumps.form() == Jumps.Form.THESIS;
    double years = firm.horizon();
    double size = jumps.expectedSize();
    double tilt = thesis ? 1 + size : 1;
    double expected = jumps.intensity() * tilt * years;
    if (expected > MOST_JUMPS) {
      throw new MethodException(
          "more than a million jumps are expected within the horizon; check the intensity");
    }
    double compensated = jumps.form() == Jumps.Form.UNCOMPENSATED ? 0 : 1;
    double compensation = compensated * jumps.intensity() * size;
    Sums sums = new Sums(firm.logCover() - compensation * years, firm.variance(), jumps);
    sums.addAll(expected);

    double byCover = sums.byCover / sums.mass;
    double byVariance = sums.byVariance / sums.mass;
    double byExpected = sums.byExpected / sums.mass;
    // Both the mean and the deviation also act through ln(1 + k).
    double byLogSize =
        -byCover * compensated * jumps.intensity() * years * (1 + size)
            + (thesis ? byExpected * expected : 0);
    double volatility = firm.volatility();
    return new JumpDiffusion(
        sums.pd / sums.mass,
        new Sensitivities(
            byCover,
            byCover * years,
            (2 * byVariance - byCover) * volatility * years,
            -byCover,
            byCover * (firm.drift() - compensation - volatility * volatility / 2)
                + byVariance * volatility * volatility
                + byExpected * jumps.intensity() * tilt,
            (byExpected * tilt - byCover * compensated * size) * years,
            sums.byJumpMean / sums.mass + byLogSize,
            (2 * sums.byJumpVariance / sums.mass + byLogSize) * jumps.deviation()));
  }

  /** Sums with weights relative to that of the likeliest count, which cannot underflow. */
  private static final class Sums {
    private final double cover;
    private final double variance;
    private final Jumps jumps;
    private double mass;
    private double pd;
    private double byCover;
    private double byVariance;
    private double byJumpMean;
    private double byJumpVariance;
    private double byExpected;

    Sums(double cover, double variance, Jumps jumps) {
      this.cover = cover;
      this.variance = variance;
      this.jumps = jumps;
    }

    // Away from the mode the weights fall faster than a geometric series, which bounds the rest.
    // The bound is held against the PD, since a small PD may come from very unlikely counts.
    void addAll(double expected) {
      int mode = (int) expected;
      double weight = 1;
      for (int count = mode; matters(weight, expected / (count + 1)); count++) {
        add(count, weight);
        weight *= expected / (count + 1);
      }
      weight = mode == 0 ? 0 : mode / expected;
      for (int count = mode - 1; count >= 0 && matters(weight, count / expected); count--) {
        add(count, weight);
        weight *= count / expected;
      }
    }

    private boolean matters(double weight, double ratio) {
      return weight >= Double.MIN_NORMAL && weight > NEGLIGIBLE * pd * (1 - ratio);
    }

    private void add(int count, double weight) {
      double spread = spread(count);
      double distance = distance(count);
      double given = Normal.cdf(-distance);
      mass += weight;
      pd += weight * given;
      byExpected += weight * (Normal.cdf(-distance(count + 1)) - given);
      if (Double.isFinite(distance)) {
        double slope = -weight * Normal.density(distance) / spread;
        double widening = -slope * distance / (2 * spread);
        byCover += slope;
        byVariance += widening;
        byJumpMean += count * slope;
        byJumpVariance += count * widening;
      }
    }

    private double distance(int count) {
      return (cover + count * jumps.mean()) / spread(count);
    }

    private double spread(int count) {
      return Math.sqrt(variance + count * jumps.deviation() * jumps.deviation());
    }
  }
}
