package org.obligor.engine.internal.run;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Cells;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.plan.Frame;
import org.obligor.engine.internal.plan.Input;
import org.obligor.engine.internal.plan.Literal;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;

/** The columns of a call's arguments, read with their checks. */
final class Arguments {
  private final MethodCall call;
  private final Argument[] given;
  private final Column[] columns;

  Arguments(MethodCall call, Frame frame, Predicate<Argument> wanted) {
    this.call = call;
    given = call.arguments().keySet().stream().filter(wanted).toArray(Argument[]::new);
    columns =
        Arrays.stream(given)
            .map(argument -> frame.column(requireNonNull(call.arguments().get(argument))))
            .toArray(Column[]::new);
  }

  // A call has few arguments, so a scan beats hashing.
  @Nullable Column find(Argument argument) {
    for (int i = 0; i < given.length; i++) {
      if (given[i].equals(argument)) {
        return columns[i];
      }
    }
    return null;
  }

  Column column(Argument argument) {
    Column column = find(argument);
    if (column == null) {
      throw new MethodException("it needs the argument " + argument);
    }
    return column;
  }

  static void require(Column column, int index) {
    Cause cause = column.cause(index);
    if (cause != null) {
      throw new Abort(cause);
    }
  }

  static boolean has(Column column, int index) {
    Cause cause = column.cause(index);
    if (cause != null && cause.isInvalid()) {
      throw new Abort(cause);
    }
    return cause == null;
  }

  double number(Argument argument, Column column, int index) {
    double value = column.numbers()[index];
    if (!argument.accepts(value)) {
      require(column, index);
      throw new MethodException(complaint(argument, column, index));
    }
    return value;
  }

  String text(Argument argument, Column column, int index) {
    require(column, index);
    String value = column.spell(index);
    if (!argument.accepts(value)) {
      throw new MethodException(complaint(argument, column, index));
    }
    return value;
  }

  static boolean flag(Column column, int index) {
    require(column, index);
    return column.numbers()[index] != 0;
  }

  static LocalDate date(Column column, int index) {
    require(column, index);
    return LocalDate.ofEpochDay((long) column.numbers()[index]);
  }

  String wording(Argument argument) {
    Node node = requireNonNull(call.arguments().get(argument));
    return node instanceof Named named
        ? named.name()
        : node instanceof Input input ? input.field().name() : Words.oneLine(node.origin().text());
  }

  /** "equity (market_cap) is -5, but must be above 0". */
  String complaint(Argument argument, Column column, int index) {
    Node node = requireNonNull(call.arguments().get(argument));
    String source = wording(argument);
    String name =
        argument.name()
            + (source.isEmpty() || source.equals(argument.name()) || node instanceof Literal
                ? ""
                : " (" + source + ")");
    String value =
        argument.range().equals(Range.PROBABILITY)
            ? Numbers.percent(column.numbers()[index], 6)
            : Cells.show(column, index, 6);
    return "%s %s %s, but must be %s"
        .formatted(
            name,
            node.type().series() ? "holds" : "is",
            value,
            value.contains("infinity") ? "finite" : argument.validInWords());
  }
}
