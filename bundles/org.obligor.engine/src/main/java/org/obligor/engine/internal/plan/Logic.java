package org.obligor.engine.internal.plan;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Cells;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.ColumnBuilder;
import org.obligor.engine.internal.column.NumberColumn;
import org.obligor.engine.method.Kind;

/** Conditions and choices over columns with gaps. */
final class Logic {
  private Logic() {}

  /** "And" is decided by any 0, "or" by any 1, whatever the other operands are. */
  static Column decidedBy(double decisive, List<Column> operands) {
    double[] a = operands.get(0).numbers();
    double[] b = operands.get(1).numbers();
    double[] out = new double[a.length];
    for (int row = 0; row < out.length; row++) {
      out[row] = a[row] == decisive || b[row] == decisive ? decisive : Math.max(a[row], b[row]);
    }
    return flags(out, operands);
  }

  static Column compare(Operator operator, List<Column> operands) {
    Column left = operands.get(0);
    Column right = operands.get(1);
    double[] out = new double[left.size()];
    for (int row = 0; row < out.length; row++) {
      if (left.has(row) && right.has(row)) {
        int order =
            left.kind() == Kind.TEXT
                ? left.texts()[row].compareTo(right.texts()[row])
                : Double.compare(left.numbers()[row], right.numbers()[row]);
        out[row] = holds(operator, order) ? 1 : 0;
      } else {
        out[row] = Double.NaN;
      }
    }
    return flags(out, operands);
  }

  private static boolean holds(Operator operator, int order) {
    return switch (operator) {
      case EQUAL -> order == 0;
      case UNEQUAL -> order != 0;
      case LESS -> order < 0;
      case AT_MOST -> order <= 0;
      case GREATER -> order > 0;
      case AT_LEAST -> order >= 0;
      default -> throw new IllegalArgumentException(operator + " is no comparison");
    };
  }

  private static Column flags(double[] values, List<Column> operands) {
    return NumberColumn.of(Kind.FLAG, values, row -> requireNonNull(Cells.cause(operands, row)));
  }

  static Column choose(Column condition, Column yes, Column no) {
    ColumnBuilder out = new ColumnBuilder(yes.kind(), condition.size());
    double[] flags = condition.numbers();
    for (int row = 0; row < flags.length; row++) {
      out.copy(row, flags[row] == 1 ? yes : flags[row] == 0 ? no : condition, row);
    }
    return out.build();
  }

  static Column coalesce(List<Column> operands) {
    Column first = operands.get(0);
    ColumnBuilder out = new ColumnBuilder(first.kind(), first.size());
    for (int row = 0; row < first.size(); row++) {
      Column taken = first;
      for (Column operand : operands) {
        Cause cause = operand.cause(row);
        if (cause == null || cause.isInvalid()) {
          taken = operand;
          break;
        }
      }
      out.copy(row, taken, row);
    }
    return out.build();
  }

  static Column holds(Column flags) {
    ColumnBuilder out = new ColumnBuilder(Kind.FLAG, flags.size());
    for (int row = 0; row < flags.size(); row++) {
      out.set(row, flags.numbers()[row] == 1);
    }
    return out.build();
  }

  static Column present(Column value) {
    ColumnBuilder out = new ColumnBuilder(Kind.FLAG, value.size());
    for (int row = 0; row < value.size(); row++) {
      Cause cause = value.cause(row);
      if (cause != null && cause.isInvalid()) {
        out.fail(row, cause);
      } else {
        out.set(row, cause == null);
      }
    }
    return out.build();
  }
}
