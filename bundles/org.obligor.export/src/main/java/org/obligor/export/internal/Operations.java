package org.obligor.export.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.plan.Literal;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Operator;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;
import org.obligor.export.internal.Edges.Rule;
import org.obligor.export.internal.Term.Sort;

/** The language's operators as terms. It notes the edges that they bring, for the test rows. */
final class Operations {
  private record Verdict(Term isTrue, Term isFalse) {}

  private final Terms terms;
  private final Maths maths;
  private final boolean hasNormalCdf;
  private final Map<Term, Verdict> flags = new HashMap<>();
  private final List<Edges> edges = new ArrayList<>();
  private Node node = Literal.TRUE;

  Operations(Terms terms, boolean hasNormalCdf) {
    this.terms = terms;
    this.hasNormalCdf = hasNormalCdf;
    maths = new Maths(terms);
  }

  /** Ascribes the edges that the work meets to a node. */
  <T> T serving(Node inner, Supplier<T> work) {
    Node outer = node;
    node = inner;
    try {
      return work.get();
    } finally {
      node = outer;
    }
  }

  List<Edges> edges() {
    return edges;
  }

  /**
   * @throws MethodException if the operands do not allow an export
   */
  Term apply(Operator operator, List<Term> operands) {
    Term a = operands.get(0);
    Term b = operands.get(operands.size() - 1);
    noteEdges(operator, a, b);
    return switch (operator) {
      case ADD -> terms.plus(a, b);
      case SUBTRACT -> terms.minus(a, b);
      case MULTIPLY -> terms.times(a, b);
      case DIVIDE -> terms.over(a, b);
      case POWER -> maths.power(a, b);
      case MIN -> terms.min(a, b);
      case MAX -> terms.max(a, b);
      case ROUND -> maths.round(a, operands.size() == 1 ? 0 : places(b));
      case NEGATE -> terms.negated(a);
      case ABS -> terms.abs(a);
      case LN -> maths.logarithm(Op.LN, a);
      case LOG10 -> maths.logarithm(Op.LOG10, a);
      case EXP -> maths.exp(a);
      case SQRT -> maths.sqrt(a);
      case FLOOR -> maths.floor(a);
      case CEIL -> terms.negated(maths.floor(terms.negated(a)));
      case NORMAL_CDF ->
          hasNormalCdf ? terms.apply(Op.NORMAL_CDF, a) : new NormalTerms(terms).cdf(a);
      case NORMAL_QUANTILE -> new NormalTerms(terms).quantile(a);
      case YEAR -> new Calendar(terms).year(a);
      case EQUAL -> flag(terms.equal(a, b), unequal(a, b));
      case UNEQUAL -> flag(unequal(a, b), terms.equal(a, b));
      case LESS -> flag(terms.less(a, b), terms.atMost(b, a));
      case AT_MOST -> flag(terms.atMost(a, b), terms.less(b, a));
      case GREATER -> flag(terms.less(b, a), terms.atMost(a, b));
      case AT_LEAST -> flag(terms.atMost(b, a), terms.less(a, b));
      case NOT -> flag(isFalse(a), isTrue(a));
      case AND -> flag(terms.and(isTrue(a), isTrue(b)), terms.or(isFalse(a), isFalse(b)));
      case OR -> flag(terms.or(isTrue(a), isTrue(b)), terms.and(isFalse(a), isFalse(b)));
      case IF -> terms.choose(isTrue(a), operands.get(1), terms.keep(b, isFalse(a)));
      case COALESCE ->
          operands.size() == 1
              ? a
              : terms.choose(
                  terms.present(a), a, apply(operator, operands.subList(1, operands.size())));
      case PRESENT -> flag(terms.present(a));
      case HOLDS -> flag(isTrue(a));
    };
  }

  Term apply(Operator operator, Term... operands) {
    return apply(operator, List.of(operands));
  }

  private static int places(Term places) {
    if (!places.isConstant()
        || places.number() != Math.rint(places.number())
        || Math.abs(places.number()) > Maths.MOST_PLACES) {
      throw new MethodException(
          "the places must be the same whole number for all rows, at most " + Maths.MOST_PLACES);
    }
    return (int) places.number();
  }

  private Term unequal(Term a, Term b) {
    return terms.and(terms.present(a), terms.present(b), terms.not(terms.equal(a, b)));
  }

  /** A flag that is never missing. */
  Term flag(Term isTrue) {
    return flag(isTrue, terms.not(isTrue));
  }

  private Term flag(Term isTrue, Term isFalse) {
    Term otherwise =
        isFalse.equals(terms.not(isTrue)) ? terms.number(0) : terms.keep(terms.number(0), isFalse);
    Term flag = terms.choose(isTrue, terms.number(1), otherwise);
    flags.putIfAbsent(flag, new Verdict(isTrue, isFalse));
    return flag;
  }

  Term isTrue(Term flag) {
    Verdict known = flags.get(flag);
    return known != null ? known.isTrue : terms.equal(flag, 1);
  }

  Term isFalse(Term flag) {
    Verdict known = flags.get(flag);
    return known != null ? known.isFalse : terms.equal(flag, 0);
  }

  /** See {@link org.obligor.engine.method.Expression#steps}. */
  Term steps(Term value, List<Double> at, DoubleFunction<?> function) {
    note(value, at, Rule.ROUNDED, null);
    return terms.steps(value, Lookup.ofSteps(at, function));
  }

  Term line(Term value, List<Double> xs, List<Double> ys) {
    note(value, xs, Rule.BEND, null);
    return terms.line(value, new Lookup(xs, List.copyOf(ys)));
  }

  /** Missing outside the range. */
  Term within(Term value, Range range) {
    Term inside = terms.within(value, range);
    if (!inside.equals(value)) {
      note(value, DoubleStream.of(range.low(), range.high()).boxed().toList(), Rule.EXACT, null);
    }
    return inside;
  }

  private void noteEdges(Operator operator, Term a, Term b) {
    switch (operator) {
      case DIVIDE -> note(b, List.of(0.0), Rule.EXACT, a);
      case LN, LOG10, SQRT, POWER -> note(a, List.of(0.0), Rule.EXACT, null);
      case NORMAL_QUANTILE -> note(a, List.of(0.0, 1.0), Rule.EXACT, null);
      case MIN, MAX -> noteMeeting(a, b, Rule.BEND);
      case EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST -> noteMeeting(a, b, Rule.EXACT);
      default -> {}
    }
  }

  private void noteMeeting(Term a, Term b, Rule rule) {
    if (a.sort != Sort.NUMBER || b.sort != Sort.NUMBER) {
      return;
    }
    if (b.isConstant()) {
      note(a, List.of(b.number()), rule, null);
    } else if (a.isConstant()) {
      note(b, List.of(a.number()), rule, null);
    } else {
      note(terms.minus(a, b), List.of(0.0), rule, null);
    }
  }

  private void note(Term subject, List<Double> at, Rule rule, @Nullable Term dividend) {
    List<Double> possible =
        at.stream()
            .filter(edge -> Double.isFinite(edge) && subject.bounds.holds(edge))
            .distinct()
            .sorted()
            .toList();
    if (!subject.isLiteral() && !possible.isEmpty()) {
      edges.add(new Edges(subject, possible, rule, dividend, node, terms.label().origin()));
    }
  }
}
