package org.obligor.engine.internal.plan;

import java.util.List;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.data.Field;

/** A column of the portfolio as it was read, before any imputation. */
public final class Input extends Node {
  private final Field field;

  public Input(Field field, Type type, Origin origin) {
    super(type, origin, List.of(), Level.ROW);
    this.field = field;
  }

  public Field field() {
    return field;
  }

  @Override
  public Column compute(Frame frame) {
    return frame.data().portfolio().column(field.name());
  }

  @Override
  String form() {
    return "column " + Fingerprints.form(field);
  }
}
