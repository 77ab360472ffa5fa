package org.obligor.statistical.internal;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Measure;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.engine.method.RowFunction;
import org.obligor.engine.method.Series;
import org.obligor.statistical.internal.maths.Factor;
import org.obligor.statistical.internal.maths.FactorModel;
import org.obligor.statistical.internal.maths.Link;

/** The apply half of a probit or logit: one obligor's PD and the reasons for it. */
final class RegressionScorer implements RowFunction {
  private static final Argument FACTORS = RegressionMethod.FACTORS;
  private static final Argument CATEGORIES = RegressionMethod.CATEGORIES;

  static final Result PD = Result.pd("pd", Measure.REAL_WORLD, Calls.HORIZON, "The estimated PD.");
  static final Result INDEX =
      Result.number("index", Range.FINITE, "The weighted sum of the terms. Higher is riskier.");
  private static final Result CONTRIBUTIONS =
      Result.perItem(
          "contributions",
          FACTORS,
          "How far each factor moves the index from its mean in the sample. An interaction is"
              + " shared equally by its two factors.");
  private static final Result CATEGORY_CONTRIBUTIONS =
      Result.perItem("category_contributions", CATEGORIES, "The same for each category.");
  private static final Result SENSITIVITIES =
      Result.perItem(
          "sensitivities",
          FACTORS,
          "The change of the PD for a small rise in each ratio's percentile, as a multiple of the"
              + " mean absolute change; 0 for a missing ratio. A factor that is not a transform"
              + " itself rises, by 0.025 standard deviations per point.");
  private static final Result LOG_LIKELIHOOD =
      Result.number("log_likelihood", Range.FINITE, "Of the fit, without the ridge.");
  private static final Result LIKELIHOOD_RATIO =
      Result.number(
          "likelihood_ratio",
          Range.NOT_NEGATIVE,
          "Twice the gain in log-likelihood over the intercept alone.");
  private static final Result P_VALUE =
      Result.number(
          "p_value",
          Range.PROBABILITY,
          "Of the likelihood ratio: chi-squared, with a degree of freedom for each term.");
  private static final Result PSEUDO_R_SQUARED =
      Result.number("pseudo_r_squared", Range.PROBABILITY, "McFadden's R² of the fit.");

  static final List<Result> RESULTS =
      Stream.of(
              List.of(PD, INDEX, CONTRIBUTIONS, CATEGORY_CONTRIBUTIONS, SENSITIVITIES),
              Reasons.RESULTS,
              List.of(LOG_LIKELIHOOD, LIKELIHOOD_RATIO, P_VALUE, PSEUDO_R_SQUARED))
          .flatMap(List::stream)
          .toList();

  private final Link link;
  private final FactorModel model;
  private final List<Factor> factors;
  private final double pValue;

  RegressionScorer(Link link, FactorModel model) {
    this.link = link;
    this.model = model;
    factors = model.specification().factors();
    pValue = model.fit().pValue();
  }

  @Override
  public void compute(Row row) {
    double[] values = row.list(FACTORS);
    Stored.require(values.length == factors.size(), "factors", "as many as the call gives");
    double[] percentiles = ofTransforms(row.series(RegressionMethod.PERCENTILES));
    double[] byFactor = model.contributions(values, percentiles);
    double[] byCategory = categoryContributions(row);
    double[] all = MathArrays.concatenate(byFactor, byCategory);
    double index = model.meanIndex();
    for (double contribution : all) {
      index += contribution;
    }
    row.set(INDEX, index);
    row.set(PD, link.pd(index));
    if (row.wants(CONTRIBUTIONS)) {
      row.set(CONTRIBUTIONS, byFactor);
    }
    if (row.wants(CATEGORY_CONTRIBUTIONS)) {
      row.set(CATEGORY_CONTRIBUTIONS, byCategory);
    }
    if (row.wants(SENSITIVITIES)) {
      row.set(
          SENSITIVITIES,
          model.sensitivities(
              values, percentiles, ofTransforms(row.series(RegressionMethod.SLOPES))));
    }
    Reasons.give(
        row,
        all,
        i ->
            i < factors.size()
                ? row.labels(FACTORS).get(i)
                : row.labels(CATEGORIES).get(i - factors.size()));
    row.set(LOG_LIKELIHOOD, model.fit().logLikelihood());
    row.set(LIKELIHOOD_RATIO, model.fit().likelihoodRatio());
    row.set(P_VALUE, pValue);
    row.set(PSEUDO_R_SQUARED, model.fit().pseudoRSquared());
    Calls.warnOfFlat(row, FACTORS, factors);
  }

  private double[] ofTransforms(Series companion) {
    double[] numbers = new double[factors.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = factors.get(i).ranked() && companion.has(i) ? companion.number(i) : Double.NaN;
    }
    return numbers;
  }

  private double[] categoryContributions(Row row) {
    double[] contributions = new double[model.specification().categories().size()];
    Stored.require(
        row.labels(CATEGORIES).size() == contributions.length,
        "categories",
        "as many as the call gives");
    for (int i = 0; i < contributions.length; i++) {
      contributions[i] = model.contribution(i, row.series(CATEGORIES).text(i));
    }
    return contributions;
  }
}
