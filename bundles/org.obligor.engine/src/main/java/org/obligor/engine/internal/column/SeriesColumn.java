package org.obligor.engine.internal.column;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.method.Kind;

/** For each row, a stretch of one column of elements. Rows may share elements. */
public final class SeriesColumn implements Column {
  private final Stretches stretches;
  private final Column elements;
  private final double @Nullable [] days;

  /**
   * The days, if any, say when each element was observed; NaN where a row's series has no dates.
   */
  public SeriesColumn(Stretches stretches, Column elements, double @Nullable [] days) {
    this.stretches = stretches;
    this.elements = elements;
    this.days = days;
  }

  public Column elements() {
    return elements;
  }

  /** The index of the row's first element. */
  public int start(int row) {
    return stretches.start(row);
  }

  /** The index after the row's last element. */
  public int end(int row) {
    return stretches.end(row);
  }

  public int length(int row) {
    return end(row) - start(row);
  }

  public boolean isDated(int row) {
    return length(row) > 0 && !Double.isNaN(day(start(row)));
  }

  /** The epoch day of an element, or NaN. */
  public double day(int element) {
    return days == null ? Double.NaN : days[element];
  }

  @Override
  public Kind kind() {
    return elements.kind();
  }

  @Override
  public int size() {
    return stretches.size();
  }

  @Override
  public @Nullable Cause cause(int row) {
    return stretches.cause(row);
  }

  @Override
  public Column gather(int[] rows) {
    return new SeriesColumn(stretches.gather(rows), elements, days);
  }

  @Override
  public boolean sameAs(Column other) {
    return other instanceof SeriesColumn that
        && stretches.sameAs(that.stretches)
        && elements.sameAs(that.elements)
        && Arrays.equals(days, that.days);
  }

  @Override
  public String spell(int row) {
    return has(row)
        ? IntStream.range(start(row), end(row))
            .mapToObj(elements::spell)
            .collect(Collectors.joining(", ", "[", "]"))
        : "";
  }
}
