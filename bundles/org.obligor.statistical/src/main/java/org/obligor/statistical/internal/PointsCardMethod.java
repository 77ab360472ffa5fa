package org.obligor.statistical.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.ClosedForm;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Estimator;
import org.obligor.engine.method.Exhibit;
import org.obligor.engine.method.Exhibit.Heading;
import org.obligor.engine.method.Exportable;
import org.obligor.engine.method.Measure;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Parameters;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.RowFunction;
import org.obligor.engine.method.Sample;
import org.obligor.statistical.internal.maths.Bins;
import org.obligor.statistical.internal.maths.DevelopmentSample;
import org.obligor.statistical.internal.maths.Factor;
import org.obligor.statistical.internal.maths.FactorModel;
import org.obligor.statistical.internal.maths.Link;
import org.obligor.statistical.internal.maths.PointsCard;
import org.obligor.statistical.internal.maths.Term;
import org.osgi.service.component.annotations.Component;

/** {@code points_card}: a logit over weights of evidence, as points for each bin. */
@Component(service = Method.class)
public final class PointsCardMethod implements Estimator, Exportable {
  private static final Argument FACTORS = Argument.list("factors", "Calls of woe.");
  private static final Argument DECIMALS =
      Argument.number("decimals", "To how many decimals each factor's points are rounded.")
          .within(Range.closed(0, 6))
          .with(Trait.CONSTANT, Trait.WHOLE)
          .orElse(0);
  private static final List<Argument> SCALING =
      List.of(
          PointsMethod.BASE_POINTS,
          PointsMethod.BASE_ODDS,
          PointsMethod.STEP,
          PointsMethod.ODDS_MULTIPLE,
          DECIMALS);
  private static final Argument WEIGHTS = Argument.companion(FACTORS, WoeMethod.WOE.name());
  private static final Argument LOWER = Argument.companion(FACTORS, WoeMethod.LOWER_EDGE.name());
  private static final Argument UPPER = Argument.companion(FACTORS, WoeMethod.UPPER_EDGE.name());

  private static final Result POINTS =
      Result.number("points", Range.FINITE, "The sum of the factors' points. Higher is safer.");
  private static final Result PD =
      Result.pd("pd", Measure.REAL_WORLD, Calls.HORIZON, "The PD that these points stand for.");
  private static final Result FACTOR_POINTS =
      Result.perItem("factor_points", FACTORS, "The points of each factor, as on the card.");

  private static final Declaration DECLARATION =
      Declaration.of("points_card", "Estimates a scorecard: points for each bin, which add up.")
          .arguments(
              Stream.of(
                      List.of(FACTORS),
                      SCALING,
                      List.of(Calls.HORIZON, Calls.OUTCOME, WEIGHTS, LOWER, UPPER))
                  .flatMap(List::stream)
                  .toArray(Argument[]::new))
          .results(
              Stream.concat(Stream.of(POINTS, PD, FACTOR_POINTS), Reasons.RESULTS.stream())
                  .toArray(Result[]::new))
          .formula(
              "A logit is fitted to the factors, and put on the scale that points describes. Each"
                  + " factor gives an equal share of the intercept's points, less coefficient × woe"
                  + " × step / ln(odds_multiple), rounded. The PD is read back from the sum.")
          .assumptions(
              "Those of logit without a ridge.",
              "The card lists the bins that the sample had. An empty bin has a woe of 0.",
              "The odds are at the level of the sample's default rate until the PD is calibrated.")
          .source(Calls.SCORECARD_PRACTICE)
          .build();

  private record Bin(double lower, double upper, double weight) {}

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Parameters fit(Sample sample) {
    DevelopmentSample development = new DevelopmentSample(sample.numbers(Calls.OUTCOME));
    List<String> names = Calls.distinct(sample.labels(FACTORS));
    List<double[]> values = sample.lists(FACTORS);
    List<double[]> weights = sample.lists(WEIGHTS);
    for (int i = 0; i < names.size(); i++) {
      if (!Arrays.equals(values.get(i), weights.get(i))) {
        throw new MethodException(
            names.get(i) + " has no bins; give each factor as woe(…), or use logit and points");
      }
      development.addLearned(new Term(names.get(i), values.get(i)));
    }
    Parameters fitted =
        RegressionParameters.write(development.estimate(Link.LOGIT, false, false, 0), 0);
    for (Argument setting : SCALING) {
      fitted = fitted.with(setting.name(), new double[] {Calls.number(sample, setting)});
    }
    List<double[]> lower = sample.lists(LOWER);
    List<double[]> upper = sample.lists(UPPER);
    for (int i = 0; i < names.size(); i++) {
      List<Bin> bins = bins(lower.get(i), upper.get(i), weights.get(i));
      fitted =
          fitted
              .with(
                  "bins of " + names.get(i),
                  bins.stream().map(bin -> Bins.name(bin.lower, bin.upper)).toList())
              .with("woe of " + names.get(i), bins.stream().mapToDouble(Bin::weight).toArray());
    }
    return fitted;
  }

