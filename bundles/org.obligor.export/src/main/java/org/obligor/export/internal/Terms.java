package org.obligor.export.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.plan.Origin;
import org.obligor.engine.method.Range;
import org.obligor.export.internal.Term.Label;
import org.obligor.export.internal.Term.Sort;

/** Makes terms, each only once and as simple as it can be. */
final class Terms {
  private record Key(Op op, Sort sort, List<Term> operands, @Nullable Object datum) {}

  private final Map<Key, Term> made = new HashMap<>();
  private Label label = new Label("value", Origin.NONE);

  /** Gives the label to the terms that the work makes. */
  <T> T labelled(Label inner, Supplier<T> work) {
    Label outer = label;
    label = inner;
    try {
      return work.get();
    } finally {
      label = outer;
    }
  }

  Label label() {
    return label;
  }

  private Term make(Op op, Sort sort, List<Term> operands, @Nullable Object datum) {
    return made.computeIfAbsent(
        new Key(op, sort, operands, datum),
        key -> new Term(made.size(), op, sort, operands, datum, label));
  }

  /** From a Double, String or Boolean. NaN is missing. */
  Term constant(Object value) {
    if (value instanceof Double number) {
      return number.isNaN()
          ? missing(Sort.NUMBER)
          : make(Op.CONSTANT, Sort.NUMBER, List.of(), number + 0.0);
    }
    return make(
        Op.CONSTANT, value instanceof Boolean ? Sort.CONDITION : Sort.TEXT, List.of(), value);
  }

  Term number(double value) {
    return constant(value);
  }

  Term missing(Sort sort) {
    return make(Op.MISSING, sort, List.of(), null);
  }

  Term never() {
    return constant(false);
  }

  Term cell(String header) {
    return make(Op.CELL, Sort.TEXT, List.of(), header);
  }

  /** An operation on texts that gives a text. */
  Term text(Op op, Term... operands) {
    return make(op, Sort.TEXT, List.of(operands), null);
  }

  /** An operation that gives a number. The operands must be in its domain, or missing. */
  Term apply(Op op, Term... operands) {
    if (Stream.of(operands).anyMatch(operand -> operand.op == Op.MISSING)) {
      return missing(Sort.NUMBER);
    }
    Term first = operands[0];
    Term last = operands[operands.length - 1];
    if (op != Op.PARSE && first.isConstant() && last.isConstant()) {
      return number(Interpreter.arithmetic(op, first.number(), last.number()));
    }
    if ((op == Op.ADD && first.is(0.0)) || (op == Op.MULTIPLY && first.is(1.0))) {
      return last;
    }
    boolean neutral =
        switch (op) {
          case ADD, SUBTRACT -> last.is(0.0);
          case MULTIPLY, DIVIDE -> last.is(1.0);
          default -> false;
        };
    return neutral ? first : make(op, Sort.NUMBER, List.of(operands), null);
  }

  Term plus(Term a, Term b) {
    return apply(Op.ADD, a, b);
  }

  Term plus(Term a, double b) {
    return plus(a, number(b));
  }

  Term minus(Term a, Term b) {
    return apply(Op.SUBTRACT, a, b);
  }

  Term negated(Term a) {
    return minus(number(0), a);
  }

  Term times(Term a, Term b) {
    return apply(Op.MULTIPLY, a, b);
  }

  Term times(double a, Term b) {
    return times(number(a), b);
  }

  /** x/0 is infinite, and 0/0 is missing. */
  Term over(Term a, Term b) {
    return choose(equal(b, 0), times(Double.POSITIVE_INFINITY, a), apply(Op.DIVIDE, a, b));
  }

  Term over(Term a, double b) {
    return over(a, number(b));
  }

  Term floor(Term a) {
    return apply(Op.FLOOR, a);
  }

  Term abs(Term a) {
    return apply(Op.ABS, a);
  }

  Term min(Term a, Term b) {
    return a.isConstant() && !b.isConstant()
        ? min(b, a)
        : narrowed(
            choose(less(b, a), b, keep(a, present(b))),
            Double.NEGATIVE_INFINITY,
            Math.min(a.bounds.high(), b.bounds.high()));
  }

  Term max(Term a, Term b) {
    return a.isConstant() && !b.isConstant()
        ? max(b, a)
        : narrowed(
            choose(less(a, b), b, keep(a, present(b))),
            Math.max(a.bounds.low(), b.bounds.low()),
            Double.POSITIVE_INFINITY);
  }

  Term clamped(Term value, double low, double high) {
    return max(min(value, number(high)), number(low));
  }

  /** Records bounds that the term is known to keep for every input. */
  Term narrowed(Term term, double low, double high) {
    if (!term.isLiteral()) {
      term.bounds =
          new Bounds(Math.max(low, term.bounds.low()), Math.min(high, term.bounds.high()));
    }
    return term;
  }

  Term steps(Term value, Lookup steps) {
    Sort sort = steps.ys().stream().anyMatch(String.class::isInstance) ? Sort.TEXT : Sort.NUMBER;
    int last = steps.size() - 1;
    if (value.op == Op.MISSING) {
      return missing(sort);
    }
    if (value.isConstant() || last == 0) {
      return keep(outcome(steps, last == 0 ? 0 : steps.row(value.number()), sort), present(value));
    }
    // So that no table has an infinite edge.
    return steps.xs().get(last) == Double.POSITIVE_INFINITY
        ? choose(
            equal(value, Double.POSITIVE_INFINITY),
            outcome(steps, last, sort),
            steps(value, steps.shortened()))
        : make(Op.STEPS, sort, List.of(value), steps);
  }

