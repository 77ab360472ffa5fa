package org.obligor.statistical.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.ClosedForm;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Estimator;
import org.obligor.engine.method.Exhibit;
import org.obligor.engine.method.Exportable;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.Parameters;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.RowFunction;
import org.obligor.engine.method.Sample;
import org.obligor.statistical.internal.maths.DevelopmentSample;
import org.obligor.statistical.internal.maths.FactorModel;
import org.obligor.statistical.internal.maths.Link;
import org.obligor.statistical.internal.maths.Term;

/** What {@code probit} and {@code logit} share: all but the link. */
abstract class RegressionMethod implements Estimator, Exportable {
  static final Argument FACTORS =
      Argument.list("factors", "The numbers that the PD depends on, usually transforms of ratios.");
  static final Argument CATEGORIES =
      Argument.of(
              "categories",
              Kind.TEXT,
              Argument.Shape.LIST,
              "Texts, such as the industry. Each level but the commonest gets an indicator.")
          .with(Trait.OPTIONAL);
  private static final Argument BENDS =
      option(
          "bends", "Whether each factor's curve may tilt and bend to allow for the other factors.");
  private static final Argument INTERACTIONS =
      option("interactions", "Whether each pair of factors adds a term.");
  private static final Argument RIDGE =
      Calls.setting(
              Argument.number(
                  "ridge",
                  "Shrinks the coefficients, as if a standard deviation of each term were known to"
                      + " move the index by about 1 / √ridge. 0 is plain maximum likelihood."))
          .within(Range.NOT_NEGATIVE)
          .orElse(0);

  private static final Argument SCORES = Argument.companion(FACTORS, TransformMethod.SCORE.name());
  private static final Argument RATES =
      Argument.companion(FACTORS, TransformMethod.DEFAULT_RATE.name());
  static final Argument PERCENTILES =
      Argument.companion(FACTORS, TransformMethod.PERCENTILE.name());
  static final Argument SLOPES = Argument.companion(FACTORS, TransformMethod.SLOPE.name());

  private final Link link;
  private final Declaration declaration;

  RegressionMethod(Link link, String distribution) {
    this.link = link;
    String name = link.name().toLowerCase(Locale.ROOT);
    declaration =
        Declaration.of(
                name, "Estimates a PD from factors and categories by " + name + " regression.")
            .arguments(
                FACTORS,
                CATEGORIES,
                BENDS,
                INTERACTIONS,
                RIDGE,
                Calls.HORIZON,
                Calls.OUTCOME,
                SCORES,
                RATES,
                PERCENTILES,
                SLOPES)
            .results(RegressionScorer.RESULTS.toArray(Result[]::new))
            .formula(
                "pd = "
                    + distribution
                    + ", where index = intercept + Σ coefficient × term. Newton's method maximises"
                    + " the log-likelihood less ridge / 2 × Σ (coefficient × the term's standard"
                    + " deviation)². Standard errors come from the observed information. A factor's"
                    + " position is (percentile − 50) / 50 for a transform, 0 if its ratio is"
                    + " missing, and (value − mean) / standard deviation for any other factor."
                    + " Bends add each position's square (a × a) and, for a transform, the position"
                    + " itself; interactions add the product of each two (a × b). A factor's weight"
                    + " is its share of the changes in an average obligor's PD when each factor in"
                    + " turn, with its bends, rises by a standard deviation.")
            .assumptions(
                "Rows that lack the outcome, a factor or a category are left out. At least 5"
                    + " defaults and 5 survivors remain.",
                "Without a ridge, separation and collinearity are refused.",
                "A transform or woe that came out flat gets no weight, and every row a warning.",
                "A row fails if the sample did not have its level of a category.",
                "A negative coefficient reverses the shape of a transform, and bends and"
                    + " interactions need not keep it. The chart of effects shows each curve as it"
                    + " enters the index.",
                "Standard errors and p-values take rows as independent and factors as given. They"
                    + " flatter factors that were fitted to the same outcomes, and are only a"
                    + " guide under a ridge.",
                "The PD is at the level of the sample's default rate until it is calibrated.")
            .source(Paper.section("3, 3.2, 3.3 and 5.2"))
            .build();
  }

  private static Argument option(String name, String meaning) {
    return Calls.setting(
            Argument.of(
                name, Kind.FLAG, Argument.Shape.VALUE, meaning + " Best given with a ridge."))
        .orElse(false);
  }

  @Override
  public final Declaration declaration() {
    return declaration;
  }

  @Override
  public final Parameters fit(Sample sample) {
    DevelopmentSample development = new DevelopmentSample(sample.numbers(Calls.OUTCOME));
    List<String> names = Calls.distinct(sample.labels(FACTORS));
    List<double[]> values = sample.lists(FACTORS);
    List<double[]> scores = sample.lists(SCORES);
    List<double[]> rates = sample.lists(RATES);
    List<double[]> percentiles = sample.lists(PERCENTILES);
    for (int i = 0; i < values.size(); i++) {
      Term factor = new Term(names.get(i), values.get(i));
      // The slope is that of the score, so it says nothing about a transform's other results.
      if (Arrays.equals(values.get(i), scores.get(i))) {
        development.addRanked(factor, percentiles.get(i));
      } else if (Arrays.stream(rates.get(i)).allMatch(Double::isNaN)) {
        development.addPlain(factor);
      } else {
        development.addLearned(factor);
      }
    }
    if (sample.has(CATEGORIES)) {
      List<String> categories = Calls.distinct(sample.labels(CATEGORIES));
      List<@Nullable String[]> levels = sample.textLists(CATEGORIES);
      for (int i = 0; i < levels.size(); i++) {
        development.addCategory(categories.get(i), levels.get(i));
      }
    }
    double ridge = Calls.number(sample, RIDGE);
    FactorModel model =
        development.estimate(
            link, Calls.number(sample, BENDS) == 1, Calls.number(sample, INTERACTIONS) == 1, ridge);
    return EffectCurves.add(RegressionParameters.write(model, ridge), model, values, percentiles);
  }

  @Override
  public final RowFunction apply(Parameters fitted) {
    return new RegressionScorer(link, RegressionParameters.read(link, fitted));
  }

  @Override
  public final void describe(Parameters fitted, ClosedForm form) {
    RegressionForms.regression(link, RegressionParameters.read(link, fitted), form);
  }

  @Override
  public final List<Exhibit> exhibits(Parameters fitted, Function<Argument, List<String>> labels) {
    FactorModel model = RegressionParameters.read(link, fitted);
    List<String> factors = Calls.distinct(labels.apply(FACTORS));
    List<Exhibit> exhibits =
        new ArrayList<>(
            RegressionExhibits.of(
                model,
                Stored.numbers(fitted, RegressionParameters.RIDGE, 1)[0],
                factors,
                Calls.distinct(labels.apply(CATEGORIES))));
    EffectCurves.chart(fitted, model, factors).ifPresent(exhibits::add);
    return exhibits;
  }
}
