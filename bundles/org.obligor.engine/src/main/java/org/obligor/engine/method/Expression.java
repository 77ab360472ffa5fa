package org.obligor.engine.method;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * A number, text or flag as a function of one obligor's arguments, in no particular format. It
 * means what it would in a model: missing spreads, x/0 is infinite, and 0/0 is missing. A part that
 * is used several times is computed once.
 */
public sealed interface Expression {
  /** A missing number. */
  Expression MISSING = of(Double.NaN);

  /** What an {@link Operation} does. Each is like its namesake in a model. */
  enum Operator {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER,
    MIN,
    MAX,
    NEGATE,
    ABS,
    LN,
    EXP,
    SQRT,
    /** Halves go to the even number, as in {@link Math#rint}. */
    NEAREST_WHOLE,
    NORMAL_CDF,
    NORMAL_QUANTILE,
    EQUAL,
    LESS,
    AT_MOST,
    NOT,
    AND,
    OR,
    IF,
    COALESCE,
    PRESENT
  }

  /** A Double, which is NaN for a missing number, a String or a Boolean. */
  record Constant(Object value) implements Expression {}

  /** A value that a {@link ClosedForm} has handed out. */
  record Given(int index) implements Expression {}

  /** An operator with its operands. */
  record Operation(Operator operator, List<Expression> operands) implements Expression {}

  /** See {@link Expression#steps}. */
  record Steps(Expression value, List<Double> edges, DoubleFunction<?> function)
      implements Expression {}

  /** See {@link Expression#along}. */
  record Line(Expression value, List<Double> xs, List<Double> ys) implements Expression {}

  static Expression of(double number) {
    return new Constant(number);
  }

  static Expression of(String text) {
    return new Constant(text);
  }

  static Expression of(boolean flag) {
    return new Constant(flag);
  }

  static Expression of(Operator operator, Expression... operands) {
    return new Operation(operator, List.of(operands));
  }

  default Expression plus(Expression other) {
    return of(Operator.ADD, this, other);
  }

  default Expression plus(double number) {
    return plus(of(number));
  }

  default Expression minus(Expression other) {
    return of(Operator.SUBTRACT, this, other);
  }

  default Expression minus(double number) {
    return minus(of(number));
  }

  default Expression times(Expression other) {
    return of(Operator.MULTIPLY, this, other);
  }

  default Expression times(double number) {
    return times(of(number));
  }

  default Expression over(Expression other) {
    return of(Operator.DIVIDE, this, other);
  }

  default Expression over(double number) {
    return over(of(number));
  }

  default Expression power(Expression exponent) {
    return of(Operator.POWER, this, exponent);
  }

  default Expression min(Expression other) {
    return of(Operator.MIN, this, other);
  }

  default Expression max(Expression other) {
    return of(Operator.MAX, this, other);
  }

  default Expression negated() {
    return of(Operator.NEGATE, this);
  }

  default Expression ln() {
    return of(Operator.LN, this);
  }

  default Expression exp() {
    return of(Operator.EXP, this);
  }

  default Expression normalCdf() {
    return of(Operator.NORMAL_CDF, this);
  }

  default Expression normalQuantile() {
    return of(Operator.NORMAL_QUANTILE, this);
  }

  /** 1 / (1 + exp(−x)). */
  default Expression logistic() {
    return of(1).over(negated().exp().plus(1));
  }

  /** ln(x / (1 − x)). */
  default Expression logOdds() {
    return over(of(1).minus(this)).ln();
  }

  default Expression is(Expression other) {
    return of(Operator.EQUAL, this, other);
  }

  default Expression is(double number) {
    return is(of(number));
  }

  default Expression is(String text) {
    return is(of(text));
  }

  default Expression below(Expression other) {
    return of(Operator.LESS, this, other);
  }

  default Expression not() {
    return of(Operator.NOT, this);
  }

  default Expression and(Expression other) {
    return of(Operator.AND, this, other);
  }

  default Expression or(Expression other) {
    return of(Operator.OR, this, other);
  }

  /** If this flag, then the first, else the second. */
  default Expression choose(Expression whenTrue, Expression whenFalse) {
    return of(Operator.IF, this, whenTrue, whenFalse);
  }

  /** This, or where it is missing, the other. */
  default Expression orElse(Expression other) {
    return of(Operator.COALESCE, this, other);
  }

  default Expression isPresent() {
    return of(Operator.PRESENT, this);
  }

  /**
   * A function of this number that changes only at the infinities and within a relative 1e-11 of
   * the edges. The export calls it to find the very number at which it does, so any rule for ties
   * and rounding carries over.
   *
   * @param function gives either Doubles or Strings, and is never called with NaN
   */
  default Expression steps(double[] edges, DoubleFunction<?> function) {
    return new Steps(this, Arrays.stream(edges).boxed().toList(), function);
  }

  /**
   * Straight lines through the points, level before the first and after the last. There is at least
   * one point, all are finite, and x rises strictly.
   */
  default Expression along(double[] xs, double[] ys) {
    return new Line(this, Arrays.stream(xs).boxed().toList(), Arrays.stream(ys).boxed().toList());
  }
}
