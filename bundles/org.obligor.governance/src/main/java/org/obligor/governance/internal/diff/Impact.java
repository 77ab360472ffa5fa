package org.obligor.governance.internal.diff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.run.ResultColumn;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.language.internal.compile.ChangeMeasure;

/** What a change does to one portfolio. Means and ranks go over the rows with a PD in both runs. */
public final class Impact {
  private static final int MOVERS = 10;
  private static final double[] SHIFT_EDGES = {0.1, 0.5};

  /** Rows, by their segment in the new version. The means are NaN without rows. */
  public record Group(
      String name,
      int rows,
      double meanBefore,
      double meanAfter,
      int rose,
      int fell,
      int regraded) {}

  /** One obligor in one run. Without a PD, that is NaN and the grade is empty. */
  public record Outcome(String segment, double pd, String grade) {}

  /** An obligor whose PD changed. */
  public record Mover(int row, String key, Outcome before, Outcome after) {}

  /** How many PDs moved by about so much of themselves. */
  public record Shift(String size, int fell, int rose) {}

  /** Counts by old grade, then by new grade. */
  public record Migration(List<String> from, List<String> to, List<List<Integer>> counts) {}

  private final Run old;
  private final Run now;
  private final double[] before;
  private final double[] after;
  private final Column gradesBefore;
  private final Column gradesAfter;
  private final int[] compared;
  private final int[] moved;

  Impact(Run old, Run now) {
    this.old = old;
    this.now = now;
    before = old.column(ResultColumn.Role.PD).numbers();
    after = now.column(ResultColumn.Role.PD).numbers();
    gradesBefore = old.column(ResultColumn.Role.GRADE);
    gradesAfter = now.column(ResultColumn.Role.GRADE);
    compared =
        IntStream.range(0, now.size())
            .filter(row -> !Double.isNaN(before[row] + after[row]))
            .toArray();
    // Sums in another order differ in their last digits, which is no change.
    moved = Arrays.stream(compared).filter(row -> distance(row) > 1e-12 * before[row]).toArray();
  }

  private double distance(int row) {
    return Math.abs(after[row] - before[row]);
  }

  public int rows() {
    return now.size();
  }

  /** The rows that have a PD in the new version only. */
  public int gained() {
    return rows() - compared.length - gaps(after);
  }

  public int lost() {
    return rows() - compared.length - gaps(before);
  }

  private static int gaps(double[] pds) {
    return (int) Arrays.stream(pds).filter(Double::isNaN).count();
  }

  /** Whether any PD or grade differs. */
  public boolean movesAnything() {
    return moved.length + gained() + lost() + all().regraded > 0;
  }

  public Group all() {
    return group("(all)", row -> true);
  }

  public List<Group> segments() {
    Column segments = now.column(ResultColumn.Role.SEGMENT);
    return now.plan().segments().stream()
        .map(segment -> group(segment.name(), row -> segments.spell(row).equals(segment.name())))
        .toList();
  }

  private Group group(String name, IntPredicate member) {
    int[] rows = Arrays.stream(compared).filter(member).toArray();
    return new Group(
        name,
        rows.length,
        Arrays.stream(rows).mapToDouble(row -> before[row]).average().orElse(Double.NaN),
        Arrays.stream(rows).mapToDouble(row -> after[row]).average().orElse(Double.NaN),
        count(moved, member.and(this::rose)),
        count(moved, member.and(row -> !rose(row))),
        count(rows, row -> !gradesBefore.spell(row).equals(gradesAfter.spell(row))));
  }

  private boolean rose(int row) {
    return after[row] > before[row];
  }

  private static int count(int[] rows, IntPredicate test) {
    return (int) Arrays.stream(rows).filter(test).count();
  }

  /** NaN if it has no value, as when no row has two PDs. */
  public double measure(ChangeMeasure measure) {
    if (measure != ChangeMeasure.COVERAGE_CHANGE && compared.length == 0) {
      return Double.NaN;
    }
    Group all = all();
    return switch (measure) {
      case MEAN_PD_CHANGE ->
          moved.length == 0 ? 0 : Math.abs(all.meanAfter - all.meanBefore) / all.meanBefore;
      case LARGEST_PD_CHANGE -> Arrays.stream(moved).mapToDouble(this::distance).max().orElse(0);
      case REGRADED -> (double) all.regraded / all.rows;
      case RANK_CORRELATION -> rankCorrelation();
      case COVERAGE_CHANGE -> (double) (gained() + lost()) / rows();
    };
  }

  private double rankCorrelation() {
    double[] x = Arrays.stream(compared).mapToDouble(row -> before[row]).toArray();
    double[] y = Arrays.stream(compared).mapToDouble(row -> after[row]).toArray();
    boolean unranked =
        Stream.of(x, y).allMatch(pds -> Arrays.stream(pds).allMatch(pd -> pd == pds[0]));
    return moved.length == 0 || unranked
        ? 1
        : Math.min(1, new SpearmansCorrelation().correlation(x, y));
  }

  public List<Shift> shifts() {
    List<Shift> shifts = new ArrayList<>();
    for (int i = 0; i <= SHIFT_EDGES.length; i++) {
      double low = i == 0 ? 0 : SHIFT_EDGES[i - 1];
      double high = i == SHIFT_EDGES.length ? Double.POSITIVE_INFINITY : SHIFT_EDGES[i];
      IntPredicate inside =
          row -> {
            double share = Numbers.atEdgePrecision(distance(row) / before[row]);
            return share > low && share <= high;
          };
      String size =
          i == 0
              ? "up to " + Numbers.percent(high)
              : "over "
                  + Numbers.percent(low)
                  + (Double.isFinite(high) ? ", up to " + Numbers.percent(high) : "");
      shifts.add(
          new Shift(
              size,
              count(moved, inside.and(row -> !rose(row))),
              count(moved, inside.and(this::rose))));
    }
    return shifts;
  }

  /** Empty unless both versions have grades. */
  public Optional<Migration> migration() {
    List<String> from = old.read(old.plan()::gradeNames);
    List<String> to = now.read(now.plan()::gradeNames);
    if (from.isEmpty() || to.isEmpty()) {
      return Optional.empty();
    }
    int[][] counts = new int[from.size()][to.size()];
    Arrays.stream(compared)
        .filter(row -> gradesBefore.has(row) && gradesAfter.has(row))
        .forEach(
            row ->
                counts[from.indexOf(gradesBefore.spell(row))][
                    to.indexOf(gradesAfter.spell(row))]++);
    return Optional.of(
        new Migration(
            from,
            to,
            Arrays.stream(counts).map(line -> Arrays.stream(line).boxed().toList()).toList()));
  }

  /** Those whose PD moved furthest. */
  public List<Mover> largestMovers() {
    return Arrays.stream(moved)
        .boxed()
        .sorted(Comparator.comparingDouble(this::distance).reversed())
        .limit(MOVERS)
        .map(this::mover)
        .toList();
  }

  /** The first of those that gained or lost their PD. */
  public List<Mover> gainedOrLost() {
    return IntStream.range(0, rows())
        .filter(row -> Double.isNaN(before[row]) != Double.isNaN(after[row]))
        .limit(MOVERS)
        .mapToObj(this::mover)
        .toList();
  }

  private Mover mover(int row) {
    return new Mover(
        row,
        String.join(" ", now.key(row)),
        new Outcome(
            old.column(ResultColumn.Role.SEGMENT).spell(row), before[row], gradesBefore.spell(row)),
        new Outcome(
            now.column(ResultColumn.Role.SEGMENT).spell(row), after[row], gradesAfter.spell(row)));
  }
}
