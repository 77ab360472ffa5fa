package org.obligor.market.internal;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.maths.Decimals;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Row;
import org.obligor.engine.method.Series;
import org.obligor.market.internal.maths.Compounding;
import org.obligor.market.internal.maths.LinearCurve;
import org.obligor.market.internal.maths.ZeroCurve;

/** The risk-free curve of a call: its arguments, and its values for one row. */
final class RiskFree {
  static final Argument TENOR =
      Argument.series(
              "curve_tenor",
              "The tenors of the risk-free curve, in years and in any order. Left out, the curve is"
                  + " flat.")
          .within(Range.NOT_NEGATIVE)
          .with(Trait.OPTIONAL);
  static final Argument RATE =
      Argument.series(
              "curve_rate",
              "The zero rate at each tenor, or one rate for all. Rates may be negative; they are"
                  + " linear between tenors and flat outside. Of a history, the latest date counts."
                  + " Beyond 50% either way the row gets a warning.")
          .with(Trait.OR_SINGLE);
  static final Argument COMPOUNDING =
      Terms.compounding("curve_compounding", "How the curve's rates compound.")
          .orElse("continuous");
  static final Argument DAY_COUNT =
      Argument.choice("curve_day_count", "How the curve's rates accrue.", "ACT/365F", "ACT/360")
          .orElse("ACT/365F");

  private static final double LARGEST_PLAUSIBLE = 0.5;

  private final Row row;
  private final Compounding compounding;
  private final int basis;
  private final ZeroCurve latest;
  private @Nullable NavigableMap<LocalDate, ZeroCurve> history;

  RiskFree(Row row) {
    this.row = row;
    compounding = Terms.compounding(row, COMPOUNDING);
    basis = row.text(DAY_COUNT).equals("ACT/360") ? 360 : 365;
    LinearCurve rates = row.gives(TENOR) ? sloped() : flat();
    for (double tenor : rates.xs()) {
      if (Math.abs(rates.at(tenor)) > LARGEST_PLAUSIBLE) {
        row.warn(
            "a rate of "
                + Decimals.percent(rates.at(tenor))
                + " is implausible; is its column declared in percent?");
        break;
      }
    }
    latest = new ZeroCurve(rates, compounding, basis);
    if (isDated()) {
      Series dated = row.series(RATE);
      Terms.warnIfStale(row, Terms.AS_OF, "rates", dated.observedOn(dated.size() - 1));
    }
  }

  private LinearCurve sloped() {
    Points points = new Points(row, TENOR, RATE);
    return points.curve(points.latest(points.isDated()));
  }

  private LinearCurve flat() {
    Series rates = row.series(RATE);
    int last = rates.size() - 1;
    if (last < 0
        || (last > 0
            && (!rates.isDated() || rates.observedOn(last).equals(rates.observedOn(last - 1))))) {
      throw new MethodException(
          last < 0 ? RATE + " is empty" : RATE + " has several rates, so it needs " + TENOR);
    }
    return LinearCurve.flat(rates.number(last));
  }

  ZeroCurve latest() {
    return latest;
  }

  boolean isDated() {
    return row.series(RATE).isDated();
  }

  /** The last curve up to a day, if there is one by then. */
  Optional<ZeroCurve> on(LocalDate day) {
    if (!isDated()) {
      return Optional.of(latest);
    }
    if (history == null) {
      history = new TreeMap<>();
      boolean sloped = row.gives(TENOR);
      for (Points.Day given : new Points(row, sloped ? TENOR : RATE, RATE).days()) {
        // One point makes a flat curve, wherever it lies.
        Points.Day usable = given.withoutBlanks();
        if (usable.xs().length > 0) {
          history.put(
              requireNonNull(usable.date()), new ZeroCurve(usable.curve(), compounding, basis));
        }
      }
    }
    return Optional.ofNullable(history.floorEntry(day)).map(Map.Entry::getValue);
  }
}
