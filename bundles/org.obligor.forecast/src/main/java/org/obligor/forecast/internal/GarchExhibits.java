package org.obligor.forecast.internal;

import java.time.LocalDate;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.obligor.engine.method.Exhibit;
import org.obligor.forecast.internal.maths.Garch;

/**
 * The charts of one obligor's GARCH fit.
 *
 * @param variances as {@link Garch#variances} gives them
 */
@SuppressWarnings("ArrayRecordComponent")
record GarchExhibits(Garch process, double[] variances, double perYear) {
  private static final int MOST_DAYS = 2520;
  private static final int TERMS = 100;

  /** Day by day, through the history and on into the forecast. The dates may be empty. */
  Exhibit path(List<LocalDate> dates, double days) {
    int past = variances.length - 1;
    int ahead = (int) Math.min(MOST_DAYS, Math.ceil(days));
    Timeline time = Timeline.of(dates, dates.isEmpty() ? dates : Spacing.of(dates).next(ahead));
    double longRun = process.longRunVariance();
    IntToDoubleFunction expected =
        day ->
            annual(
                longRun
                    + Math.pow(process.persistence(), day - past) * (variances[past] - longRun));
    return new Exhibit.Chart(
        "Volatility and its forecast",
        time.heading(),
        volatility(),
        List.of(
            time.curve("Fitted", Exhibit.Style.LINE, 0, past, day -> annual(variances[day])),
            time.curve("Expected", Exhibit.Style.LINE, past, past + ahead, expected)));
  }

  Exhibit termStructure(double days, Garch.Averaging averaging) {
    double next = variances[variances.length - 1];
    double longest = Math.max(days, perYear);
    List<Exhibit.Point> points =
        IntStream.rangeClosed(0, TERMS)
            .mapToDouble(i -> 1 + (longest - 1) * i / TERMS)
            .mapToObj(
                term ->
                    new Exhibit.Point(term, annual(process.meanVariance(next, term, averaging))))
            .toList();
    double longRun = annual(process.longRunVariance());
    return new Exhibit.Chart(
        "Term structure of volatility",
        Exhibit.Heading.count("Days"),
        volatility(),
        List.of(
            new Exhibit.Curve("Mean up to the day", Exhibit.Style.LINE, points),
            new Exhibit.Curve(
                "Long run",
                Exhibit.Style.GUIDE,
                List.of(new Exhibit.Point(1, longRun), new Exhibit.Point(longest, longRun)))));
  }

  // The returns may be in any unit, so this is no percentage.
  private static Exhibit.Heading volatility() {
    return Exhibit.Heading.number("Annual volatility");
  }

  private double annual(double variance) {
    return Math.sqrt(perYear * variance);
  }
}
