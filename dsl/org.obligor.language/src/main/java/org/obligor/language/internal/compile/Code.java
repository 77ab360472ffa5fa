package org.obligor.language.internal.compile;

import java.util.Locale;
import org.obligor.language.internal.Diagnostic;

/**
 * The codes of diagnostics, beside those of the parser. They never change: CI scripts go by them.
 */
public enum Code {
  UNKNOWN_NAME,
  UNKNOWN_METHOD,
  UNKNOWN_ARGUMENT,
  UNKNOWN_RESULT,
  UNKNOWN_TYPE,
  UNKNOWN_UNIT,
  UNKNOWN_OPTION,
  UNKNOWN_CATEGORY,
  MISSING_ARGUMENT,
  INVALID_ARGUMENT,
  WRONG_TYPE,
  NOT_CONSTANT,
  UNDEFINED_VALUE,
  CURRENCY_MISMATCH,
  CYCLE,
  DUPLICATE,
  RESERVED_NAME,
  MISPLACED,
  INVALID_COLUMN,
  INCOMPLETE,
  TOO_DEEP,
  WEIGHTS,
  GAP,
  OVERLAP,
  EMPTY_INTERVAL,
  FLOOR_ABOVE_CEILING,
  PD_RANGE,
  UNREACHABLE_SEGMENT,
  NO_PD,
  INVALID_THRESHOLD,
  UNUSED,
  NO_OTHERWISE,
  NOT_MONOTONE,
  IDLE_SEGMENT,
  IDLE_INTERVAL,
  UNDATED_TABLE;

  /** As users see it, such as "unknown-name". */
  public String slug() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public Diagnostic.Severity severity() {
    return switch (this) {
      case UNUSED, NO_OTHERWISE, NOT_MONOTONE, IDLE_SEGMENT, IDLE_INTERVAL, UNDATED_TABLE ->
          Diagnostic.Severity.WARNING;
      default -> Diagnostic.Severity.ERROR;
    };
  }
}
