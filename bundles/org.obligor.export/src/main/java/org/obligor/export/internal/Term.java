package org.obligor.export.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.plan.Origin;

/**
 * One value of an exported model. {@link Terms} makes each only once, so it is equal only to
 * itself. No input makes a term raise an error, since a database computes it for all rows.
 */
final class Term {
  /** Flags are the numbers 1 and 0, and dates are days since 1970. */
  enum Sort {
    NUMBER,
    TEXT,
    CONDITION
  }

  /** What in the model a term serves. */
  record Label(String name, Origin origin) {}

  /** Higher than those of the operands. */
  final int id;

  final Op op;
  final Sort sort;
  final List<Term> operands;
  final boolean mayBeMissing;

  /** Whether the bare operation can give NaN, which must become missing. */
  final boolean mayBeUndefined;

  /** Whether other programs may differ in the last digits. */
  final boolean approximate;

  private final @Nullable Object datum;

  Bounds bounds;
  Label label;

  /** Whether the label is the term's own name in the model. */
  boolean named;

  Term(int id, Op op, Sort sort, List<Term> operands, @Nullable Object datum, Label label) {
    this.id = id;
    this.op = op;
    this.sort = sort;
    this.operands = operands;
    this.datum = datum;
    this.label = label;
    bounds = Bounds.of(op, operands, datum);
    mayBeUndefined = Bounds.mayBeUndefined(op, operands);
    List<Term> sources = op == Op.IF ? operands.subList(1, 3) : operands;
    mayBeMissing =
        sort != Sort.CONDITION
            && (op == Op.MISSING
                || op == Op.CELL
                || mayBeUndefined
                || (datum instanceof Lookup lookup && lookup.ys().contains(Double.NaN))
                || sources.stream().anyMatch(source -> source.mayBeMissing));
    approximate =
        op.isApproximate()
            || (op != Op.STEPS && sources.stream().anyMatch(source -> source.approximate));
  }

  Term operand(int index) {
    return operands.get(index);
  }

  boolean isConstant() {
    return op == Op.CONSTANT;
  }

  /** Constant or missing. */
  boolean isLiteral() {
    return op == Op.CONSTANT || op == Op.MISSING;
  }

  boolean is(Object constant) {
    return isConstant() && constant.equals(datum);
  }

  /** A constant's Double, String or Boolean, or a cell's header. */
  Object datum() {
    return requireNonNull(datum);
  }

  double number() {
    return (Double) datum();
  }

  Lookup lookup() {
    return (Lookup) datum();
  }

  /** The roots and all that they need, each after its operands. */
  static List<Term> upstream(Collection<Term> roots) {
    return upstream(roots, term -> false);
  }

  /** Without what only the ends need. */
  static List<Term> upstream(Collection<Term> roots, Predicate<Term> isEnd) {
    Set<Term> seen = new HashSet<>();
    Deque<Term> waiting = new ArrayDeque<>(roots);
    while (!waiting.isEmpty()) {
      Term term = waiting.pop();
      if (seen.add(term) && !isEnd.test(term)) {
        waiting.addAll(term.operands);
      }
    }
    return seen.stream().sorted(Comparator.comparingInt(term -> term.id)).toList();
  }
}
