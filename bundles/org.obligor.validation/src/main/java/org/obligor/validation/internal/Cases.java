package org.obligor.validation.internal;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.Evidence;
import org.obligor.engine.method.Findings;
import org.obligor.engine.method.MethodException;
import org.obligor.validation.internal.maths.Backtest;
import org.obligor.validation.internal.maths.Classes;
import org.obligor.validation.internal.maths.Discrimination;

/** Some of a run's rows, all with a known outcome. */
final class Cases {
  static final Argument OUTCOME = Argument.outcome();
  static final Argument LAST =
      Constants.whole(
              "last", 1, 10_000, "Judges only so many of the latest periods with outcomes, pooled.")
          .with(Trait.OPTIONAL);

  private final double[] outcomes;
  private final int[] rows;

  private Cases(double[] outcomes, int[] rows) {
    this.outcomes = outcomes;
    this.rows = rows;
  }

  /** Warns of the rows that have no outcome. */
  static Cases of(Evidence run, Findings findings) {
    double[] outcomes = run.numbers(OUTCOME);
    Cases cases =
        new Cases(outcomes, IntStream.range(0, run.size()).toArray())
            .having(outcomes, "outcome", findings);
    int unreadable = run.invalid(OUTCOME).cardinality();
    if (unreadable > 0) {
      findings.warn(
          "the outcome of %s is not blank but invalid; any defaults there go uncounted"
              .formatted(Phrases.count(unreadable, "row")));
    }
    if (cases.size() < run.size()) {
      cases.warnOfOnlyDefaults(run, findings);
    }
    return cases;
  }

  // While a horizon is open the defaults are known already, but the survivors are not.
  private void warnOfOnlyDefaults(Evidence run, Findings findings) {
    if (defaults() == size()) {
      findings.warn("only defaults have an outcome; a blank means unknown, not survived");
      return;
    }
    Grouping periods;
    try {
      periods = Grouping.ofPeriods(run);
    } catch (MethodException noPeriods) {
      return;
    }
    double[] all = periods.counts(IntStream.range(0, run.size()).toArray());
    List<Cases> known = split(periods);
    String open =
        IntStream.range(0, periods.size())
            .filter(i -> known.get(i).size() > 0 && known.get(i).size() < all[i])
            .filter(i -> known.get(i).defaults() == known.get(i).size())
            .mapToObj(periods.names()::get)
            .collect(Collectors.joining(", "));
    if (!open.isEmpty()) {
      findings.warn(
          "in %s only defaults have an outcome, which overstates the default rate; leave them blank until all are known"
              .formatted(open));
    }
  }

  /** For a statistic that declares {@link #LAST}. */
  static Cases latest(Evidence run, Findings findings) {
    Cases cases = of(run, findings);
    if (!run.has(LAST)) {
      return cases;
    }
    Grouping periods = Grouping.ofPeriods(run);
    int[] known = cases.rows().map(periods::of).distinct().sorted().toArray();
    int last = (int) Constants.read(run, LAST);
    if (last > known.length) {
      throw new MethodException(
          "last is " + last + ", but only " + known.length + " can be judged");
    }
    return cases.where(row -> periods.of(row) >= known[known.length - last]);
  }

  /** Warns of the rows that lack the value, and refuses if all do. */
  Cases having(double[] values, String name, Findings findings) {
    Cases kept = where(row -> !Double.isNaN(values[row]));
    if (kept.size() == 0) {
      throw new MethodException("no row has a known " + name);
    }
    if (kept.size() < size()) {
      int lost = defaults() - kept.defaults();
      findings.warn(
          "left out for having no %s: %s%s"
              .formatted(
                  name,
                  Phrases.count(size() - kept.size(), "row") + " of " + size(),
                  lost == 0 ? "" : ", with " + Phrases.count(lost, "known default")));
    }
    return kept;
  }

  /** The test is given indexes into the run's rows. */
  Cases where(IntPredicate test) {
    return new Cases(outcomes, rows().filter(test).toArray());
  }

  /** One for each group, also the empty ones. */
  List<Cases> split(Grouping grouping) {
    return grouping.split(rows()).stream().map(group -> new Cases(outcomes, group)).toList();
  }

  /** At most so many classes, with about equally many of these rows. */
  Grouping classes(String heading, double[] values, int count) {
    return Grouping.ofClasses(heading, Classes.ofEqualSize(pick(values), count), values);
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

  private double[] pick(double[] values) {
    return rows().mapToDouble(row -> values[row]).toArray();
  }

  Backtest backtest(double[] pds) {
    return Backtest.of(pick(pds), defaults());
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
    return hasBothOutcomes() ? power(scores).accuracyRatio() : Double.NaN;
  }

  boolean hasBothOutcomes() {
    return defaults() > 0 && defaults() < size();
  }

  /** ", 2022 to 2024" if the call asks for the latest periods, to follow a title. */
  String span(Evidence run) {
    if (!run.has(LAST)) {
      return "";
    }
    Grouping periods = Grouping.ofPeriods(run);
    IntSummaryStatistics judged = rows().map(periods::of).summaryStatistics();
    return ", "
        + (judged.getMin() == judged.getMax() ? "" : periods.names().get(judged.getMin()) + " to ")
        + periods.names().get(judged.getMax());
  }
}
