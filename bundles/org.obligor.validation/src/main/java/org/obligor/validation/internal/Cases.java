package org.obligor.validation.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Evidence;
import org.obligor.engine.method.Findings;
import org.obligor.engine.method.MethodException;
import org.obligor.validation.Discrimination;

/** Some of a run's rows, all with a known outcome. */
final class Cases {
  static final Argument OUTCOME = Argument.outcome();

  private final double[] outcomes;
  private final int[] rows;

  private Cases(double[] outcomes, int[] rows) {
    this.outcomes = outcomes;
    this.rows = rows;
  }

  /** Warns of the rows that have no outcome. */
  static Cases of(Evidence run, Findings findings) {
    double[] outcomes = run.numbers(OUTCOME);
    return new Cases(outcomes, IntStream.range(0, run.size()).toArray())
        .having(outcomes, "outcome", findings);
  }

  /** Warns of the rows that lack the value, and refuses if all do. */
  Cases having(double[] values, String name, Findings findings) {
    Cases kept = where(row -> !Double.isNaN(values[row]));
    if (kept.size() == 0) {
      throw new MethodException("no row has a known " + name);
    }
    if (kept.size() < size()) {
      findings.warn(
          "left out for having no %s: %s, with %s"
              .formatted(
                  name,
                  Phrases.count(size() - kept.size(), "row") + " of " + size(),
                  Phrases.count(defaults() - kept.defaults(), "known default")));
    }
    return kept;
  }

  /** The test is given indexes into the run's rows. */
  Cases where(IntPredicate test) {
    return new Cases(outcomes, rows().filter(test).toArray());
  }

  /** One for each group, also the empty ones. */
  List<Cases> split(Grouping grouping) {
    List<IntStream.Builder> members =
        grouping.names().stream().map(name -> IntStream.builder()).toList();
    rows().forEach(row -> members.get(grouping.of(row)).add(row));
    return members.stream().map(group -> new Cases(outcomes, group.build().toArray())).toList();
  }

  IntStream rows() {
    return Arrays.stream(rows);
  }

  int size() {
    return rows.length;
  }

  int defaults() {
    return (int) rows().filter(this::defaulted).count();
  }

  /** For any row of the run; false if its outcome is not known. */
  boolean defaulted(int row) {
    return outcomes[row] == 1;
  }

  double[] pick(double[] values) {
    return rows().mapToDouble(row -> values[row]).toArray();
  }

  Discrimination power(double[] scores) {
    boolean[] defaulted = new boolean[size()];
    for (int i = 0; i < size(); i++) {
      defaulted[i] = defaulted(rows[i]);
    }
    return Discrimination.of(pick(scores), defaulted);
  }

  /** NaN unless both outcomes occur. */
  double accuracyRatio(double[] scores) {
    return defaults() == 0 || defaults() == size() ? Double.NaN : power(scores).accuracyRatio();
  }
}
