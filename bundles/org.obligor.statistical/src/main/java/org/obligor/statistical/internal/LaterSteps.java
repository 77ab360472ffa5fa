package org.obligor.statistical.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.obligor.engine.method.RowFunction;
import org.obligor.engine.method.Sample;
import org.obligor.statistical.internal.maths.CalibrationCurve;
import org.obligor.statistical.internal.maths.Radix;

/** What the rest of the model does to the PDs of a calibration that is being fitted. */
final class LaterSteps {
  // Small shifts first: large ones may make rows fail, but alone get past a floor that holds all.
  private static final double[] PROBES = {1, -1, 8, -8, 30};

  private final Sample sample;
  private final Function<CalibrationCurve, RowFunction> trial;
  private final double[] incoming;
  private final int[] rows;
  private final Map<CalibrationCurve, double[]> tried = new HashMap<>();

  LaterSteps(
      Sample sample,
      double[] incoming,
      double[] outcomes,
      Function<CalibrationCurve, RowFunction> trial) {
    this.sample = sample;
    this.incoming = incoming;
    this.trial = trial;
    rows =
        IntStream.range(0, incoming.length)
            .filter(row -> !Double.isNaN(incoming[row] + outcomes[row]))
            .toArray();
  }

  private double[] finalPds(CalibrationCurve curve) {
    return tried.computeIfAbsent(curve, key -> sample.finalPds(trial.apply(key)));
  }

  /** Over the rows that get a final PD; NaN if none does. */
  double mean(CalibrationCurve curve) {
    double[] pds = finalPds(curve);
    double[] known = new double[rows.length];
    int count = 0;
    for (int row : rows) {
      if (!Double.isNaN(pds[row])) {
        known[count++] = pds[row];
      }
    }
    // Sorted, so that the sum rounds alike for any order of the rows.
    Radix.sort(known, count);
    return Arrays.stream(known, 0, count).average().orElse(Double.NaN);
  }

  /** Whether some row's final PD is the calibrated one itself. */
  boolean passOn(CalibrationCurve curve) {
    double[] pds = finalPds(curve);
    return Arrays.stream(rows)
        .anyMatch(row -> pds[row] > 0 && pds[row] < 1 && same(pds[row], curve.pd(incoming[row])));
  }

  /** Whether some row's final PD moves with the curve. */
  boolean follow(CalibrationCurve curve) {
    double[] before = finalPds(curve);
    return passOn(curve)
        || Arrays.stream(PROBES)
            .mapToObj(probe -> finalPds(curve.withShift(curve.shift() + probe)))
            .anyMatch(
                after ->
                    Arrays.stream(rows)
                        .anyMatch(
                            row ->
                                !Double.isNaN(before[row] + after[row])
                                    && !same(before[row], after[row])));
  }

  private static boolean same(double a, double b) {
    return Math.abs(a - b) <= 1e-9 * Math.max(a, b);
  }
}
