package org.obligor.engine.internal.column;

/** The one definition of a quantile for all that describes a column. */
public final class Quantiles {
  private Quantiles() {}

  /** Interpolates as spreadsheets do, except towards infinity. There is at least one value. */
  public static double of(double[] sorted, double share) {
    double position = share * (sorted.length - 1);
    double below = sorted[(int) Math.floor(position)];
    double gap = sorted[(int) Math.ceil(position)] - below;
    return Double.isFinite(gap) ? below + gap * (position % 1) : sorted[(int) Math.round(position)];
  }
}
