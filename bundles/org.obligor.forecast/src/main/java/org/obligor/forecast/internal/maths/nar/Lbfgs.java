package org.obligor.forecast.internal.maths.nar;

import java.util.ArrayList;
import java.util.List;

/**
 * Limited-memory BFGS, a step at a time so that the caller can stop early. Commons Math has none.
 */
final class Lbfgs {
  private static final int MEMORY = 8;
  private static final int MOST_HALVINGS = 20;
  private static final double SUFFICIENT = 1e-4;

  interface Objective {
    /** The value at a point. Its derivatives go into the gradient. */
    double at(double[] point, double[] gradient);
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Move(double[] step, double[] turn, double curvature) {}

  private final Objective objective;
  private final List<Move> moves = new ArrayList<>();
  private double[] point;
  private double[] gradient;
  private double value;

  Lbfgs(Objective objective, double[] start) {
    this.objective = objective;
    point = start;
    gradient = new double[start.length];
    value = objective.at(point, gradient);
  }

  /** No later step changes this array. */
  double[] point() {
    return point;
  }

  /** False if no lower point was found. */
  boolean step() {
    double[] uphill = uphill();
    double slope = Vectors.dot(uphill, gradient);
    double[] nextGradient = new double[point.length];
    double length = 1;
    for (int tries = 0; tries < MOST_HALVINGS && slope > 0; tries++, length /= 2) {
      double[] next = point.clone();
      Vectors.add(next, -length, uphill);
      double nextValue = objective.at(next, nextGradient);
      if (nextValue < value - SUFFICIENT * length * slope) {
        remember(next.clone(), nextGradient.clone());
        point = next;
        gradient = nextGradient;
        value = nextValue;
        return true;
      }
    }
    return false;
  }

  private void remember(double[] step, double[] turn) {
    Vectors.add(step, -1, point);
    Vectors.add(turn, -1, gradient);
    double curvature = Vectors.dot(step, turn);
    if (curvature > 1e-10 * Vectors.dot(turn, turn)) {
      moves.add(0, new Move(step, turn, curvature));
      if (moves.size() > MEMORY) {
        moves.remove(MEMORY);
      }
    } else {
      // The loss bends the other way here, and the old moves would keep the steps tiny.
      moves.clear();
    }
  }

  /** The gradient times the inverse Hessian that the latest moves imply. */
  private double[] uphill() {
    double[] rest = gradient.clone();
    if (moves.isEmpty()) {
      return rest;
    }
    double[] shares = new double[moves.size()];
    for (int i = 0; i < shares.length; i++) {
      Move move = moves.get(i);
      shares[i] = Vectors.dot(move.step, rest) / move.curvature;
      Vectors.add(rest, -shares[i], move.turn);
    }
    Move latest = moves.get(0);
    double[] uphill = new double[rest.length];
    Vectors.add(uphill, latest.curvature / Vectors.dot(latest.turn, latest.turn), rest);
    for (int i = shares.length - 1; i >= 0; i--) {
      Move move = moves.get(i);
      Vectors.add(uphill, shares[i] - Vectors.dot(move.turn, uphill) / move.curvature, move.step);
    }
    return uphill;
  }
}
