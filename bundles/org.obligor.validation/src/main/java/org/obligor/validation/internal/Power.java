package org.obligor.validation.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Evidence;
import org.obligor.engine.method.Exhibit.Chart;
import org.obligor.engine.method.Exhibit.Curve;
import org.obligor.engine.method.Exhibit.Heading;
import org.obligor.engine.method.Exhibit.Point;
import org.obligor.engine.method.Exhibit.Style;
import org.obligor.engine.method.Findings;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.validation.internal.maths.Discrimination;
import org.obligor.validation.internal.maths.Estimate;

/** The results and charts of every statistic that measures a ranking. */
final class Power {
  /** Below this the normal approximation is rough, as a rule of thumb. */
  private static final int FEW = 30;

  private static final double TOO_GOOD = 0.99;

  static final Range SIGNED = Range.closed(-1, 1);

  static final Argument CONFIDENCE =
      Constants.number(
              "confidence", new Range(0, false, 1, false), "The level of the AUC's interval.")
          .orElse(0.95);

  static final Result ACCURACY_RATIO =
      Result.number(
          "accuracy_ratio", SIGNED, "2 × auc − 1: 0 for chance and 1 for a perfect ranking.");
  static final Result AUC =
      Result.number("auc", Range.PROBABILITY, "The area under the ROC curve.");
  static final Result AUC_LOW =
      Result.number("auc_low", Range.PROBABILITY, "The lower end of DeLong's interval.");
  static final Result AUC_HIGH =
      Result.number("auc_high", Range.PROBABILITY, "The upper end of DeLong's interval.");
  static final Result KS =
      Result.number("ks", Range.PROBABILITY, "The Kolmogorov-Smirnov statistic.");
  static final Result BRIER =
      Result.number(
          "brier",
          Range.PROBABILITY,
          "The mean squared difference of PD and outcome; missing for a score that leaves the range"
              + " from 0 to 1.");
  static final Result ROWS =
      Result.number("rows", Range.NOT_NEGATIVE, "The rows that were judged.");
  static final Result DEFAULTS =
      Result.number("defaults", Range.NOT_NEGATIVE, "The defaults among them.");

  private Power() {}

  /** The shared results, followed by a statistic's own. */
  static Result[] results(Result... own) {
    return Stream.concat(
            Stream.of(ACCURACY_RATIO, AUC, AUC_LOW, AUC_HIGH, KS, BRIER, ROWS, DEFAULTS),
            Stream.of(own))
        .toArray(Result[]::new);
  }

  static void report(Discrimination power, Evidence run, Findings findings) {
    Estimate auc = power.estimate();
    double margin = auc.margin(Constants.read(run, CONFIDENCE));
    findings.set(ACCURACY_RATIO, power.accuracyRatio());
    findings.set(AUC, auc.value());
    findings.set(AUC_LOW, Math.max(0, auc.value() - margin));
    findings.set(AUC_HIGH, Math.min(1, auc.value() + margin));
    findings.set(KS, power.ks());
    findings.set(BRIER, power.brier());
    findings.set(ROWS, power.rows());
    findings.set(DEFAULTS, power.defaults());
    warnOfDoubt(power, auc, findings);
  }

  static void warnOfDoubt(Discrimination power, Estimate auc, Findings findings) {
    if (auc.value() > TOO_GOOD && power.defaults() >= FEW) {
      findings.warn("the ranking is all but perfect; check that no input gives the outcome away");
    }
    if (Double.isNaN(auc.standardError())) {
      findings.warn("the rows are too few or too regular to give the AUC a standard error");
    } else if (power.defaults() < FEW) {
      findings.warn(
          "with only " + power.defaults() + " defaults, the AUC's standard error is rough");
    }
  }

  /** The CAP and ROC charts of two scores, or of one. */
  static void draw(List<Map.Entry<String, Discrimination>> scores, Findings findings) {
    Discrimination first = scores.get(0).getValue();
    Point start = new Point(0, 0);
    Point end = new Point(1, 1);
    Curve chance = new Curve("Chance", Style.GUIDE, List.of(start, end));
    Point corner = new Point((double) first.defaults() / first.rows(), 1);
    List<Curve> cap = new ArrayList<>();
    List<Curve> roc = new ArrayList<>();
    for (Map.Entry<String, Discrimination> score : scores) {
      cap.add(new Curve(score.getKey(), Style.LINE, score.getValue().cap()));
      roc.add(new Curve(score.getKey(), Style.LINE, score.getValue().roc()));
    }
    Collections.addAll(cap, new Curve("Perfect", Style.GUIDE, List.of(start, corner, end)), chance);
    roc.add(chance);
    Heading caught = Heading.percent("Defaults");
    findings.show(new Chart("CAP curve", Heading.percent("All rows, riskiest first"), caught, cap));
    findings.show(
        new Chart("ROC curve", Heading.percent("Other rows, riskiest first"), caught, roc));
  }
}
