package org.obligor.market.internal.maths;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.obligor.engine.method.MethodException;

/** Quotes by date and tenor, with the changes that cleaning has made to them. */
public final class QuoteHistory {
  /** Why a quote was changed. */
  public enum Reason {
    /** There was none; it lies between two. */
    GAP,
    /** There was none, and none further out either; the nearest is repeated. */
    EDGE,
    OUTLIER
  }

  /**
   * One quote that cleaning made up.
   *
   * @param before NaN if there was none
   */
  public record Change(LocalDate date, double tenor, Reason reason, double before, double after) {}

  private final List<LocalDate> dates;
  private final double[] tenors;

  /** By tenor, then by date; NaN is a gap. */
  private final double[][] quotes;

  private final List<Change> changes;

  private QuoteHistory(
      List<LocalDate> dates, double[] tenors, double[][] quotes, List<Change> changes) {
    this.dates = List.copyOf(dates);
    this.tenors = tenors;
    this.quotes = quotes;
    this.changes = List.copyOf(changes);
  }

  /**
   * From a date, a tenor and a quote for each observation, in any order. A quote that is NaN is a
   * gap, as is a tenor that lacks a date which another has.
   */
  public static QuoteHistory of(List<LocalDate> dates, double[] tenors, double[] quotes) {
    if (dates.isEmpty() || dates.size() != tenors.length || tenors.length != quotes.length) {
      throw new MethodException(
          "a history needs at least one quote, and a date and a tenor for each");
    }
    List<LocalDate> days = dates.stream().distinct().sorted().toList();
    double[] grid = Arrays.stream(tenors).distinct().sorted().toArray();
    if ((long) grid.length * days.size() > 10L * quotes.length + 1000) {
      throw new MethodException(
          "the tenors differ from date to date; bring them to standard tenors first");
    }
    double[][] table = gaps(grid.length, days.size());
    for (int i = 0; i < quotes.length; i++) {
      double[] row = table[Arrays.binarySearch(grid, tenors[i])];
      int day = Collections.binarySearch(days, dates.get(i));
      if (Double.isNaN(row[day])) {
        row[day] = quotes[i];
      } else if (!Double.isNaN(quotes[i])) {
        throw new MethodException(
            "the tenor " + Tenors.name(tenors[i]) + " is quoted twice on " + dates.get(i));
      }
    }
    return new QuoteHistory(days, grid, table, List.of());
  }

  private static double[][] gaps(int tenors, int dates) {
    double[][] table = new double[tenors][dates];
    Arrays.stream(table).forEach(row -> Arrays.fill(row, Double.NaN));
    return table;
  }

  /** Oldest first. */
  public List<LocalDate> dates() {
    return dates;
  }

  /** Shortest first. */
  public double[] tenors() {
    return tenors.clone();
  }

  /** One for each date, of the tenor with this index. */
  public double[] quotes(int tenor) {
    return quotes[tenor].clone();
  }

  /** The term structure on the date with this index, which must have no gaps. */
  public LinearCurve curve(int date) {
    return LinearCurve.through(
        tenors, Arrays.stream(quotes).mapToDouble(row -> row[date]).toArray());
  }

  /** In the order in which they were made. */
  public List<Change> changes() {
    return changes;
  }

  /** With each gap interpolated in time, between the quotes of its tenor. */
  public QuoteHistory filled() {
    List<Change> made = new ArrayList<>(changes);
    double[][] full = new double[tenors.length][];
    for (int tenor = 0; tenor < tenors.length; tenor++) {
      double[] row = quotes[tenor];
      int[] known = IntStream.range(0, row.length).filter(i -> !Double.isNaN(row[i])).toArray();
      if (known.length == 0) {
        throw new MethodException(
            "the tenor " + Tenors.name(tenors[tenor]) + " has no quote on any date");
      }
      LinearCurve line = line(row, known, i -> (double) dates.get(i).toEpochDay());
      full[tenor] = row.clone();
      for (int i = 0; i < row.length; i++) {
        if (Double.isNaN(row[i])) {
          full[tenor][i] = line.at((double) dates.get(i).toEpochDay());
          Reason reason = i < known[0] || i > known[known.length - 1] ? Reason.EDGE : Reason.GAP;
          made.add(new Change(dates.get(i), tenors[tenor], reason, Double.NaN, full[tenor][i]));
        }
      }
    }
    return new QuoteHistory(dates, tenors, full, made);
  }

