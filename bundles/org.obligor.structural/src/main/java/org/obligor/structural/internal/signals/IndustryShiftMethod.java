package org.obligor.structural.internal.signals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.maths.Decimals;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Shape;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Estimator;
import org.obligor.engine.method.Exhibit;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.Measure;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Parameters;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.RowFunction;
import org.obligor.engine.method.Sample;
import org.obligor.structural.internal.maths.signals.DistanceMap;
import org.obligor.structural.internal.maths.signals.Domain;
import org.obligor.structural.internal.maths.signals.IndustryShift;
import org.osgi.service.component.annotations.Component;

/** {@code industry_shift}: aligns each industry's median distance with its default rate. */
@Component(service = Method.class)
public final class IndustryShiftMethod implements Estimator {
  private static final Argument INDUSTRY =
      Argument.of("industry", Kind.TEXT, Shape.VALUE, "The group whose distances move together.");
  private static final Argument DEFAULT_RATE =
      Argument.number(
              "default_rate",
              "The industry's recent default rate. In the fit it must be the same for all its"
                  + " rows.")
          .within(Domain.INSIDE_0_AND_1);
  private static final Argument INTERCEPT = Argument.number("intercept", "That of distance_to_pd.");
  private static final Argument SLOPE =
      Argument.number("slope", "That of distance_to_pd.").within(Range.POSITIVE);
  private static final Argument MIN_ROWS =
      Argument.number("min_rows", "The fewest distances of which a median is taken.")
          .within(Range.atLeast(1))
          .with(Trait.WHOLE, Trait.CONSTANT, Trait.FOR_FITTING)
          .orElse(5);

  private static final Result PD =
      Result.pd("pd", Measure.REAL_WORLD, Signals.HORIZON, "The PD at the shifted distance.");
  private static final Result DISTANCE = Result.number("distance", "The shifted distance.");
  private static final Result SHIFT =
      Result.number("shift", Range.FINITE, "What was added to the distance.");
  private static final Result MEDIAN =
      Result.number("median", Range.FINITE, "The industry's median distance in the fit.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "industry_shift",
              "Shifts the distances to default of an industry, so that its median firm gets the"
                  + " industry's default rate.")
          .arguments(
              Signals.DISTANCE, INDUSTRY, DEFAULT_RATE, INTERCEPT, SLOPE, MIN_ROWS, Signals.HORIZON)
          .results(PD, DISTANCE, SHIFT, MEDIAN)
          .formula(
              "shift = (ln((1 − default_rate) / default_rate) − intercept) / slope − median, and"
                  + " the PD is 1 / (1 + exp(intercept + slope × (distance + shift))). Only the"
                  + " medians are learned, so a scenario can change the default rates. A row fails"
                  + " if its industry had too few distances in the fit, or an infinite median.")
          .assumptions(
              "The rows of the fit stand for their whole industry, at the time of the default"
                  + " rate.",
              "The median PD meets the default rate. The mean PD is usually higher.",
              "A new fit moves each median back to its default rate, and so hides a fall of the"
                  + " whole industry. Keep a fit file between updates, and renew the rates with"
                  + " it.")
          .source(Signals.source("Industry risk"))
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Parameters fit(Sample sample) {
    @Nullable String[] names = sample.texts(INDUSTRY);
    double[] distances = sample.numbers(Signals.DISTANCE);
    double[] rates = sample.numbers(DEFAULT_RATE);
    double[] intercepts = sample.numbers(INTERCEPT);
    double[] slopes = sample.numbers(SLOPE);
    double fewest = sample.numbers(MIN_ROWS)[0];
    SortedMap<String, List<Integer>> members = new TreeMap<>();
    for (int row = 0; row < names.length; row++) {
      String name = names[row];
      if (name != null && !Double.isNaN(distances[row])) {
        members.computeIfAbsent(name, unused -> new ArrayList<>()).add(row);
      }
    }
    SortedMap<String, Industries.Industry> industries = new TreeMap<>();
    members.forEach(
        (name, rows) -> {
          double median = IndustryShift.medianOf(select(distances, rows));
          double rate = shared(DEFAULT_RATE, name, select(rates, rows));
          double intercept = shared(INTERCEPT, name, select(intercepts, rows));
          double slope = shared(SLOPE, name, select(slopes, rows));
          if (rows.size() >= fewest && Double.isFinite(median + rate + intercept + slope)) {
            IndustryShift shift = IndustryShift.of(median, rate, new DistanceMap(intercept, slope));
            industries.put(name, new Industries.Industry(rows.size(), rate, shift));
          }
        });
    if (industries.isEmpty()) {
      throw new MethodException(
          "no industry has a default rate between 0 and 100%% and at least %s distances with a finite median"
              .formatted(Decimals.exact(fewest)));
    }
    return new Industries(industries).parameters();
  }

  private static double[] select(double[] values, List<Integer> rows) {
    return rows.stream().mapToDouble(row -> values[row]).toArray();
  }

  /** NaN if no row has a value. */
  private static double shared(Argument argument, String industry, double[] values) {
    double[] distinct = Arrays.stream(values).filter(Double::isFinite).distinct().toArray();
    if (distinct.length > 1) {
      throw new MethodException(
          "%s differs between the rows of \"%s\", but one median can meet only one value; fit on one period, or split the industry"
              .formatted(argument, industry));
    }
    return distinct.length == 0 ? Double.NaN : distinct[0];
  }

  @Override
  public RowFunction apply(Parameters fitted) {
    Industries industries = Industries.read(fitted);
    return row -> {
      double distance = row.number(Signals.DISTANCE);
      String name = row.text(INDUSTRY);
      double rate = row.number(DEFAULT_RATE);
      DistanceMap map = new DistanceMap(row.number(INTERCEPT), row.number(SLOPE));
      Industries.Industry industry = industries.byName().get(name);
      if (industry == null) {
        throw new MethodException(
            "the fit has no median for the industry \"%s\"; it takes a default rate, and min_rows distances of which most are finite"
                .formatted(name));
      }
      IndustryShift shift = IndustryShift.of(industry.shift().median(), rate, map);
      row.set(PD, map.pd(shift.adjust(distance)));
      row.set(DISTANCE, shift.adjust(distance));
      row.set(SHIFT, shift.shift());
      row.set(MEDIAN, shift.median());
    };
  }

  @Override
  public List<Exhibit> exhibits(Parameters fitted, Function<Argument, List<String>> labels) {
    return Industries.read(fitted).exhibits();
  }
}
