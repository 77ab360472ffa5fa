package org.obligor.forecast.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.obligor.engine.maths.Decimals;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Row;
import org.obligor.forecast.internal.maths.nar.Limits;
import org.obligor.forecast.internal.maths.nar.Search;
import org.obligor.forecast.internal.maths.nar.SplitSeries;

/**
 * One series and what is asked about it. The values and limits are transformed already.
 *
 * @param values a list, so that equal assignments are equal
 */
record Assignment(
    List<Double> values,
    boolean logarithmic,
    Search search,
    double validation,
    double test,
    int steps,
    Limits limits) {
  static Assignment of(Row row, Observations series) {
    boolean logarithmic = row.text(ForecastArguments.TRANSFORM).equals("log");
    double floor = bound(row, ForecastArguments.FLOOR, Double.NEGATIVE_INFINITY);
    double ceiling = bound(row, ForecastArguments.CEILING, Double.POSITIVE_INFINITY);
    double[] given = series.withoutGaps().values();
    for (int i = 0; i < given.length; i++) {
      if (logarithmic && given[i] <= 0) {
        throw refusal(series, i, "which has no logarithm");
      }
      if (i == given.length - 1 && (given[i] < floor || given[i] > ceiling)) {
        throw refusal(series, i, given[i] < floor ? "below the floor" : "above the ceiling");
      }
    }
    DoubleUnaryOperator transform =
        value -> logarithmic ? StrictMath.log(Math.max(0, value)) : value;
    return new Assignment(
        Arrays.stream(given).map(transform).boxed().toList(),
        logarithmic,
        new Search(
            (int) row.number(ForecastArguments.LAGS),
            (int) row.number(ForecastArguments.LAYERS),
            (int) row.number(ForecastArguments.NEURONS),
            (int) row.number(ForecastArguments.BUDGET),
            (long) row.number(ForecastArguments.SEED),
            row.number(ForecastArguments.R_SQUARED)),
        row.number(ForecastArguments.VALIDATION),
        row.number(ForecastArguments.TEST),
        (int) row.number(ForecastArguments.STEPS),
        new Limits(
            transform.applyAsDouble(floor),
            transform.applyAsDouble(ceiling),
            !logarithmic && !row.gives(ForecastArguments.FLOOR)));
  }

  private static double bound(Row row, Argument argument, double open) {
    return row.gives(argument) ? row.number(argument) : open;
  }

  private static MethodException refusal(Observations series, int value, String why) {
    return new MethodException(
        "the series is %s %s, %s"
            .formatted(Decimals.exact(series.values()[value]), series.whereIs(value), why));
  }

  double[] array() {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** As a search on this very series splits it. */
  SplitSeries split() {
    return SplitSeries.byShares(array(), validation, test);
  }

  /** All that a fitted network must have been searched with, which --set could change. */
  String settings() {
    return String.format(
        Locale.ROOT,
        "transform %s, lags %d, layers %d, neurons %d, budget %d, seed %d, min_r_squared %s,"
            + " validation %s, test %s",
        logarithmic ? "log" : "none",
        search.lags(),
        search.layers(),
        search.neurons(),
        search.budget(),
        search.seed(),
        Decimals.exact(search.leastRSquared()),
        Decimals.exact(validation),
        Decimals.exact(test));
  }
}
