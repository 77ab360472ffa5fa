package org.obligor.statistical.internal;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.ClosedForm;
import org.obligor.engine.method.Expression;
import org.obligor.engine.method.Result;
import org.obligor.statistical.internal.maths.Bins;
import org.obligor.statistical.internal.maths.CalibrationCurve;
import org.obligor.statistical.internal.maths.Link;
import org.obligor.statistical.internal.maths.Polyline;
import org.obligor.statistical.internal.maths.RatioTransform;
import org.obligor.statistical.internal.maths.WeightOfEvidence;

/** The fitted functions of one number, as closed forms. */
final class CurveForms {
  private CurveForms() {}

  static void transform(RatioTransform transform, ClosedForm form) {
    Expression percentile = along(transform.percentiles(), ratio(form));
    Expression score = along(transform.scores(), percentile);
    double missingRate = transform.missingRate();
    form.set(TransformMethod.SCORE, score.orElse(Expression.of(Link.PROBIT.index(missingRate))));
    form.set(TransformMethod.DEFAULT_RATE, score.normalCdf().orElse(Expression.of(missingRate)));
    form.set(TransformMethod.PERCENTILE, percentile);
  }

  static void woe(WeightOfEvidence evidence, ClosedForm form) {
    Bins bins = evidence.bins();
    Expression ratio = ratio(form);
    form.set(WoeMethod.WOE, byBin(bins, ratio, evidence::weight));
    form.set(WoeMethod.BIN, byBin(bins, ratio, bins::name));
    form.set(WoeMethod.LOWER_EDGE, byBin(bins, ratio, bins::lowerEdge));
    form.set(WoeMethod.UPPER_EDGE, byBin(bins, ratio, bins::upperEdge));
    form.set(WoeMethod.DEFAULT_RATE, byBin(bins, ratio, evidence::defaultRate));
    form.set(WoeMethod.INFORMATION_VALUE, Expression.of(evidence.informationValue()));
  }

  private static Expression ratio(ClosedForm form) {
    return form.where(form.has(Calls.RATIO)).value(Calls.RATIO);
  }

  private static Expression byBin(Bins bins, Expression ratio, IntFunction<Object> figure) {
    double[] edges =
        DoubleStream.concat(DoubleStream.of(bins.edges()), DoubleStream.of(bins.specials()))
            .toArray();
    return ratio
        .steps(edges, value -> figure.apply(bins.of(value)))
        .orElse(new Expression.Constant(figure.apply(bins.missing())));
  }

  static void calibrate(
      CalibrationCurve curve, Argument incoming, Result pd, Result shift, ClosedForm form) {
    Polyline line = curve.logOdds();
    double[] xs = line.xs();
    double[] ys = line.ys();
    int last = xs.length - 1;
    Expression x = form.value(incoming).logOdds();
    Expression before = x.minus(xs[0]).min(Expression.of(0));
    Expression after = x.minus(xs[last]).max(Expression.of(0));
    Expression logOdds =
        x.along(xs, ys)
            .plus(before.times((ys[1] - ys[0]) / (xs[1] - xs[0])))
            .plus(after.times((ys[last] - ys[last - 1]) / (xs[last] - xs[last - 1])));
    form.set(pd, logOdds.plus(curve.shift()).logistic());
    form.set(shift, Expression.of(curve.shift()));
  }

  /** As {@link Polyline#at}, whose first and last point may be infinite. */
  private static Expression along(Polyline line, Expression x) {
    double[] finite = Arrays.stream(line.xs()).filter(Double::isFinite).toArray();
    double[] xs = finite.length == 0 ? new double[] {0} : finite;
    Expression y = x.along(xs, Arrays.stream(xs).map(line::at).toArray());
    for (double end : line.xs()) {
      if (Double.isInfinite(end)) {
        y = x.is(end).choose(Expression.of(line.at(end)), y);
      }
    }
    return y;
  }
}
