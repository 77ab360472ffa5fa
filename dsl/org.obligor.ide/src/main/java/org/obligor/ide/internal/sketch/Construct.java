package org.obligor.ide.internal.sketch;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The kinds of statement. */
public enum Construct {
  LANGUAGE,
  MODEL,
  VALUATION,
  PORTFOLIO,
  TABLE,
  PARAMETER,
  SCENARIO,
  EXCLUDE,
  IMPUTE,
  SEGMENT,
  LET,
  RATIO,
  SCORECARD,
  PD,
  ADJUST,
  FLOOR,
  CEILING,
  GRADES,
  VALIDATION,
  REQUIRE,
  APPROVAL,
  MATERIAL,
  EXAMPLE,
  GIVEN,
  EXPECT,
  // No keyword starts these.
  COLUMN,
  OVERRIDE,
  TERM,
  STRAY,
  FILE;

  private static final Map<String, Construct> BY_KEYWORD =
      EnumSet.range(LANGUAGE, EXPECT).stream()
          .collect(Collectors.toMap(Construct::word, construct -> construct));

  public static Optional<Construct> startedBy(String keyword) {
    return Optional.ofNullable(BY_KEYWORD.get(keyword));
  }

  /** The keyword that starts it, if one does. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether expressions can use the name that it declares. */
  public boolean namesValue() {
    return switch (this) {
      case COLUMN, TABLE, PARAMETER, EXCLUDE, LET, RATIO, SCORECARD, ADJUST -> true;
      default -> false;
    };
  }

  /** Whether a statement that starts with a keyword can stand directly inside this one. */
  boolean holds(Construct inner) {
    return switch (inner) {
      case GIVEN, EXPECT -> this == EXAMPLE;
      case REQUIRE -> this == VALIDATION;
      case LET -> this == FILE || this == SEGMENT || this == VALIDATION;
      case RATIO, SCORECARD, PD, ADJUST, FLOOR, CEILING -> this == FILE || this == SEGMENT;
      default -> this == FILE;
    };
  }
}
