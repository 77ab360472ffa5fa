package org.obligor.statistical.internal;

import java.util.List;
import java.util.function.Function;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.ClosedForm;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Estimator;
import org.obligor.engine.method.Exhibit;
import org.obligor.engine.method.Exportable;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Parameters;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.RowFunction;
import org.obligor.engine.method.Sample;
import org.obligor.statistical.internal.maths.Link;
import org.obligor.statistical.internal.maths.Outcomes;
import org.obligor.statistical.internal.maths.Polyline;
import org.obligor.statistical.internal.maths.RatioTransform;
import org.obligor.statistical.internal.maths.RiskShape;
import org.osgi.service.component.annotations.Component;

/** {@code transform}: a ratio's default rate, as a smooth function of its percentile. */
@Component(service = Method.class)
public final class TransformMethod implements Estimator, Exportable {
  private static final Argument VALUE = Calls.RATIO;
  private static final Argument SHAPE =
      Calls.shape("A free curve is only smoothed.").orElse(RiskShape.FREE.word());

  static final Result SCORE =
      Result.number(
          "probit_score",
          Range.FINITE,
          "The default rate on the probit scale, N⁻¹(default_rate). Higher is riskier.");
  static final Result DEFAULT_RATE =
      Result.number(
          "default_rate",
          Range.PROBABILITY,
          "The smoothed default rate of the sample at this value, whatever the other ratios are.");
  static final Result PERCENTILE =
      Result.number(
          "percentile",
          Range.closed(0, 100),
          "The value's place in the sample, to within a point; missing if the value is.");
  static final Result SLOPE =
      Result.number(
          "slope",
          Range.FINITE,
          "The change of probit_score per percentile point; missing if the value is.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "transform",
              "Turns a ratio into its default rate, along a smooth curve over its percentiles.")
          .arguments(VALUE, SHAPE, Calls.OUTCOME)
          .results(SCORE, DEFAULT_RATE, PERCENTILE, SLOPE)
          .formula(
              "Ties share their average rank, and percentiles are interpolated between some 130"
                  + " kept values. The log-odds at percentiles 0, 2, …, 100 maximise the binomial"
                  + " likelihood less a penalty on curvature, whose weight maximises the marginal"
                  + " likelihood. The nearest rates of the given shape, by weighted least squares,"
                  + " are then joined by straight lines on the probit scale. With d defaults among"
                  + " n missing values and the sample's default rate p, a missing value gets (d +"
                  + " m × p) / (n + m), where m = 1 / min(p, 1 − p). If n is 0 that is p, and the"
                  + " row gets a warning.")
          .assumptions(
              "Only the order of the values matters. Those beyond the sample count as its ends.",
              "A value is missing for the same reasons in scoring as in the sample.",
              "The curve is flat if the defaults run against the given shape throughout.",
              "Rows without an outcome are left out. At least 5 defaults and 5 survivors have a"
                  + " value.")
          .source(Paper.section("3 and 3.1") + " The smoother is Obligor's own choice.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Parameters fit(Sample sample) {
    RatioTransform transform =
        RatioTransform.fit(
            sample.numbers(VALUE),
            Calls.outcomesUnlessInvalid(sample, VALUE),
            RiskShape.of(Calls.text(sample, SHAPE)));
    Parameters fitted =
        Stored.withOutcomes(Parameters.NONE, List.of(transform.present(), transform.missing()));
    fitted = Stored.withLine(fitted, "values", "percentiles", transform.percentiles());
    fitted = Stored.withLine(fitted, "nodes", "probit_scores", transform.scores());
    return Stored.withLine(fitted, "observed_percentiles", "observed_rates", transform.observed());
  }

  private static RatioTransform read(Parameters fitted) {
    List<Outcomes> groups = Stored.outcomes(fitted, 2);
    return new RatioTransform(
        Stored.line(fitted, "values", "percentiles"),
        Stored.line(fitted, "nodes", "probit_scores"),
        Stored.line(fitted, "observed_percentiles", "observed_rates"),
        groups.get(0),
        groups.get(1));
  }

  @Override
  public RowFunction apply(Parameters fitted) {
    RatioTransform transform = read(fitted);
    double missingRate = transform.missingRate();
    double missingScore = Link.PROBIT.index(missingRate);
    return row -> {
      if (row.has(VALUE)) {
        double percentile = transform.percentiles().at(row.number(VALUE));
        double score = transform.scores().at(percentile);
        row.set(SCORE, score);
        row.set(DEFAULT_RATE, Link.PROBIT.pd(score));
        row.set(PERCENTILE, percentile);
        row.set(SLOPE, transform.slope(percentile));
        return;
      }
      row.set(SCORE, missingScore);
      row.set(DEFAULT_RATE, missingRate);
      if (transform.missing().rows() == 0) {
        row.warn(Calls.unseen(row, "missing", "the sample's default rate"));
      }
    };
  }

  @Override
  public void describe(Parameters fitted, ClosedForm form) {
    CurveForms.transform(read(fitted), form);
  }

  @Override
  public List<Exhibit> exhibits(Parameters fitted, Function<Argument, List<String>> labels) {
    RatioTransform transform = read(fitted);
    Polyline scores = transform.scores();
    return List.of(
        new Exhibit.Chart(
            "Default rate by percentile",
            Exhibit.Heading.number("Percentile"),
            Exhibit.Heading.percent("Default rate"),
            List.of(
                Calls.curve(
                    "Fitted", Exhibit.Style.LINE, scores.xs(), at -> Link.PROBIT.pd(scores.at(at))),
                Calls.observed(transform.observed()),
                Calls.curve(
                    "If missing",
                    Exhibit.Style.GUIDE,
                    new double[] {0, 100},
                    at -> transform.missingRate()))));
  }
}
