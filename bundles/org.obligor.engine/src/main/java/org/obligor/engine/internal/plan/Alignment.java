package org.obligor.engine.internal.plan;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.ColumnBuilder;
import org.obligor.engine.internal.column.SeriesColumn;
import org.obligor.engine.internal.column.Stretches;
import org.obligor.engine.internal.text.Words;

/**
 * Lays operands out element by element. In each row one series leads: the first that the row has.
 * Single values are repeated, dated series are read at the leader's dates, and other series must be
 * as long as the leader.
 */
final class Alignment {
  private final List<Column> sources;
  private final SeriesColumn[] leaders;
  private final Stretches stretches;
  private final Origin origin;

  private Alignment(List<Column> sources, IntUnaryOperator preferred, Origin origin) {
    this.sources = sources;
    this.origin = origin;
    int rows = sources.get(0).size();
    leaders = new SeriesColumn[rows];
    stretches = new Stretches(rows);
    for (int row = 0; row < rows; row++) {
      int choice = preferred.applyAsInt(row);
      lead(
          row,
          choice >= 0 && sources.get(choice) instanceof SeriesColumn
              ? List.of(sources.get(choice))
              : sources);
    }
  }

  static Alignment of(List<Column> operands, Origin origin) {
    return new Alignment(operands, row -> -1, origin);
  }

  /** For a condition with one value per row: the branch that it picks leads. */
  static Alignment ofChoice(List<Column> operands, Origin origin) {
    double[] condition = operands.get(0).numbers();
    return new Alignment(
        operands, row -> Double.isNaN(condition[row]) ? -1 : condition[row] == 1 ? 1 : 2, origin);
  }

  private void lead(int row, List<Column> candidates) {
    Cause cause = null;
    for (Column candidate : candidates) {
      if (candidate instanceof SeriesColumn series) {
        cause = Cause.first(cause, series.cause(row));
        if (series.has(row) && (cause == null || !cause.isInvalid())) {
          leaders[row] = series;
          stretches.append(row, series.length(row));
          return;
        }
      }
    }
    stretches.fail(row, requireNonNull(cause));
  }

  Stretches stretches() {
    return stretches;
  }

  /** Each operand with one cell per element. */
  List<Column> operands() {
    return sources.stream().map(this::flatten).toList();
  }

  /** The series whose elements are these cells. */
  SeriesColumn wrap(Column elements) {
    double[] days = new double[stretches.total()];
    for (int row = 0; row < leaders.length; row++) {
      for (int i = stretches.start(row); i < stretches.end(row); i++) {
        days[i] = leaders[row].day(leaders[row].start(row) + i - stretches.start(row));
      }
    }
    return new SeriesColumn(stretches, elements, days);
  }

  private Column flatten(Column source) {
    ColumnBuilder out = new ColumnBuilder(source.kind(), stretches.total());
    for (int row = 0; row < leaders.length; row++) {
      if (stretches.start(row) == stretches.end(row)) {
        continue;
      }
      if (source instanceof SeriesColumn series && series.has(row)) {
        place(series, row, out);
      } else {
        for (int i = stretches.start(row); i < stretches.end(row); i++) {
          out.copy(i, source, row);
        }
      }
    }
    return out.build();
  }

  private void place(SeriesColumn series, int row, ColumnBuilder out) {
    SeriesColumn leader = leaders[row];
    int length = leader.length(row);
    if (leader.isDated(row) && series.isDated(row) && !sameDays(leader, series, row)) {
      placeByDate(series, row, out);
      return;
    }
    Cause unequal =
        series.length(row) == length
            ? null
            : Cause.invalid(
                "%s combines series of %d and %d values"
                    .formatted(Words.oneLine(origin.text()), length, series.length(row)));
    for (int i = 0; i < length; i++) {
      if (unequal == null) {
        out.copy(stretches.start(row) + i, series.elements(), series.start(row) + i);
      } else {
        out.fail(stretches.start(row) + i, unequal);
      }
    }
  }

  private static boolean sameDays(SeriesColumn a, SeriesColumn b, int row) {
    return a.length(row) == b.length(row)
        && IntStream.range(0, a.length(row))
            .allMatch(i -> a.day(a.start(row) + i) == b.day(b.start(row) + i));
  }

  private void placeByDate(SeriesColumn series, int row, ColumnBuilder out) {
    SeriesColumn leader = leaders[row];
    Cause tooEarly =
        Cause.missing(
            "in " + Words.oneLine(origin.text()) + ", one series starts later than the other");
    int next = series.start(row);
    int latest = -1;
    for (int i = 0; i < leader.length(row); i++) {
      double day = leader.day(leader.start(row) + i);
      for (; next < series.end(row) && series.day(next) <= day; next++) {
        Cause cause = series.elements().cause(next);
        if (cause == null || cause.isInvalid()) {
          latest = next;
        }
      }
      int taken = next > series.start(row) && series.day(next - 1) == day ? next - 1 : latest;
      if (taken < 0) {
        out.fail(stretches.start(row) + i, tooEarly);
      } else {
        out.copy(stretches.start(row) + i, series.elements(), taken);
      }
    }
  }
}
