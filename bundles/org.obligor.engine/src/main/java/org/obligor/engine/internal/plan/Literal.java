package org.obligor.engine.internal.plan;

import java.util.List;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.ColumnBuilder;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.Range;

/** A number, text, flag or date written in the model. */
public final class Literal extends Node {
  public static final Literal TRUE = new Literal(true, Origin.NONE);

  private final Column value;

  /** From a Double, String, Boolean or LocalDate. */
  public Literal(Object value, Origin origin) {
    this(ColumnBuilder.single(value), origin);
  }

  private Literal(Column value, Origin origin) {
    super(typeOf(value), origin, List.of());
    this.value = value;
  }

  private static Type typeOf(Column value) {
    return switch (value.kind()) {
      case NUMBER -> Type.NUMBER.within(Range.closed(value.numbers()[0], value.numbers()[0]));
      case TEXT -> Type.of(Kind.TEXT).oneOf(List.of(value.spell(0)));
      case FLAG, DATE -> Type.of(value.kind());
    };
  }

  @Override
  public Column compute(Frame frame) {
    return value.repeat(frame.size());
  }

  @Override
  String form() {
    return value.kind().word() + " " + value.spell(0);
  }
}
