package org.obligor.statistical.internal.maths;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.obligor.engine.maths.Normal;
import org.obligor.engine.method.MethodException;

/**
 * The sensitivity to the credit cycle under which the observed defaults are likeliest.
 *
 * @param standardError as if the rows were independent
 */
public record CycleFit(CreditCycle cycle, double standardError) {
  private static final int MOST_STEPS = 100;
  private static final double TOLERANCE = 1e-10;
  private static final double FAR_TAIL = -30;

  private record Case(double quantile, double gap, boolean defaulted) {}

  /**
   * Fits P(default) = N(N⁻¹(pd) + intercept − sensitivity × gap). The intercept keeps a difference
   * between the level of the PDs and the sample's default rate out of the sensitivity, and is then
   * dropped. Rows with a NaN, or with a PD of 0 or 1, are left out.
   *
   * @param outcomes 1 for a default, else 0
   */
  public static CycleFit of(double[] pds, double[] gaps, double[] outcomes) {
    // Sorted, so that sums do not depend on the order of the rows.
    List<Case> cases =
        IntStream.range(0, pds.length)
            .filter(i -> pds[i] > 0 && pds[i] < 1 && Double.isFinite(gaps[i] + outcomes[i]))
            .mapToObj(i -> new Case(Normal.quantile(pds[i]), gaps[i], outcomes[i] == 1))
            .sorted(
                Comparator.comparingDouble(Case::gap)
                    .thenComparingDouble(Case::quantile)
                    .thenComparing(Case::defaulted))
            .toList();
    requireOverlap(gaps(cases, true), gaps(cases, false));
    CycleFit fit = maximise(cases);
    if (fit.cycle.sensitivity() < 0) {
      throw new MethodException(
          "defaults are more frequent where the gap is higher, which is the wrong way round for a"
              + " distance to default; check the index, or give the sensitivity");
    }
    return fit;
  }

  private static DoubleSummaryStatistics gaps(List<Case> cases, boolean defaulted) {
    return cases.stream()
        .filter(one -> one.defaulted == defaulted)
        .mapToDouble(Case::gap)
        .summaryStatistics();
  }

  private static void requireOverlap(
      DoubleSummaryStatistics defaults, DoubleSummaryStatistics survivors) {
    if (defaults.getCount() == 0 || survivors.getCount() == 0) {
      throw new MethodException(
          "estimating the sensitivity takes both defaults and survivors with a PD and a gap; give"
              + " the sensitivity instead");
    }
    if (defaults.getMax() <= survivors.getMin() || survivors.getMax() <= defaults.getMin()) {
      throw new MethodException(
          "the gap is the same for all rows, or parts defaults from survivors entirely, so no"
              + " sensitivity fits best; add periods, or give the sensitivity");
    }
  }

  // Newton's method. The log-likelihood is concave, and centring the gaps keeps the steps accurate.
  private static CycleFit maximise(List<Case> cases) {
    double centre = cases.stream().mapToDouble(Case::gap).average().orElseThrow();
    RealVector estimate = new ArrayRealVector(2);
    for (int steps = 0; steps < MOST_STEPS; steps++) {
      double[] score = new double[2];
      double[][] information = new double[2][2];
      for (Case one : cases) {
        double x = centre - one.gap;
        double sign = one.defaulted ? 1 : -1;
        double z = sign * (one.quantile + estimate.getEntry(0) + estimate.getEntry(1) * x);
        double slope = z < FAR_TAIL ? -z - 1 / z : Normal.density(z) / Normal.cdf(z);
        double curvature = slope * (slope + z);
        score[0] += sign * slope;
        score[1] += sign * slope * x;
        information[0][0] += curvature;
        information[0][1] += curvature * x;
        information[1][1] += curvature * x * x;
      }
      information[1][0] = information[0][1];
      DecompositionSolver solver =
          new LUDecomposition(MatrixUtils.createRealMatrix(information)).getSolver();
      if (!solver.isNonSingular()) {
        break;
      }
      RealVector step = solver.solve(new ArrayRealVector(score));
      estimate = estimate.add(step);
      if (step.getLInfNorm() < TOLERANCE) {
        return new CycleFit(
            new CreditCycle(estimate.getEntry(1)), Math.sqrt(solver.getInverse().getEntry(1, 1)));
      }
    }
    throw new MethodException(
        "the search for the sensitivity did not settle; check the unit of the gap, or give the"
            + " sensitivity");
  }
}
