package org.obligor.scorecard.internal.maths;

import java.util.List;
import org.obligor.engine.method.MethodException;

/** Fills each gap with the median of its column. NaN stands for a gap. */
public final class MedianImputer {
  private final double[] medians;

  private MedianImputer(double[] medians) {
    Figures.requireNoInfinity(medians);
    this.medians = medians;
  }

  /** Learns from a sample, given as one array per column. */
  public static MedianImputer fit(List<double[]> columns) {
    return new MedianImputer(columns.stream().mapToDouble(Samples::median).toArray());
  }

  /** Restores an imputer from its {@link #medians}. */
  public static MedianImputer of(double... medians) {
    return new MedianImputer(medians.clone());
  }

  /** One per column; NaN for a column that had no values. */
  public double[] medians() {
    return medians.clone();
  }

  /**
   * Fills the gaps of one row in place. A column without a median stays missing.
   *
   * @throws MethodException if there are gaps and none can be filled
   */
  public void fill(double[] figures) {
    Figures.requireRow(figures, medians.length);
    int gaps = Figures.gaps(figures);
    for (int column = 0; column < figures.length; column++) {
      if (Double.isNaN(figures[column])) {
        figures[column] = medians[column];
      }
    }
    if (gaps > 0 && Figures.gaps(figures) == gaps) {
      throw new MethodException("no row of the fitted sample has this figure, so it has no median");
    }
  }
}
