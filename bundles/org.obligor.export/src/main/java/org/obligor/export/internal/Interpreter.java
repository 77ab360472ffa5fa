package org.obligor.export.internal;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.maths.Normal;

/**
 * Computes a term from the values of an obligor's columns, to steer the search for test rows. What
 * those rows are expected to give comes from the engine.
 */
final class Interpreter {
  private static final Set<Op> SCALING = Set.of(Op.MULTIPLY, Op.DIVIDE, Op.POWER);

  private final List<Term> program;
  private final int[][] operands;
  private final int[] columns;
  private final boolean[] given;
  private final Object[] values;

  Interpreter(Term root, List<Reading> readings) {
    Map<Term, Integer> ends = new HashMap<>();
    for (int column = readings.size() - 1; column >= 0; column--) {
      ends.put(readings.get(column).value().term(), column);
      ends.put(readings.get(column).value().invalid(), -1);
    }
    ends.keySet().removeIf(Term::isLiteral);
    program = Term.upstream(List.of(root), ends::containsKey);
    Map<Term, Integer> places = new HashMap<>();
    program.forEach(term -> places.put(term, places.size()));
    operands = new int[program.size()][];
    columns = new int[program.size()];
    given = new boolean[program.size()];
    values = new Object[program.size()];
    for (int i = 0; i < values.length; i++) {
      Term term = program.get(i);
      given[i] = ends.containsKey(term);
      columns[i] = ends.getOrDefault(term, -1);
      operands[i] =
          term.operands.stream().mapToInt(each -> places.getOrDefault(each, -1)).toArray();
    }
  }

  /** The readings that the term depends on. */
  int[] columns() {
    return IntStream.of(columns).filter(column -> column >= 0).toArray();
  }

  /** NaN if the term is missing. */
  double number(Obligor obligor) {
    return (Double) of(obligor);
  }

  /** A Double, String or Boolean; NaN for any missing value. */
  Object of(Obligor obligor) {
    return of(obligor, 0);
  }

  /**
   * As another program might compute it, whose exponentials and logarithms end in other digits.
   *
   * @param other which of those; 0 is the engine
   */
  Object of(Obligor obligor, int other) {
    for (int i = 0; i < values.length; i++) {
      values[i] =
          !given[i]
              ? blurred(compute(program.get(i), operands[i]), program.get(i), other)
              : columns[i] < 0 ? (Object) false : obligor.get(columns[i]);
    }
    return values[values.length - 1];
  }

  /** Whether a product, quotient or power is too large or too small for a double. */
  boolean overflows(Obligor obligor) {
    of(obligor);
    return IntStream.range(0, values.length)
        .filter(i -> !given[i] && SCALING.contains(program.get(i).op))
        .anyMatch(
            i ->
                !isOrdinary(i)
                    && IntStream.of(operands[i]).allMatch(this::isOrdinary)
                    && !Obligor.GAP.equals(values[i]));
  }

  private boolean isOrdinary(int place) {
    double value = (Double) values[place];
    return value != 0 && Double.isFinite(value);
  }

  private static Object blurred(Object value, Term term, int other) {
    if (other == 0 || !term.op.isApproximate()) {
      return value;
    }
    // Programs come in opposite pairs, and each pair moves a different half of the terms up.
    boolean up = (((term.id * 0x9e3779b9) >>> (32 - (other + 1) / 2)) + other) % 2 == 0;
    return (Double) value * (up ? 1 + 0x1p-51 : 1 - 0x1p-51);
  }

  private Object compute(Term term, int[] from) {
    @Nullable Object first = from.length == 0 ? null : values[from[0]];
    return switch (term.op) {
      case CONSTANT -> term.datum();
      case MISSING -> Obligor.GAP;
      case IF -> values[from[Objects.equals(first, true) ? 1 : 2]];
      case PRESENT -> !Obligor.GAP.equals(first);
      case NOT -> Objects.equals(first, false);
      case AND -> !holds(from, 0, false);
      case OR -> holds(from, 0, true);
      case EQUAL, IN -> !Obligor.GAP.equals(first) && holds(from, 1, requireNonNull(first));
      default -> ofNumbers(term, (Double) values[from[0]], (Double) values[from[from.length - 1]]);
    };
  }

  private boolean holds(int[] places, int start, Object value) {
    for (int i = start; i < places.length; i++) {
      if (value.equals(values[places[i]])) {
        return true;
      }
    }
    return false;
  }

  private static Object ofNumbers(Term term, double a, double b) {
    return switch (term.op) {
      case LESS -> a < b;
      case AT_MOST -> a <= b;
      case STEPS -> Double.isNaN(a) ? Obligor.GAP : term.lookup().ys().get(term.lookup().row(a));
      case LINE -> Double.isNaN(a) ? a : term.lookup().onLine(a);
      default -> Double.isNaN(a) ? a : arithmetic(term.op, a, b) + 0.0;
    };
  }

  /** With one operand, b is ignored. */
  static double arithmetic(Op op, double a, double b) {
    return switch (op) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case POWER -> StrictMath.pow(a, b);
      case ABS -> Math.abs(a);
      case LN -> StrictMath.log(a);
      case LOG10 -> StrictMath.log10(a);
      case EXP -> StrictMath.exp(a);
      case SQRT -> Math.sqrt(a);
      case FLOOR -> Math.floor(a);
      case NORMAL_CDF -> Normal.cdf(a);
      default -> throw new IllegalArgumentException(op + " is no arithmetic");
    };
  }
}
