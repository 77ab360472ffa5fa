package org.obligor.validation.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.obligor.engine.method.Evidence;
import org.obligor.engine.method.Findings;
import org.obligor.engine.method.MethodException;

/** The periods of a run, for the statistics that follow a portfolio through time. */
final class Periods {
  /** A date with less of its year's obligors is hardly a picture of the portfolio. */
  private static final double MOST = 0.75;

  private Periods() {}

  /** Earliest first. Refuses fewer than two. */
  static Grouping several(Evidence run) {
    Grouping periods = Grouping.ofPeriods(run);
    if (periods.size() < 2) {
      throw new MethodException("the portfolio has only one period");
    }
    return periods;
  }

  /** All rows if there are no periods. */
  static int[] latestRows(Evidence run, Findings findings) {
    warnIfStaggered(run, findings);
    int latest = run.periodNames().size() - 1;
    int[] periods = run.periods();
    return IntStream.range(0, run.size()).filter(row -> periods[row] == latest).toArray();
  }

  /** With each obligor's own balance sheet date as its period, a period is only a slice. */
  static void warnIfStaggered(Evidence run, Findings findings) {
    List<String> names = run.periodNames();
    long rows = Arrays.stream(run.periods()).filter(period -> period == names.size() - 1).count();
    double[] years = run.years();
    double latest = StatUtils.max(years);
    int[] ofYear = IntStream.range(0, years.length).filter(row -> years[row] == latest).toArray();
    if (rows >= MOST * ofYear.length) {
      return;
    }
    String[] obligors = run.obligors();
    long all = Arrays.stream(ofYear).mapToObj(row -> obligors[row]).distinct().count();
    if (rows < MOST * all) {
      findings.warn(
          ("the latest period, %s, has only %s of its year's %s obligors; if they report on"
                  + " different dates, make the year the period")
              .formatted(names.get(names.size() - 1), rows, all));
    }
  }
}
