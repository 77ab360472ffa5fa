package org.obligor.market.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.market.internal.maths.LinearCurve;

/** Every tenor on every date, which as a series runs through one date after the other. */
final class Panel {
  private Panel() {}

  /** Sets two series that pair up, from the curve for each index of a date. */
  static void set(
      Row row,
      Result tenor,
      Result value,
      List<LocalDate> dates,
      double[] tenors,
      IntFunction<LinearCurve> curves) {
    List<LocalDate> when = new ArrayList<>();
    double[] xs = new double[dates.size() * tenors.length];
    double[] ys = new double[xs.length];
    for (int date = 0; date < dates.size(); date++) {
      LinearCurve curve = curves.apply(date);
      for (double x : tenors) {
        xs[when.size()] = x;
        ys[when.size()] = curve.at(x);
        when.add(dates.get(date));
      }
    }
    row.set(tenor, xs, when);
    row.set(value, ys, when);
  }
}