  private Term outcome(Lookup steps, int row, Sort sort) {
    Term outcome = constant(steps.ys().get(row));
    return outcome.op == Op.MISSING ? missing(sort) : outcome;
  }

  /** Level beyond its ends. */
  Term line(Term value, Lookup points) {
    if (points.size() == 1 || value.op == Op.MISSING) {
      return keep(constant(points.ys().get(0)), present(value));
    }
    Term inside = clamped(value, points.xs().get(0), points.xs().get(points.size() - 1));
    return inside.isConstant()
        ? number(points.onLine(inside.number()))
        : make(Op.LINE, Sort.NUMBER, List.of(inside), points);
  }

  Term choose(Term condition, Term yes, Term no) {
    if (condition.isConstant() || yes.equals(no)) {
      return condition.is(false) ? no : yes;
    }
    if (yes.sort == Sort.CONDITION && yes.isConstant()) {
      return yes.is(true) ? or(condition, no) : and(not(condition), no);
    }
    if (no.sort == Sort.CONDITION && no.isConstant()) {
      return no.is(true) ? or(not(condition), yes) : and(condition, yes);
    }
    if (no.op == Op.IF && no.operand(0).equals(not(condition))) {
      return choose(condition, yes, no.operand(1));
    }
    Sort sort = yes.op == Op.MISSING ? no.sort : yes.sort;
    return yes.op == Op.MISSING && no.op == Op.MISSING
        ? yes
        : make(Op.IF, sort, List.of(condition, ofSort(yes, sort), ofSort(no, sort)), null);
  }

  private Term ofSort(Term term, Sort sort) {
    return term.op == Op.MISSING ? missing(sort) : term;
  }

  /** Missing unless the condition holds. */
  Term keep(Term value, Term condition) {
    return condition.equals(present(value)) ? value : choose(condition, value, missing(value.sort));
  }

  /** Missing outside the range. */
  Term within(Term value, Range range) {
    return narrowed(
        keep(value, inRange(value, range)),
        range.lowIncluded() ? range.low() : Math.nextUp(range.low()),
        range.highIncluded() ? range.high() : Math.nextDown(range.high()));
  }

  Term inRange(Term value, Range range) {
    Term low = number(range.low());
    Term high = number(range.high());
    Term above = range.lowIncluded() ? atMost(low, value) : less(low, value);
    Term below = range.highIncluded() ? atMost(value, high) : less(value, high);
    Term present = present(value);
    return above.equals(present) ? below : below.equals(present) ? above : and(above, below);
  }

  Term less(Term a, Term b) {
    return test(Op.LESS, a, b, a.bounds.low() >= b.bounds.high(), a.bounds.high() < b.bounds.low());
  }

  Term less(Term a, double b) {
    return less(a, number(b));
  }

  Term atMost(Term a, Term b) {
    return test(
        Op.AT_MOST, a, b, a.bounds.low() > b.bounds.high(), a.bounds.high() <= b.bounds.low());
  }

  Term equal(Term a, Term b) {
    boolean apart =
        a.bounds.low() > b.bounds.high()
            || a.bounds.high() < b.bounds.low()
            || (a.isConstant() && b.isConstant() && !a.equals(b));
    return test(Op.EQUAL, a, b, apart, a.equals(b));
  }

  Term equal(Term a, double b) {
    return equal(a, number(b));
  }

  private Term test(Op op, Term a, Term b, boolean never, boolean always) {
    if (never || a.op == Op.MISSING || b.op == Op.MISSING) {
      return never();
    }
    return always ? and(present(a), present(b)) : make(op, Sort.CONDITION, List.of(a, b), null);
  }

  /** Whether the value is one of these Strings or Doubles. */
  Term among(Term value, Stream<?> constants) {
    List<Term> operands = new ArrayList<>(List.of(value));
    constants
        .sorted()
        .map(this::constant)
        .filter(Term::isConstant)
        .distinct()
        .forEach(operands::add);
    return switch (operands.size()) {
      case 1 -> never();
      case 2 -> equal(value, operands.get(1));
      default -> make(Op.IN, Sort.CONDITION, operands, null);
    };
  }

  Term matches(Term text, String pattern) {
    return make(Op.MATCHES, Sort.CONDITION, List.of(text, constant(pattern)), null);
  }

  Term present(Term value) {
    return value.op == Op.MISSING || !value.mayBeMissing
        ? constant(value.op != Op.MISSING)
        : make(Op.PRESENT, Sort.CONDITION, List.of(value), null);
  }

  Term absent(Term value) {
    return not(present(value));
  }

  Term not(Term condition) {
    if (condition.isConstant()) {
      return constant(condition.is(false));
    }
    return condition.op == Op.NOT
        ? condition.operand(0)
        : make(Op.NOT, Sort.CONDITION, List.of(condition), null);
  }

  Term and(Term... conditions) {
    return all(Arrays.stream(conditions));
  }

  Term all(Stream<Term> conditions) {
    return connect(Op.AND, false, conditions);
  }

  Term or(Term... conditions) {
    return any(Arrays.stream(conditions));
  }

  Term any(Stream<Term> conditions) {
    return connect(Op.OR, true, conditions);
  }

  private Term connect(Op op, boolean decisive, Stream<Term> conditions) {
    List<Term> open = conditions.filter(condition -> !condition.is(!decisive)).distinct().toList();
    boolean opposed =
        open.stream().anyMatch(each -> each.op == Op.NOT && open.contains(each.operand(0)));
    if (open.isEmpty() || opposed || open.contains(constant(decisive))) {
      return constant(open.isEmpty() != decisive);
    }
    return open.size() == 1 ? open.get(0) : make(op, Sort.CONDITION, open, null);
  }
}
