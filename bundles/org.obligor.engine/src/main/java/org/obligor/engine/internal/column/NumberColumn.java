package org.obligor.engine.internal.column;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.method.Kind;

/** Numbers, flags or dates. */
public final class NumberColumn implements Column {
  private final Kind kind;
  private final double[] values;
  private final Cause @Nullable [] causes;

  NumberColumn(Kind kind, double[] values, Cause @Nullable [] causes) {
    this.kind = kind;
    this.values = values;
    this.causes = causes;
  }

  /** Takes over the array, and asks for the cause of each NaN. */
  public static NumberColumn of(Kind kind, double[] values, IntFunction<Cause> why) {
    Cause[] causes = null;
    for (int row = 0; row < values.length; row++) {
      if (Double.isNaN(values[row])) {
        if (causes == null) {
          causes = new Cause[values.length];
        }
        causes[row] = why.apply(row);
      } else {
        // Turns -0 into 0, so that x/0 has the sign of x.
        values[row] += 0.0;
      }
    }
    return new NumberColumn(kind, values, causes);
  }

  @Override
  public Kind kind() {
    return kind;
  }

  @Override
  public int size() {
    return values.length;
  }

  @Override
  public double[] numbers() {
    return values;
  }

  @Override
  public @Nullable Cause cause(int row) {
    return causes == null ? null : causes[row];
  }

  @Override
  public Column gather(int[] rows) {
    double[] picked = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      picked[i] = values[rows[i]];
    }
    return causes == null
        ? new NumberColumn(kind, picked, null)
        : of(kind, picked, i -> requireNonNull(cause(rows[i])));
  }

  @Override
  public boolean sameAs(Column other) {
    return other instanceof NumberColumn that
        && kind == that.kind
        && Arrays.equals(values, that.values)
        && Arrays.equals(causes, that.causes);
  }

  @Override
  public String spell(int row) {
    double value = values[row];
    if (Double.isNaN(value)) {
      return "";
    }
    return switch (kind) {
      case FLAG -> String.valueOf(value != 0);
      case DATE -> LocalDate.ofEpochDay((long) value).toString();
      default -> Numbers.roundTrip(value);
    };
  }
}