  /** Intervals first, then special values, then missing. */
  private static List<Bin> bins(double[] lower, double[] upper, double[] weights) {
    return IntStream.range(0, weights.length)
        .filter(row -> !Double.isNaN(weights[row]))
        .mapToObj(row -> new Bin(lower[row], upper[row], weights[row]))
        .distinct()
        .sorted(
            Comparator.comparing((Bin bin) -> !(bin.lower < bin.upper))
                .thenComparingDouble(Bin::lower))
        .toList();
  }

  private static double setting(Parameters fitted, Argument setting) {
    double number = Stored.numbers(fitted, setting.name(), 1)[0];
    Stored.require(setting.accepts(number), setting.name(), setting.validInWords());
    return number;
  }

  private static PointsCard card(Parameters fitted, FactorModel model) {
    return new PointsCard(
        model.fit(),
        PointsMethod.scale(argument -> setting(fitted, argument)),
        (int) setting(fitted, DECIMALS));
  }

  @Override
  public RowFunction apply(Parameters fitted) {
    FactorModel model = RegressionParameters.read(Link.LOGIT, fitted);
    PointsCard card = card(fitted, model);
    double[] scaling = SCALING.stream().mapToDouble(each -> setting(fitted, each)).toArray();
    List<Factor> factors = model.specification().factors();
    return row -> {
      for (int i = 0; i < scaling.length; i++) {
        Calls.requireAsFitted(row, SCALING.get(i), scaling[i]);
      }
      double[] weights = row.list(FACTORS);
      Stored.require(weights.length == factors.size(), "factors", "as many as the call gives");
      double[] points = new double[weights.length];
      Arrays.setAll(points, i -> card.points(i, weights[i]));
      double total = card.total(points);
      row.set(POINTS, total);
      row.set(PD, card.scale().pd(total));
      row.set(FACTOR_POINTS, points);
      Reasons.give(row, model.contributions(weights, weights), row.labels(FACTORS)::get);
      Calls.warnOfFlat(row, FACTORS, factors);
    };
  }

  @Override
  public void describe(Parameters fitted, ClosedForm form) {
    SCALING.forEach(each -> Calls.requireAsFitted(form, each, setting(fitted, each)));
    PointsCard card = card(fitted, RegressionParameters.read(Link.LOGIT, fitted));
    RegressionForms.card(card, form.items(FACTORS), POINTS, PD, form);
  }

  @Override
  public List<Exhibit> exhibits(Parameters fitted, Function<Argument, List<String>> labels) {
    FactorModel model = RegressionParameters.read(Link.LOGIT, fitted);
    PointsCard card = card(fitted, model);
    List<Factor> factors = model.specification().factors();
    List<String> names = Calls.distinct(labels.apply(FACTORS));
    List<List<Object>> rows = new ArrayList<>();
    for (int i = 0; i < factors.size(); i++) {
      String fittedName = factors.get(i).name();
      String name = names.size() == factors.size() ? names.get(i) : fittedName;
      List<String> bins = fitted.texts("bins of " + fittedName);
      double[] weights = Stored.numbers(fitted, "woe of " + fittedName, bins.size());
      for (int bin = 0; bin < weights.length; bin++) {
        rows.add(List.of(name, bins.get(bin), weights[bin], card.points(i, weights[bin])));
      }
      rows.add(List.of(name, "an empty bin", 0.0, card.points(i, 0)));
    }
    Exhibit table =
        new Exhibit.Table(
            "Points",
            List.of(
                Heading.text("Factor"),
                Heading.text("Bin"),
                Heading.number("WoE"),
                Heading.number("Points")),
            rows);
    return Stream.concat(
            Stream.of(table), RegressionExhibits.of(model, 0, names, List.of()).stream())
        .toList();
  }
}
