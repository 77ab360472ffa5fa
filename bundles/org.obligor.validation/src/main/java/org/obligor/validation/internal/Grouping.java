package org.obligor.validation.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.method.Evidence;
import org.obligor.engine.method.MethodException;
import org.obligor.validation.internal.maths.Classes;

/** Puts each of a run's rows into one of some named groups. */
final class Grouping {
  private static final String MISSING = "(missing)";

  private final String heading;
  private final List<String> names;
  private final int[] groups;

  /** Rows whose group is -1 make a last one. */
  Grouping(String heading, List<String> names, int[] groups) {
    this.heading = heading;
    this.names =
        Arrays.stream(groups).anyMatch(group -> group < 0)
            ? Stream.concat(names.stream(), Stream.of(MISSING)).toList()
            : names;
    this.groups = Arrays.stream(groups).map(group -> group < 0 ? names.size() : group).toArray();
  }

  static Grouping ofTexts(String heading, @Nullable String[] texts) {
    List<String> names = Arrays.stream(texts).filter(Objects::nonNull).distinct().sorted().toList();
    return new Grouping(
        heading,
        names,
        Arrays.stream(texts)
            .mapToInt(text -> text == null ? -1 : Collections.binarySearch(names, text))
            .toArray());
  }

  static Grouping ofClasses(String heading, Classes classes, double[] values) {
    return new Grouping(
        heading, classes.names(), Arrays.stream(values).mapToInt(classes::of).toArray());
  }

  /** Best first. */
  static Grouping ofGrades(Evidence run) {
    List<String> names = run.gradeNames();
    if (names.isEmpty()) {
      throw new MethodException("the model has no grades");
    }
    int[] grades = run.grades();
    if (Arrays.stream(grades).anyMatch(grade -> grade < 0)) {
      throw new MethodException("some rows have a PD but no grade");
    }
    return new Grouping("Grade", names, grades);
  }

  /** Earliest first. */
  static Grouping ofPeriods(Evidence run) {
    List<String> names = run.periodNames();
    if (names.isEmpty()) {
      throw new MethodException("the portfolio has no period column");
    }
    return new Grouping("Period", names, run.periods());
  }

  /** By period where periods are no dates. */
  static Grouping ofYears(Evidence run) {
    Grouping periods = ofPeriods(run);
    double[] years = run.years();
    double[] distinct = Arrays.stream(periods.each(years)).distinct().toArray();
    if (Double.isNaN(distinct[0]) || distinct.length == periods.size()) {
      return periods;
    }
    return new Grouping(
        "Year",
        Arrays.stream(distinct).mapToObj(year -> String.valueOf((long) year)).toList(),
        Arrays.stream(years).mapToInt(year -> Arrays.binarySearch(distinct, year)).toArray());
  }

  String heading() {
    return heading;
  }

  List<String> names() {
    return names;
  }

  int size() {
    return names.size();
  }

  int of(int row) {
    return groups[row];
  }

  /** Those of the rows that each group has. */
  List<int[]> split(IntStream rows) {
    List<IntStream.Builder> members = names.stream().map(name -> IntStream.builder()).toList();
    rows.forEach(row -> members.get(groups[row]).add(row));
    return members.stream().map(group -> group.build().toArray()).toList();
  }

  double[] counts(int[] rows) {
    return split(Arrays.stream(rows)).stream().mapToDouble(group -> group.length).toArray();
  }

  /** For each group, a value that its rows share. */
  double[] each(double[] values) {
    double[] shared = new double[size()];
    IntStream.range(0, groups.length).forEach(row -> shared[groups[row]] = values[row]);
    return shared;
  }
}
