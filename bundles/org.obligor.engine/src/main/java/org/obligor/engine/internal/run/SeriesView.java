package org.obligor.engine.internal.run;

import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.SeriesColumn;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Series;

/** One row's stretch of a series, as a method sees it. */
record SeriesView(Arguments arguments, Argument argument, SeriesColumn column, int row)
    implements Series {
  /** By epoch day, as all obligors have the same few. Threads that race store equal dates. */
  private static final @Nullable LocalDate[] DATES = new LocalDate[1 << 15];

  @Override
  public int size() {
    return column.length(row);
  }

  private int element(int index) {
    return column.start(row) + Objects.checkIndex(index, size());
  }

  @Override
  public boolean has(int index) {
    return Arguments.has(column.elements(), element(index));
  }

  @Override
  public double number(int index) {
    return arguments.number(argument, column.elements(), element(index));
  }

  @Override
  public boolean flag(int index) {
    return Arguments.flag(column.elements(), element(index));
  }

  @Override
  public String text(int index) {
    return arguments.text(argument, column.elements(), element(index));
  }

  @Override
  public LocalDate date(int index) {
    return Arguments.date(column.elements(), element(index));
  }

  @Override
  public boolean isDated() {
    return column.isDated(row);
  }

  @Override
  public LocalDate observedOn(int index) {
    double day = column.day(element(index));
    if (Double.isNaN(day)) {
      throw new MethodException(argument + " must be a series with dates");
    }
    if (day < 0 || day >= DATES.length) {
      return LocalDate.ofEpochDay((long) day);
    }
    LocalDate date = DATES[(int) day];
    if (date == null) {
      date = LocalDate.ofEpochDay((long) day);
      DATES[(int) day] = date;
    }
    return date;
  }
}
