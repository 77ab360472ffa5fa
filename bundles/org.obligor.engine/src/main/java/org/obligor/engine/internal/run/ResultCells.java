package org.obligor.engine.internal.run;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.ColumnBuilder;
import org.obligor.engine.internal.column.NumberColumn;
import org.obligor.engine.internal.column.SeriesColumn;
import org.obligor.engine.internal.column.Stretches;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Result;

/** Collects one result of a call over all rows, and holds the method to its declaration. */
final class ResultCells {
  private final Result result;
  private final boolean kept;
  private final ColumnBuilder cells;
  private final double[][] series;
  private final double[][] days;

  /** With no rows, values are checked and then dropped. */
  ResultCells(Result result, int rows) {
    this.result = result;
    kept = rows > 0;
    cells = new ColumnBuilder(result.kind(), rows);
    series = new double[result.isSeries() ? rows : 0][];
    days = new double[series.length][];
  }

  boolean isKept() {
    return kept;
  }

  void set(int row, double value) {
    expect(Kind.NUMBER, false);
    if (!result.range().contains(value)) {
      throw new MethodException(
          "its result %s came out as %s, but must be %s"
              .formatted(
                  result,
                  Double.isNaN(value) ? "undefined" : Numbers.rounded(value, 6),
                  result.range().inWords()));
    }
    if (kept) {
      cells.set(row, value);
    }
  }

  void set(int row, boolean value) {
    expect(Kind.FLAG, false);
    if (kept) {
      cells.set(row, value);
    }
  }

  void set(int row, String value) {
    expect(Kind.TEXT, false);
    if (!result.choices().isEmpty() && !result.choices().contains(value)) {
      throw new MethodException(
          "its result %s came out as %s, which it does not declare"
              .formatted(result, Words.quoted(value)));
    }
    requireNonNull(value);
    if (kept) {
      cells.set(row, value);
    }
  }

  void set(int row, double[] values, @Nullable List<LocalDate> dates) {
    expect(Kind.NUMBER, true);
    if (dates != null) {
      double[] epochDays = new double[dates.size()];
      boolean ascending = true;
      int i = 0;
      for (LocalDate date : dates) {
        epochDays[i] = (double) date.toEpochDay();
        ascending &= i == 0 || epochDays[i] >= epochDays[i - 1];
        i++;
      }
      if (epochDays.length != values.length || !ascending) {
        throw new IllegalArgumentException(result + " needs one date per value, oldest first");
      }
      if (kept) {
        days[row] = epochDays;
      }
    }
    if (kept) {
      series[row] = values.clone();
    }
  }

  private void expect(Kind kind, boolean many) {
    if (result.kind() != kind || result.isSeries() != many) {
      throw new IllegalArgumentException(result + " is declared with another type");
    }
  }

  void fail(int row, Cause cause) {
    if (kept) {
      cells.fail(row, cause);
    }
  }

  Column build() {
    Column built = cells.build();
    if (!result.isSeries()) {
      return built;
    }
    Stretches stretches = new Stretches(series.length);
    for (int row = 0; row < series.length; row++) {
      Cause cause = built.cause(row);
      if (cause == null) {
        stretches.append(row, series[row].length);
      } else {
        stretches.fail(row, cause);
      }
    }
    double[] allDays = new double[stretches.total()];
    Arrays.fill(allDays, Double.NaN);
    Cause gap = Cause.missing("the series " + result + " has a gap");
    double[] elements = new double[stretches.total()];
    for (int row = 0; row < series.length; row++) {
      if (built.has(row)) {
        System.arraycopy(series[row], 0, elements, stretches.start(row), series[row].length);
        if (days[row] != null) {
          System.arraycopy(days[row], 0, allDays, stretches.start(row), days[row].length);
        }
      }
    }
    return new SeriesColumn(
        stretches, NumberColumn.of(Kind.NUMBER, elements, element -> gap), allDays);
  }
}
