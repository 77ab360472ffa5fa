package org.obligor.structural.internal.climate;

import org.obligor.engine.method.Evidence.Scenario;

/** What one scenario does to some rows. */
record Impact(Scenario base, Scenario scenario, Holdings rows) {
  Impact on(Holdings others) {
    return new Impact(base, scenario, others);
  }

  double pd(int row) {
    return scenario.pds()[row];
  }

  double change(int row) {
    return pd(row) - base.pds()[row];
  }

  double meanPd() {
    return rows.mean(this::pd);
  }

  double meanChange() {
    return rows.mean(this::change);
  }

  /** The highest of the changes; negative if every PD falls. */
  double largestChange() {
    return rows.maximum(this::change);
  }

  int downgraded() {
    return rows.where(row -> scenario.grades()[row] > base.grades()[row]).size();
  }

  int upgraded() {
    return rows.where(row -> scenario.grades()[row] < base.grades()[row]).size();
  }

  int moving(int from, int to) {
    return rows.where(row -> base.grades()[row] == from && scenario.grades()[row] == to).size();
  }

  double weightedPd(double[] exposures) {
    return rows.mean(this::pd, exposures);
  }

  double expectedLoss(double[] exposures, double[] lgds) {
    return rows.sum(row -> pd(row) * exposures[row] * lgds[row]);
  }
}
