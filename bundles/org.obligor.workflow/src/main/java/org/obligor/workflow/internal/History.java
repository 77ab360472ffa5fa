package org.obligor.workflow.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.ColumnBuilder;
import org.obligor.engine.internal.plan.JoinedRows;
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
  /** What a run calls the file. */
  public static final String FILE = "history.csv";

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
    requireDatedSeries(run);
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
    // The stages of each date's run would drown the count of dates.
    Monitor quiet =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return monitor.isCancelled();
          }
        };
    for (int day = 0; day < dates.size(); day++) {
      monitor.stopIfCancelled();
      monitor.working("As of " + dates.get(day) + ", date " + (day + 1) + " of " + dates.size());
      List<ResultColumn> then = kept(run.on(dates.get(day), quiet));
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

  private static void requireDatedSeries(Run run) {
    if (run.plan().tables().stream().noneMatch(join -> join.time().isPresent())) {
      throw new UsageException(
          "The model has no table with dated series, so its PDs have no history.");
    }
  }

  /** The two ends of a history. */
  public record Period(LocalDate from, LocalDate to) {}

  /**
   * The year up to the valuation date, or else up to the last date in the tables. It starts no
   * earlier than the tables do.
   *
   * @throws UsageException if there are no dates
   */
  public static Period lastYear(Run run) {
    requireDatedSeries(run);
    DoubleSummaryStatistics days =
        run.plan().tables().stream()
            .flatMap(
                join ->
                    Stream.ofNullable(run.data().tables().get(join.table().name()))
                        .flatMap(
                            table ->
                                join.time().map(time -> table.columns().get(time.name())).stream()))
            .flatMapToDouble(time -> Arrays.stream(JoinedRows.daysOf(time)))
            .filter(Double::isFinite)
            .summaryStatistics();
    if (days.getCount() == 0) {
      throw new UsageException("The model's tables hold no dates, so its PDs have no history.");
    }
    LocalDate first = LocalDate.ofEpochDay((long) days.getMin());
    LocalDate to = run.valuation().orElse(LocalDate.ofEpochDay((long) days.getMax()));
    LocalDate from = to.minusYears(1);
    return new Period(first.isAfter(from) && first.isBefore(to) ? first : from, to);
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

  /**
   * An obligor on one date.
   *
   * @param pd NaN if there is none
   * @param message why there is no PD, or a warning; otherwise empty
   */
  public record Moment(LocalDate date, double pd, String grade, String message) {}

  /** The obligor in that row of the run, on each date. */
  public List<Moment> moments(int row) {
    return IntStream.range(0, dates.size()).mapToObj(day -> moment(row, day)).toList();
  }

  private Moment moment(int row, int day) {
    int at = at(row, day);
    Column grades = column(ResultColumn.Role.GRADE);
    Column messages = column(ResultColumn.Role.MESSAGE);
    return new Moment(dates.get(day), pds[at], grades.spell(at), messages.spell(at));
  }

  /** The obligor's numbers with "distance" in their names, each on all dates; NaN for a gap. */
  public Map<String, double[]> distances(int row) {
    Map<String, double[]> distances = new LinkedHashMap<>();
    for (ResultColumn column : columns) {
      if (column.role() == ResultColumn.Role.VALUE && column.cells().kind() == Kind.NUMBER) {
        distances.put(
            column.name(),
            Arrays.copyOfRange(column.cells().numbers(), at(row, 0), at(row + 1, 0)));
      }
    }
    return distances;
  }

  /** From an obligor's first PD to its last. */
  public record Rise(int row, Moment first, Moment last) {
    /** As a fraction. */
    public double size() {
      return last.pd - first.pd;
    }
  }

  /** The obligors whose PD has risen by the most percentage points, the largest rise first. */
  public List<Rise> risers() {
    return IntStream.range(0, run.size())
        .mapToObj(this::rise)
        .flatMap(Optional::stream)
        .sorted(Comparator.comparingDouble(Rise::size).reversed())
        .limit(WATCHED)
        .toList();
  }

  /** The risers as a table. */
  public Exhibit.Table watchList() {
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
        risers().stream()
            .map(
                rise ->
                    List.<Object>of(
                        String.join(" ", run.key(rise.row)),
                        rise.first.date.toString(),
                        rise.first.pd,
                        rise.first.grade,
                        rise.last.date.toString(),
                        rise.last.pd,
                        rise.last.grade,
                        rise.size()))
            .toList());
  }

  private Optional<Rise> rise(int row) {
    int[] days =
        IntStream.range(0, dates.size()).filter(day -> !Double.isNaN(pds[at(row, day)])).toArray();
    if (days.length == 0) {
      return Optional.empty();
    }
    int last = days[days.length - 1];
    return Optional.of(new Rise(row, moment(row, days[0]), moment(row, last)))
        .filter(rise -> rise.size() > 0);
  }

  public void writeCsv(OutputStream out) throws IOException {
    ResultsCsv.write(columns, IntStream.range(0, pds.length), out);
  }
}
