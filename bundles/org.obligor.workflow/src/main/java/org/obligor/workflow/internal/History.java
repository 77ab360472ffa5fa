package org.obligor.workflow.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.ColumnBuilder;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.engine.internal.run.ResultColumn;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Exhibit;
import org.obligor.engine.method.Exhibit.Heading;
import org.obligor.engine.method.Kind;
import org.obligor.tables.internal.ResultsCsv;

/** One fitted model on a row of valuation dates. Each date sees only the series up to itself. */
public final class History {
  private static final int MOST_ROWS = 20_000_000;
  private static final int WATCHED = 10;
  private static final String DATE_COLUMN = "as_of";

  /** How far apart the dates are. */
  public enum Step {
    /** Monday to Friday. */
    DAY,
    /** Fridays. */
    WEEK,
    /** The last days of months. */
    MONTH;

    /** Always with both ends. */
    public List<LocalDate> dates(LocalDate from, LocalDate to) {
      return from.datesUntil(to.plusDays(1))
          .filter(day -> day.equals(from) || day.equals(to) || falls(day))
          .toList();
    }

    private boolean falls(LocalDate day) {
      return switch (this) {
        case DAY -> day.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) <= 0;
        case WEEK -> day.getDayOfWeek() == DayOfWeek.FRIDAY;
        case MONTH -> day.getDayOfMonth() == day.lengthOfMonth();
      };
    }
  }

  private final Run run;
  private final List<LocalDate> dates;

  /** Obligor after obligor, each with all its dates. */
  private final List<ResultColumn> columns = new ArrayList<>();

  private final double[] pds;

  /**
   * Nothing is fitted again.
   *
   * @throws UsageException if no date could change a PD, or there are too many
   */
  public History(Run run, List<LocalDate> dates, Monitor monitor) {
    this.run = run;
    this.dates = List.copyOf(dates);
    if (run.plan().tables().stream().noneMatch(join -> join.time().isPresent())) {
      throw new UsageException(
          "The model has no table with dated series, so its PDs have no history.");
    }
    if ((long) run.size() * dates.size() > MOST_ROWS) {
      throw new UsageException(
          "A history has at most "
              + Words.count(MOST_ROWS, "row")
              + ". Shorten it, or take longer steps.");
    }
    if (kept(run).stream().anyMatch(column -> column.name().equals(DATE_COLUMN))) {
      throw new UsageException(
          "A history has its own column " + DATE_COLUMN + ". Rename that of the portfolio.");
    }
    int size = run.size() * dates.size();
    List<ColumnBuilder> cells =
        kept(run).stream().map(column -> new ColumnBuilder(column.cells().kind(), size)).toList();
    ColumnBuilder days = new ColumnBuilder(Kind.DATE, size);
    for (int day = 0; day < dates.size(); day++) {
      List<ResultColumn> then = kept(run.on(dates.get(day), monitor));
      for (int row = 0; row < run.size(); row++) {
        days.set(at(row, day), (double) dates.get(day).toEpochDay());
        for (int i = 0; i < cells.size(); i++) {
          cells.get(i).copy(at(row, day), then.get(i).cells(), row);
        }
      }
    }
    List<ResultColumn> names = kept(run);
    for (int i = 0; i < names.size(); i++) {
      columns.add(new ResultColumn(names.get(i).name(), names.get(i).role(), cells.get(i).build()));
    }

    columns.add(
        run.columns(ResultColumn.Role.KEY).size(),
        new ResultColumn(DATE_COLUMN, ResultColumn.Role.KEY, days.build()));
    pds = column(ResultColumn.Role.PD).numbers();
  }

  private static List<ResultColumn> kept(Run run) {
    return run.columns().stream()
        .filter(
            column ->
                column.role() != ResultColumn.Role.VALUE || column.name().contains("distance"))
        .toList();
  }

  private int at(int row, int day) {
    return row * dates.size() + day;
  }

  private Column column(ResultColumn.Role role) {
    return columns.stream()
        .filter(column -> column.role() == role)
        .findFirst()
        .orElseThrow()
        .cells();
  }

  public List<LocalDate> dates() {
    return dates;
  }

  /** How many of the obligors' dates have no PD. */
  public long gaps() {
    return Arrays.stream(pds).filter(Double::isNaN).count();
  }

  /** From an obligor's first PD to its last. */
  private record Rise(int row, int firstDay, int lastDay, double points) {}

  /** The obligors whose PD has risen by the most percentage points. */
  public Exhibit.Table watchList() {
    Column grades = column(ResultColumn.Role.GRADE);
    return new Exhibit.Table(
        "Watch list: the largest rises",
        List.of(
            Heading.text("Obligor"),
            Heading.text("From"),
            Heading.percent("PD"),
            Heading.text("Grade"),
            Heading.text("To"),
            Heading.percent("PD"),
            Heading.text("Grade"),
            Heading.percent("Rise")),
        IntStream.range(0, run.size())
            .mapToObj(this::rise)
            .flatMap(Optional::stream)
            .sorted(Comparator.comparingDouble(Rise::points).reversed())
            .limit(WATCHED)
            .map(
                rise ->
                    List.<Object>of(
                        String.join(" ", run.key(rise.row)),
                        dates.get(rise.firstDay).toString(),
                        pds[at(rise.row, rise.firstDay)],
                        grades.spell(at(rise.row, rise.firstDay)),
                        dates.get(rise.lastDay).toString(),
                        pds[at(rise.row, rise.lastDay)],
                        grades.spell(at(rise.row, rise.lastDay)),
                        rise.points))
            .toList());
  }

  private Optional<Rise> rise(int row) {
    int[] days =
        IntStream.range(0, dates.size()).filter(day -> !Double.isNaN(pds[at(row, day)])).toArray();
    if (days.length == 0) {
      return Optional.empty();
    }
    int last = days[days.length - 1];
    return Optional.of(new Rise(row, days[0], last, pds[at(row, last)] - pds[at(row, days[0])]))
        .filter(rise -> rise.points > 0);
  }

  public void writeCsv(OutputStream out) throws IOException {
    ResultsCsv.write(columns, IntStream.range(0, pds.length), out);
  }
}
