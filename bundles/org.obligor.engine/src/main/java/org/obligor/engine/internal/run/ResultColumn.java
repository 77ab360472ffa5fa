package org.obligor.engine.internal.run;

import org.obligor.engine.internal.column.Column;

/** A column of the results. */
public record ResultColumn(String name, Role role, Column cells) {
  /** What the column holds, in the order in which the columns stand. */
  public enum Role {
    KEY,
    SEGMENT,
    PD,
    GRADE,
    STATUS,
    MESSAGE,
    SCENARIO,
    VALUE
  }
}
