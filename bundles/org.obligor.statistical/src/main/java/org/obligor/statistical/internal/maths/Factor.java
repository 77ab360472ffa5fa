package org.obligor.statistical.internal.maths;

import org.obligor.engine.method.MethodException;

/**
 * A numeric factor of a {@link FactorModel}.
 *
 * @param ranked whether its values come with a percentile and a slope, as a transform's do
 * @param deviation the standard deviation in the sample; 0 for a factor that was left out as flat
 */
public record Factor(String name, boolean ranked, double mean, double deviation) {
  // One percentile point at the centre of a normal distribution, in standard deviations.
  private static final double POINT = Math.sqrt(2 * Math.PI) / 100;

  public Factor {
    if (!Double.isFinite(mean) || !Double.isFinite(deviation) || deviation < 0) {
      throw new MethodException(name + " must have a finite mean and standard deviation");
    }
  }

  /** What products multiply: 0 in the middle, for a missing percentile, and if it is flat. */
  double position(double value, double percentile) {
    if (deviation == 0 || (ranked && Double.isNaN(percentile))) {
      return 0;
    }
    return ranked ? (percentile - 50) / 50 : (value - mean) / deviation;
  }

  /** The change of the value per percentile point; nothing moves a missing ratio. */
  double valueStep(double slope) {
    return !ranked ? POINT * deviation : Double.isNaN(slope) ? 0 : slope;
  }

  /** The change of the position per percentile point. */
  double positionStep(double percentile) {
    return !ranked ? POINT : Double.isNaN(percentile) ? 0 : 1.0 / 50;
  }
}
