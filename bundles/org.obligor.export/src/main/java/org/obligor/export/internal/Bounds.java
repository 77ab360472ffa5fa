package org.obligor.export.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Where a term lies if it has a value, both ends included. Guards that cannot apply are left out of
 * an export, so bounds may be too wide but never too narrow.
 */
record Bounds(double low, double high) {
  static final Bounds ALL = new Bounds(NEGATIVE_INFINITY, POSITIVE_INFINITY);

  static Bounds of(Op op, List<Term> operands, @Nullable Object datum) {
    if (datum instanceof Double number) {
      return new Bounds(number, number);
    }
    if (datum instanceof Lookup lookup) {
      Bounds outcomes =
          around(
              lookup.ys().stream()
                  .filter(y -> y instanceof Double number && !number.isNaN())
                  .mapToDouble(y -> (Double) y));
      // Rounding can carry a line just past its end.
      double slack = op == Op.LINE ? 1e-14 * Math.max(-outcomes.low, outcomes.high) : 0;
      return new Bounds(outcomes.low - slack, outcomes.high + slack);
    }
    return switch (op) {
      case ADD -> corners(operands, (a, b) -> a + b);
      case SUBTRACT -> corners(operands, (a, b) -> a - b);
      case MULTIPLY -> corners(operands, (a, b) -> a * b);
      case DIVIDE -> operands.get(1).bounds.holds(0) ? ALL : corners(operands, (a, b) -> a / b);
      case ABS, EXP, SQRT -> new Bounds(0, POSITIVE_INFINITY);
      case FLOOR ->
          new Bounds(
              Math.floor(operands.get(0).bounds.low), Math.floor(operands.get(0).bounds.high));
      case NORMAL_CDF -> new Bounds(0, 1);
      case IF ->
          around(
              operands.subList(1, 3).stream()
                  .filter(branch -> branch.op != Op.MISSING)
                  .flatMapToDouble(
                      branch -> DoubleStream.of(branch.bounds.low, branch.bounds.high)));
      default -> ALL;
    };
  }

  private static Bounds corners(List<Term> operands, DoubleBinaryOperator function) {
    Bounds a = operands.get(0).bounds;
    Bounds b = operands.get(1).bounds;
    return around(
        DoubleStream.of(a.low, a.high)
            .flatMap(x -> DoubleStream.of(b.low, b.high).map(y -> function.applyAsDouble(x, y))));
  }

  private static Bounds around(DoubleStream values) {
    DoubleSummaryStatistics all = values.summaryStatistics();
    return all.getMin() <= all.getMax() ? new Bounds(all.getMin(), all.getMax()) : ALL;
  }

  static boolean mayBeUndefined(Op op, List<Term> operands) {
    if (operands.size() != 2) {
      return false;
    }
    Bounds a = operands.get(0).bounds;
    Bounds b = operands.get(1).bounds;
    return switch (op) {
      case ADD, SUBTRACT, DIVIDE -> !a.isFinite() && !b.isFinite();
      case MULTIPLY -> (a.holds(0) && !b.isFinite()) || (b.holds(0) && !a.isFinite());
      default -> false;
    };
  }

  boolean holds(double value) {
    return low <= value && value <= high;
  }

  boolean isFinite() {
    return Double.isFinite(low) && Double.isFinite(high);
  }
}
