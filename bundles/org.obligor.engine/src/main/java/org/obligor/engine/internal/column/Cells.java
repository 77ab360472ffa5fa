package org.obligor.engine.internal.column;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.internal.text.Words;

/** Shows cells to people. */
public final class Cells {
  private static final int SHORT_SERIES = 6;

  private Cells() {}

  /**
   * The value with at most so many digits, a text in quotes, a long series by its ends; or the kind
   * of gap.
   */
  public static String show(Column column, int row, int digits) {
    Cause cause = column.cause(row);
    if (cause != null) {
      return cause.isInvalid() ? "invalid" : "missing";
    }
    if (column instanceof SeriesColumn series) {
      return show(series, row, digits);
    }
    return switch (column.kind()) {
      case NUMBER -> Numbers.rounded(column.numbers()[row], digits);
      case TEXT -> Words.quoted(column.spell(row));
      case FLAG, DATE -> column.spell(row);
    };
  }

  /** As a model would spell it. */
  public static String show(Column column, int row) {
    return show(column, row, 12);
  }

  private static String show(SeriesColumn series, int row, int digits) {
    int first = series.start(row);
    int last = series.end(row) - 1;
    if (series.length(row) <= SHORT_SERIES) {
      return IntStream.rangeClosed(first, last)
          .mapToObj(i -> show(series.elements(), i, digits))
          .collect(Collectors.joining(", ", "[", "]"));
    }
    String span =
        series.isDated(row)
            ? ", "
                + LocalDate.ofEpochDay((long) series.day(first))
                + " to "
                + LocalDate.ofEpochDay((long) series.day(last))
            : "";
    return "[%s, ..., %s] (%s%s)"
        .formatted(
            show(series.elements(), first, digits),
            show(series.elements(), last, digits),
            Words.count(series.length(row), "value"),
            span);
  }

  /** The cause that a result of these columns has in the row, if any. */
  public static @Nullable Cause cause(List<Column> columns, int row) {
    Cause cause = null;
    for (Column column : columns) {
      cause = Cause.first(cause, column.cause(row));
    }
    return cause;
  }

  /** Equal for rows that agree in all the columns. The row must have values. */
  public static Object identity(List<Column> columns, int row) {
    return columns.size() == 1
        ? columns.get(0).identity(row)
        : columns.stream().map(column -> column.identity(row)).toList();
  }
}
