package org.obligor.engine.internal.plan;

import java.util.List;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.ColumnBuilder;

/** A value that no row has. */
public final class Absent extends Node {
  private final Cause cause;

  public Absent(Type type, Cause cause) {
    super(type, Origin.NONE, List.of(), Level.ROW);
    this.cause = cause;
  }

  public Cause cause() {
    return cause;
  }

  @Override
  public Column compute(Frame frame) {
    return ColumnBuilder.gaps(type().kind(), frame.size(), cause);
  }

  @Override
  String form() {
    return "absent";
  }
}
