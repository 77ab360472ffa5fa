package org.obligor.engine.internal.column;

import org.jspecify.annotations.Nullable;

/** Why a cell has no value. The message is a clause in lower case. */
public record Cause(Nature nature, String message) {
  /** Decides what may stand in for the value. */
  public enum Nature {
    /** Not known. May be imputed or replaced. */
    MISSING,
    /** Missing, because a table has nothing for the obligor. Counts as zero rows. */
    NO_ROWS,
    /** Known to be wrong. Nothing may hide it. */
    INVALID
  }

  public static Cause missing(String message) {
    return new Cause(Nature.MISSING, message);
  }

  public static Cause invalid(String message) {
    return new Cause(Nature.INVALID, message);
  }

  public boolean isInvalid() {
    return nature == Nature.INVALID;
  }

  /** The earlier of two causes, unless only the later is invalid. */
  public static @Nullable Cause first(@Nullable Cause earlier, @Nullable Cause later) {
    return earlier == null || (!earlier.isInvalid() && later != null && later.isInvalid())
        ? later
        : earlier;
  }
}