  private static LinearCurve line(double[] row, int[] through, IntToDoubleFunction time) {
    return LinearCurve.through(
        Arrays.stream(through).mapToDouble(time).toArray(),
        Arrays.stream(through).mapToDouble(i -> row[i]).toArray());
  }

  /**
   * The mean of each calendar month, after gaps are filled. A month is dated on its last date; one
   * without any is interpolated, and dated on its last day.
   */
  public QuoteHistory monthly() {
    QuoteHistory daily = filled();
    YearMonth first = YearMonth.from(dates.get(0));
    int count =
        (int) first.until(YearMonth.from(dates.get(dates.size() - 1)), ChronoUnit.MONTHS) + 1;
    double[][] means = gaps(tenors.length, count);
    List<LocalDate> months = new ArrayList<>();
    int end = 0;
    for (int month = 0; month < count; month++) {
      LocalDate last = first.plusMonths(month).atEndOfMonth();
      int start = end;
      while (end < dates.size() && !dates.get(end).isAfter(last)) {
        end++;
      }
      months.add(end > start ? dates.get(end - 1) : last);
      for (int tenor = 0; tenor < tenors.length; tenor++) {
        means[tenor][month] =
            Arrays.stream(daily.quotes[tenor], start, end).average().orElse(Double.NaN);
      }
    }
    return new QuoteHistory(months, tenors, means, daily.changes).filled();
  }

  /**
   * Looks, once, for dates on which the difference between neighbouring tenors is further from its
   * mean than so many standard deviations. Of the two quotes, the one that lies further off the
   * line between its own neighbours in time is replaced by that line.
   */
  public QuoteHistory withoutOutliers(double deviations) {
    QuoteHistory full = filled();
    List<BitSet> odd = Stream.generate(BitSet::new).limit(tenors.length).toList();
    for (int longer = 1; longer < tenors.length; longer++) {
      double[] below = full.quotes[longer - 1];
      double[] above = full.quotes[longer];
      BitSet beyond = beyond(below, above, deviations);
      LinearCurve lower = passingOver(below, beyond);
      LinearCurve upper = passingOver(above, beyond);
      for (int i : beyond.stream().toArray()) {
        boolean shorter = Math.abs(below[i] - lower.at(i)) > Math.abs(above[i] - upper.at(i));
        odd.get(shorter ? longer - 1 : longer).set(i);
      }
    }
    List<Change> made = new ArrayList<>(full.changes);
    double[][] clean = new double[tenors.length][];
    for (int tenor = 0; tenor < tenors.length; tenor++) {
      clean[tenor] = full.quotes(tenor);
      LinearCurve line = passingOver(clean[tenor], odd.get(tenor));
      for (int i : odd.get(tenor).stream().toArray()) {
        made.add(
            new Change(dates.get(i), tenors[tenor], Reason.OUTLIER, clean[tenor][i], line.at(i)));
        clean[tenor][i] = line.at(i);
      }
    }
    return new QuoteHistory(dates, tenors, clean, made);
  }

  private static BitSet beyond(double[] below, double[] above, double deviations) {
    double[] differences = new double[below.length];
    Arrays.setAll(differences, i -> above[i] - below[i]);
    double mean = StatUtils.mean(differences);
    double reach = deviations * Math.sqrt(StatUtils.populationVariance(differences, mean));
    BitSet beyond = new BitSet();
    for (int i = 0; i < differences.length; i++) {
      // Between parallel curves, the differences vary only by rounding.
      double rounding = 1e-12 * (Math.abs(below[i]) + Math.abs(above[i]));
      beyond.set(i, Math.abs(differences[i] - mean) > reach + rounding);
    }
    return beyond;
  }

  private static LinearCurve passingOver(double[] row, BitSet skipped) {
    int[] kept = IntStream.range(0, row.length).filter(i -> !skipped.get(i)).toArray();
    if (kept.length == 0) {
      throw new MethodException("every quote of a tenor is an outlier; allow more deviations");
    }
    return line(row, kept, i -> i);
  }
}
