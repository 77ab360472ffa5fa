package org.obligor.statistical.internal.maths;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.obligor.engine.maths.Decimals;
import org.obligor.engine.method.MethodException;

/** Learns how default rates follow a PD, and shifts that curve to a central tendency. */
public final class Calibration {
  // In log-odds per log-odds. Level stretches would tie obligors that the PD tells apart.
  private static final double LEAST_SLOPE = 0.1;

  // Further out, a few extreme PDs would use up the nodes.
  private static final double TAIL_PERCENT = 0.1;
  private static final double WIDEST_LOG_ODDS = 25;
  private static final double WIDEST_SHIFT = 64;
  private static final int OBSERVED_GROUPS = 20;

  private final Tally tally;
  private final CalibrationCurve curve;

  /** Rows with a NaN are left out. */
  public Calibration(double[] pds, double[] outcomes) {
    tally = new Tally(pds, outcomes);
    tally.present().requireEnough();
    double from = logOddsAt(TAIL_PERCENT);
    double to = logOddsAt(100 - TAIL_PERCENT);
    double margin = Math.max(0, 1 - (to - from)) / 2;
    Smoother smoother =
        new Smoother(tally, i -> Link.LOGIT.index(tally.value(i)), from - margin, to + margin);
    double[] least = MathArrays.scale(LEAST_SLOPE, smoother.nodes());
    double[] excess =
        Isotonic.rising(MathArrays.ebeSubtract(smoother.logOdds(1), least), smoother.weights());
    curve =
        new CalibrationCurve(new Polyline(smoother.nodes(), MathArrays.ebeAdd(excess, least)), 0);
  }

  private double logOddsAt(double percentile) {
    double logOdds = Link.LOGIT.index(tally.value(tally.indexAt(percentile)));
    return Math.max(-WIDEST_LOG_ODDS, Math.min(WIDEST_LOG_ODDS, logOdds));
  }

  public Outcomes sample() {
    return tally.present();
  }

  /** The default rates of up to 20 groups, by their mean incoming PD. */
  public Polyline observed() {
    return tally.observedRates(OBSERVED_GROUPS, tally::value);
  }

  /** The curve whose PDs have this mean over the sample. */
  public CalibrationCurve meeting(double centralTendency) {
    double[] survivalOdds = new double[tally.size()];
    Arrays.setAll(survivalOdds, i -> 1 / curve.pd(tally.value(i)) - 1);
    DoubleUnaryOperator mean =
        shift -> {
          double factor = FastMath.exp(-shift);
          double sum = 0;
          for (int i = 0; i < survivalOdds.length; i++) {
            sum += tally.rows(i) / (1 + survivalOdds[i] * factor);
          }
          return sum / sample().rows();
        };
    return curve.withShift(
        solve(mean, centralTendency, 0, "PDs of 0 or 100%, which stay as they are, keep"));
  }

  /**
   * The curve under which the PDs have this mean after later steps, such as floors.
   *
   * @param start the curve to shift
   * @param finalMean the mean after those steps, under a curve
   */
  public static CalibrationCurve meetingAfter(
      CalibrationCurve start,
      double centralTendency,
      ToDoubleFunction<CalibrationCurve> finalMean) {
    return start.withShift(
        solve(
            shift -> finalMean.applyAsDouble(start.withShift(shift)),
            centralTendency,
            start.shift(),
            "a floor, a ceiling or another later step, such as a second calibration without"
                + " mean_of: \"result\", keeps"));
  }

  private static double solve(
      DoubleUnaryOperator mean, double target, double start, String obstacle) {
    // Each trial may run the rest of the model, so none is repeated. In log-odds the mean is nearly
    // linear in the shift, so few are needed.
    Map<Double, Double> means = new HashMap<>();
    UnivariateFunction miss =
        shift -> {
          double reached = means.computeIfAbsent(shift, mean::applyAsDouble);
          if (Double.isNaN(reached)) {
            throw new MethodException(
                "no row of its sample gets a final PD; if that needs two calibrations, give each"
                    + " mean_of: \"result\"");
          }
          return Math.max(
              -1e3, Math.min(1e3, Link.LOGIT.index(reached) - Link.LOGIT.index(target)));
        };
    double first = miss.value(start);
    if (Math.abs(first) <= 1e-12) {
      return start;
    }
    double near = start;
    double far = start - 1.5 * first;
    while (miss.value(far) * first > 0) {
      if (Math.abs(far - start) > WIDEST_SHIFT) {
        throw new MethodException(
            "the central tendency of %s is out of reach: %s the mean PD at %s or %s"
                .formatted(
                    Decimals.percent(target),
                    obstacle,
                    Decimals.percent(requireNonNull(means.get(far))),
                    first > 0 ? "more" : "less"));
      }
      near = far;
      far = start + 4 * (far - start);
    }
    double shift =
        new BrentSolver(1e-15, 1e-13, 1e-12)
            .solve(500, miss, Math.min(near, far), Math.max(near, far));
    if (Math.abs(miss.value(shift)) > 1e-9) {
      throw new MethodException(
          "the central tendency of %s is out of reach: a later step makes the mean PD jump over it"
              .formatted(Decimals.percent(target)));
    }
    return shift;
  }
}
