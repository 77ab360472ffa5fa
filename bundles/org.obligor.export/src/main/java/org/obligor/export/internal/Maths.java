package org.obligor.export.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.obligor.engine.method.Range;

/**
 * The language's functions of numbers. Databases raise errors outside a function's domain, so each
 * is only ever applied inside it.
 */
record Maths(Terms terms) {
  /** Powers of ten are exact up to here. */
  static final int MOST_PLACES = 22;

  private static final Range ABOVE_ZERO = new Range(0, false, POSITIVE_INFINITY, true);
  private static final Range EXPONENTS = Range.closed(-745.1332191019411, 709.782712893384);

  /** The operation is LN or LOG10. */
  Term logarithm(Op op, Term x) {
    return terms.choose(
        terms.equal(x, 0),
        terms.number(NEGATIVE_INFINITY),
        terms.apply(op, terms.within(x, ABOVE_ZERO)));
  }

  Term sqrt(Term x) {
    return terms.apply(Op.SQRT, terms.within(x, Range.closed(0, POSITIVE_INFINITY)));
  }

  Term exp(Term x) {
    return terms.choose(
        terms.less(x, EXPONENTS.low()),
        terms.number(0),
        terms.choose(
            terms.less(terms.number(EXPONENTS.high()), x),
            terms.number(POSITIVE_INFINITY),
            terms.apply(Op.EXP, terms.within(x, EXPONENTS))));
  }

  Term power(Term base, Term exponent) {
    Term pole = terms.and(terms.equal(base, 0), terms.less(exponent, 0));
    Term undefined =
        terms.or(
            terms.and(
                terms.inRange(base, new Range(NEGATIVE_INFINITY, false, 0, false)),
                terms.less(terms.floor(exponent), exponent)),
            terms.and(
                terms.equal(terms.abs(base), 1),
                terms.equal(terms.abs(exponent), POSITIVE_INFINITY)));
    return terms.choose(
        pole,
        terms.number(POSITIVE_INFINITY),
        terms.apply(Op.POWER, terms.keep(base, terms.not(terms.or(pole, undefined))), exponent));
  }

  /** Halves go to the even number. */
  Term nearestWhole(Term x) {
    Term below = terms.floor(x);
    Term rest = terms.minus(x, below);
    Term half = terms.over(below, 2);
    Term up =
        terms.or(
            terms.less(terms.number(0.5), rest),
            terms.and(terms.equal(rest, 0.5), terms.less(terms.floor(half), half)));
    return terms.choose(up, terms.plus(below, 1), below);
  }

  /** A number within four last bits of a whole one counts as that. */
  Term floor(Term x) {
    Term whole = nearestWhole(x);
    Term size = terms.within(terms.abs(whole), new Range(1, true, 1e14, false));
    Term noise = byMagnitude(size, 0, 46, n -> Math.scalb(1.0, n), n -> Math.scalb(4.0, n - 52));
    return terms.choose(
        terms.atMost(terms.abs(terms.minus(x, whole)), noise), whole, terms.floor(x));
  }

  /** Halves go away from zero, and so does what is a half at 15 significant digits. */
  Term round(Term x, int places) {
    Term size = terms.abs(x);
    Term below = terms.floor(shifted(size, places));
    Term half = shifted(terms.plus(below, 0.5), -places);
    Term noise =
        byMagnitude(
            half,
            -places - 1,
            13 - places,
            Maths::powerOfTen,
            n -> n < Math.min(14, 13 - places) ? powerOfTen(n - 14) / 2 : 0);
    Term rounded =
        shifted(
            terms.choose(terms.atMost(terms.minus(half, size), noise), terms.plus(below, 1), below),
            -places);
    return terms.choose(
        terms.less(below, 0x1p52),
        terms.choose(terms.less(x, 0), terms.negated(rounded), rounded),
        x);
  }

  private Term shifted(Term x, int places) {
    return places >= 0 ? terms.times(powerOfTen(places), x) : terms.over(x, powerOfTen(-places));
  }

  private static double powerOfTen(int exponent) {
    return Double.parseDouble("1e" + exponent);
  }

  private Term byMagnitude(
      Term size, int first, int last, IntToDoubleFunction start, IntToDoubleFunction outcome) {
    List<Double> xs = new ArrayList<>();
    List<Object> ys = new ArrayList<>();
    for (int n = first; n <= last; n++) {
      xs.add(n == first ? NEGATIVE_INFINITY : start.applyAsDouble(n));
      ys.add(outcome.applyAsDouble(n));
    }
    return terms.steps(size, new Lookup(xs, ys));
  }
}
