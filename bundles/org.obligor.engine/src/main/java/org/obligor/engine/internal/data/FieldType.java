package org.obligor.engine.internal.data;

import java.util.Locale;
import org.obligor.engine.method.Kind;

/** The type of a declared column. */
public enum FieldType {
  TEXT(Kind.TEXT),
  NUMBER(Kind.NUMBER),
  MONEY(Kind.NUMBER),
  FLAG(Kind.FLAG),
  DATE(Kind.DATE),
  TENOR(Kind.NUMBER),
  CATEGORY(Kind.TEXT);

  private final Kind kind;

  FieldType(Kind kind) {
    this.kind = kind;
  }

  public Kind kind() {
    return kind;
  }

  /** As a model spells it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
