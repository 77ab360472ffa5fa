package org.obligor.structural.internal.signals;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.CallSite;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Estimator;
import org.obligor.engine.method.Exhibit;
import org.obligor.engine.method.Exhibit.Heading;
import org.obligor.engine.method.Exhibit.Point;
import org.obligor.engine.method.Exhibit.Style;
import org.obligor.engine.method.Measure;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Parameters;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.engine.method.RowFunction;
import org.obligor.engine.method.Sample;
import org.obligor.structural.internal.maths.signals.DistanceMap;
import org.obligor.structural.internal.maths.signals.DistanceSample;
import org.osgi.service.component.annotations.Component;

/** {@code distance_to_pd}: the logistic map from a distance to default to a real-world PD. */
@Component(service = Method.class)
public final class DistanceToPdMethod implements Estimator {
  private static final int BANDS = 10;
  private static final String FITTED_ON = "fitted_on";
  private static final String ROWS = "rows";
  private static final String DISTANCES = "distances";
  private static final String RATES = "observed_rates";

  private static final Argument DEFAULT_RATE =
      Argument.probability(
              "default_rate",
              "The long-run default rate of the obligor's rating; missing if it has none. Given,"
                  + " the map is fitted on it instead of on outcomes.")
          .with(Trait.OPTIONAL, Trait.FOR_FITTING);
  private static final Argument OUTCOME = Argument.outcome().with(Trait.OPTIONAL);
  private static final Argument INTERCEPT =
      Argument.number("intercept", "Given with the slope, nothing is fitted.").with(Trait.OPTIONAL);
  private static final Argument SLOPE =
      Argument.number("slope", "By how much the log-odds fall for each unit of distance.")
          .within(Range.POSITIVE)
          .with(Trait.OPTIONAL);

  private static final Result PD =
      Result.pd("pd", Measure.REAL_WORLD, Signals.HORIZON, "The PD at this distance.");
  private static final Result USED_INTERCEPT =
      Result.number("intercept", Range.FINITE, "The intercept, given or fitted.");
  private static final Result USED_SLOPE =
      Result.number("slope", Range.POSITIVE, "The slope, given or fitted.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "distance_to_pd",
              "Maps a distance to default to a real-world PD, on a logistic curve fitted to"
                  + " defaults or to ratings' default rates.")
          .arguments(Signals.DISTANCE, DEFAULT_RATE, OUTCOME, INTERCEPT, SLOPE, Signals.HORIZON)
          .results(PD, USED_INTERCEPT, USED_SLOPE)
          .formula(
              "1 / (1 + exp(intercept + slope × distance)), so the signs are opposite to a logit's."
                  + " The fit maximises the sum of y × ln(pd) + (1 − y) × ln(1 − pd), where y is"
                  + " the outcome or the default rate. Rates of 0 therefore count, and the mean PD"
                  + " of the sample is the mean of y. Rows without y or a finite distance are left"
                  + " out. A slope that is not positive is refused.")
          .assumptions(
              "One curve holds for all industries and countries.",
              "The distances that are scored are computed like those that it was fitted on.",
              "Fitted on long-run default rates, the curve is through the cycle; the distance still"
                  + " moves with the market.",
              "A firm without debt has an infinite distance and a PD of 0. Consider a floor.")
          .source(
              Signals.source("Empirical mapping of DD values onto ODRs")
                  + " It gives the curve, but not how it is fitted: the likelihood is Obligor's"
                  + " choice.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void check(CallSite call) {
    if (call.gives(INTERCEPT) != call.gives(SLOPE)) {
      call.reject(
          call.gives(SLOPE) ? SLOPE : INTERCEPT,
          "The intercept and the slope go together.",
          "Give both, or neither to fit them.");
    } else if (Stream.of(DEFAULT_RATE, OUTCOME, SLOPE).filter(call::gives).count() > 1) {
      call.reject(
          call.gives(OUTCOME) ? OUTCOME : DEFAULT_RATE,
          "The curve can come from only one source.",
          "Give one of: default_rate, outcome, or intercept and slope.");
    }
  }

  @Override
  public boolean learns(Set<Argument> given) {
    return !given.contains(SLOPE);
  }

  @Override
  public Parameters fit(Sample sample) {
    Argument target = sample.has(DEFAULT_RATE) ? DEFAULT_RATE : OUTCOME;
    if (!sample.has(target)) {
      throw new MethodException(
          "there is nothing to fit the curve on; put 'outcome' before a flag column of the"
              + " portfolio, or give default_rate, or give intercept and slope");
    }
    DistanceSample rows =
        new DistanceSample(sample.numbers(Signals.DISTANCE), sample.numbers(target));
    DistanceMap map = target.equals(OUTCOME) ? rows.fitToOutcomes() : rows.fitToRates();
    List<DistanceSample.Band> bands = rows.bands(BANDS);
    return Parameters.NONE
        .with(INTERCEPT.name(), map.intercept())
        .with(SLOPE.name(), map.slope())
        .with(FITTED_ON, target.name())
        .with(ROWS, bands.stream().mapToDouble(DistanceSample.Band::rows).toArray())
        .with(DISTANCES, bands.stream().mapToDouble(DistanceSample.Band::distance).toArray())
        .with(RATES, bands.stream().mapToDouble(DistanceSample.Band::defaultRate).toArray());
  }

  private static DistanceMap read(Parameters fitted) {
    return new DistanceMap(fitted.number(INTERCEPT.name()), fitted.number(SLOPE.name()));
  }

  @Override
  public RowFunction apply(Parameters fitted) {
    if (fitted.names().isEmpty()) {
      return row -> score(row, new DistanceMap(row.number(INTERCEPT), row.number(SLOPE)));
    }
    DistanceMap map = read(fitted);
    return row -> score(row, map);
  }

  private static void score(Row row, DistanceMap map) {
    row.set(PD, map.pd(row.number(Signals.DISTANCE)));
    row.set(USED_INTERCEPT, map.intercept());
    row.set(USED_SLOPE, map.slope());
  }

  @Override
  public List<Exhibit> exhibits(Parameters fitted, Function<Argument, List<String>> labels) {
    DistanceMap map = read(fitted);
    double[] distances = fitted.numbers(DISTANCES);
    double[] rows = Signals.stored(fitted, ROWS, distances.length);
    double[] rates = Signals.stored(fitted, RATES, distances.length);
    List<Integer> bands = IntStream.range(0, distances.length).boxed().toList();
    return List.of(
        new Exhibit.Table(
            "Map from distance to PD",
            List.of(
                Heading.text("Fitted on"),
                Heading.count("Rows"),
                Heading.number("Intercept"),
                Heading.number("Slope")),
            List.of(
                List.of(
                    fitted.text(FITTED_ON), StatUtils.sum(rows), map.intercept(), map.slope()))),
        new Exhibit.Chart(
            "PD by distance to default",
            Heading.number("Distance to default"),
            Heading.percent("PD"),
            List.of(
                Signals.line("Fitted", StatUtils.min(distances), StatUtils.max(distances), map::pd),
                Signals.curve(
                    "Observed",
                    Style.POINTS,
                    bands.stream().map(i -> new Point(distances[i], rates[i]))))),
        new Exhibit.Table(
            "Default rates by band of distance",
            List.of(
                Heading.number("Mean distance"),
                Heading.count("Rows"),
                Heading.percent("Default rate"),
                Heading.percent("PD at that distance")),
            bands.stream()
                .map(i -> List.<Object>of(distances[i], rows[i], rates[i], map.pd(distances[i])))
                .toList()));
  }
}
