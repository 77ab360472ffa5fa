package org.obligor.engine.internal.plan;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Cells;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.SeriesColumn;
import org.obligor.engine.internal.column.Stretches;
import org.obligor.engine.internal.data.Table;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Kind;

/** For each obligor its rows of a table, cut at the valuation date and at its own period. */
public final class JoinedRows {
  private final Join join;
  private final Table table;
  private final TableGroups groups;
  private final Stretches stretches;
  private final Map<Integer, TableGroups.Group> unusable = new HashMap<>();
  private final double @Nullable [] days;

  public JoinedRows(Join join, TableGroups groups, Frame frame, @Nullable LocalDate valuation) {
    this.join = join;
    table = frame.data().table(join.table().name());
    this.groups = groups;
    days = join.time().map(field -> daysOf(groups.column(field.name()))).orElse(null);
    stretches = new Stretches(frame.size());
    List<Column> values = frame.columns(join.values());
    Column period = days == null || join.period() == null ? null : frame.column(join.period());
    double[] periodEnds = period == null ? null : daysOf(period);
    for (int row = 0; row < frame.size(); row++) {
      double last = valuation == null ? Double.POSITIVE_INFINITY : (double) valuation.toEpochDay();
      Cause cause =
          Cause.first(Cells.cause(values, row), period == null ? null : unusable(period, row));
      if (cause == null) {
        cause = place(row, values, periodEnds == null ? last : Math.min(last, periodEnds[row]));
      }
      if (cause != null) {
        stretches.fail(row, cause);
      }
    }
  }

  /** Days since 1970. A number is a year, and ends on 31 December. */
  public static double[] daysOf(Column time) {
    return time.kind() == Kind.DATE
        ? time.numbers()
        : Arrays.stream(time.numbers())
            .map(
                year ->
                    year == Math.rint(year) && Math.abs(year) < 1e9
                        ? (double) LocalDate.of((int) year, 12, 31).toEpochDay()
                        : Double.NaN)
            .toArray();
  }

  private @Nullable Cause unusable(Column period, int row) {
    if (!period.has(row) || period.kind() == Kind.DATE) {
      return period.cause(row);
    }
    double year = period.numbers()[row];
    boolean calendar = join.time().orElseThrow().kind() == Kind.DATE;
    return year == Math.rint(year)
            && (calendar ? year >= 1000 && year <= 9999 : Math.abs(year) < 1e9)
        ? null
        : Cause.invalid(
            "the period %s is no year, so the series of %s cannot end at it"
                .formatted(period.spell(row), join.table().name()));
  }

  private @Nullable Cause place(int row, List<Column> values, double lastDay) {
    TableGroups.Group group = groups.find(Cells.identity(values, row));
    if (group == null) {
      return noRows(values, row, "");
    }
    if (group.fault() != null) {
      unusable.put(row, group);
      return group.fault();
    }
    int end = group.end();
    while (days != null && end > group.start() && !(days[end - 1] <= lastDay)) {
      if (Double.isNaN(days[--end])) {
        return Cause.invalid(
            "the period on " + table.places().of(groups.order()[end]) + " is no whole number");
      }
    }
    if (end == group.start()) {
      return noRows(values, row, " up to " + LocalDate.ofEpochDay((long) lastDay));
    }
    stretches.set(row, group.start(), end);
    return null;
  }

  private Cause noRows(List<Column> values, int row, String until) {
    List<String> wanted =
        IntStream.range(0, values.size())
            .mapToObj(
                i ->
                    join.columns().get(i).replaceAll("[{}]", "")
                        + " "
                        + Cells.show(values.get(i), row))
            .toList();
    return new Cause(
        Cause.Nature.NO_ROWS,
        "the table "
            + join.table().name()
            + " has no row"
            + (wanted.isEmpty() ? "" : " for " + Words.all(wanted))
            + until);
  }

  SeriesColumn series(String column) {
    return new SeriesColumn(stretches, groups.column(column), days);
  }

  /** The rows of the table that belong to some obligors, even if a fault keeps them from use. */
  public BitSet rowsOf(IntPredicate obligors) {
    BitSet rows = new BitSet();
    IntStream.range(0, stretches.size())
        .filter(obligors)
        .flatMap(
            row -> {
              TableGroups.Group group = unusable.get(row);
              return group == null
                  ? IntStream.range(stretches.start(row), stretches.end(row))
                  : IntStream.range(group.start(), group.end());
            })
        .forEach(i -> rows.set(groups.order()[i]));
    return rows;
  }

  /** The first warning on the obligor's rows. */
  public Optional<String> warning(int row) {
    return table.warnings().isEmpty()
        ? Optional.empty()
        : IntStream.range(stretches.start(row), stretches.end(row))
            .mapToObj(i -> table.warnings().get(groups.order()[i]))
            .filter(Objects::nonNull)
            .findFirst();
  }

  /**
   * A sentence on rows that belong to no obligor because their joined cell is unusable, if there
   * are any.
   */
  public Optional<String> strays() {
    return groups.strays().stream()
        .findFirst()
        .map(
            first ->
                "Left out %s of the table %s without a usable %s; the first is %s."
                    .formatted(
                        Words.count(groups.strays().size(), "row"),
                        join.table().name(),
                        Words.either(join.columns()),
                        table.places().of(first)));
  }
}
