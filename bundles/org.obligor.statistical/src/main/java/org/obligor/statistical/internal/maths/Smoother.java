package org.obligor.statistical.internal.maths;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.obligor.engine.method.MethodException;

/**
 * Smooths default rates along evenly spaced nodes. The log-odds maximise the binomial likelihood
 * less a penalty on their second differences, whose weight maximises the marginal likelihood in
 * Laplace's approximation: so the fewer the defaults, the straighter the curve.
 */
final class Smoother {
  private static final int NODES = 51;

  // A weak pull on first differences, worth a prior deviation of 5 in log-odds from end to end.
  // It keeps the curve finite when all defaults lie on one side.
  private static final double TENSION = (NODES - 1) / 25.0;
  private static final double STIFFEST = 1e6;
  private static final int STIFFNESSES = 11;
  private static final int MOST_STEPS = 200;

  private final double[] nodes = new double[NODES];
  private final double[] rows = new double[NODES];
  private final double[] defaults = new double[NODES];
  private final double overallRate;

  /** Shares each value between the two nodes around its position, or gives it to the nearer end. */
  Smoother(Tally tally, IntToDoubleFunction position, double from, double to) {
    double spacing = (to - from) / (NODES - 1);
    Arrays.setAll(nodes, node -> from + node * spacing);
    for (int index = 0; index < tally.size(); index++) {
      double place =
          Math.max(0, Math.min(NODES - 1, (position.applyAsDouble(index) - from) / spacing));
      int left = Math.min(NODES - 2, (int) place);
      double share = place - left;
      rows[left] += (1 - share) * tally.rows(index);
      rows[left + 1] += share * tally.rows(index);
      defaults[left] += (1 - share) * tally.defaults(index);
      defaults[left + 1] += share * tally.defaults(index);
    }
    overallRate = tally.present().defaultRate();
  }

  double[] nodes() {
    return nodes.clone();
  }

  /** The rows at each node; a node without any counts for next to nothing. */
  double[] weights() {
    return Arrays.stream(rows).map(count -> count + 1e-6).toArray();
  }

  /** The log-odds at each node. Where the data say little, they follow the expected slope. */
  double[] logOdds(double expectedSlope) {
    RealVector line = new ArrayRealVector(nodes).mapMultiply(expectedSlope);
    double centre = line.dotProduct(new ArrayRealVector(rows)) / StatUtils.sum(rows);
    line = line.mapAdd(Link.LOGIT.index(overallRate) - centre);
    RealVector departure = new ArrayRealVector(NODES);
    RealVector best = departure;
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < STIFFNESSES; i++) {
      BandMatrix penalty = penalty(STIFFEST / StrictMath.pow(10, i / 2.0));
      Optimum optimum = maximise(line, penalty, departure);
      departure = optimum.departure();
      // The penalty leaves the level free; tying down one node gives it a determinant.
      penalty.add(0, 0, 1);
      double evidence = optimum.evidence() + penalty.cholesky().halfLogDeterminant();
      if (evidence > most) {
        most = evidence;
        best = departure;
      }
    }
    return line.add(best).toArray();
  }

  private record Optimum(RealVector departure, double evidence) {}

  private Optimum maximise(RealVector line, BandMatrix penalty, RealVector start) {
    RealVector departure = start;
    for (int steps = 0; steps < MOST_STEPS; steps++) {
      RealVector gradient =
          new ArrayRealVector(penalty.times(departure.toArray()), false).mapMultiplyToSelf(-1);
      double objective = gradient.dotProduct(departure) / 2;
      BandMatrix information = penalty.copy();
      for (int node = 0; node < NODES; node++) {
        double logOdds = line.getEntry(node) + departure.getEntry(node);
        Link.LogPd survival = Link.LOGIT.logPd(-logOdds);
        objective += defaults[node] * logOdds + rows[node] * survival.value();
        gradient.addToEntry(node, defaults[node] - rows[node] * survival.slope());
        // The small addition lets the level move even if every PD starts at 0 or 1.
        information.add(node, node, rows[node] * survival.curvature() + 1e-7);
      }
      BandMatrix.Cholesky root = information.cholesky();
      RealVector step = new ArrayRealVector(root.solve(gradient.toArray()), false);
      // Within one unit of log-odds the curvature changes too little for Newton to overshoot.
      departure = departure.add(step.mapDivide(Math.max(1, step.getLInfNorm())));
      if (step.getLInfNorm() < 1e-5) {
        return new Optimum(departure, objective - root.halfLogDeterminant());
      }
    }
    throw new MethodException("the smoothing of the default rates does not settle");
  }

  private static BandMatrix penalty(double stiffness) {
    BandMatrix penalty = new BandMatrix(NODES);
    addSquares(penalty, TENSION, 1, -1);
    addSquares(penalty, stiffness, 1, -2, 1);
    return penalty;
  }

  private static void addSquares(BandMatrix penalty, double weight, int... difference) {
    for (int node = 0; node + difference.length <= NODES; node++) {
      for (int i = 0; i < difference.length; i++) {
        for (int j = i; j < difference.length; j++) {
          penalty.add(node + i, node + j, weight * (difference[i] * difference[j]));
        }
      }
    }
  }
}
