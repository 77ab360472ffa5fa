package org.obligor.export.internal;

/**
 * What a {@link Term} does. A number or text is missing if an operand is, except for {@link #IF}. A
 * condition is never missing: a test of a missing value is false.
 */
enum Op {
  CONSTANT,
  MISSING,
  /** The text under a header. */
  CELL,
  TRIM,
  LOWER,
  /** Each match of a constant pattern by a constant text. */
  REPLACE,
  JOIN,
  /** The number that a well-formed text spells. */
  PARSE,
  /** The digits of a whole number. */
  SPELL,
  ADD,
  SUBTRACT,
  MULTIPLY,
  /** Never needed for a divisor of 0. */
  DIVIDE,
  POWER,
  ABS,
  LN,
  LOG10,
  EXP,
  SQRT,
  FLOOR,
  NORMAL_CDF,
  /** See {@link Lookup}. */
  STEPS,
  LINE,
  IF,
  /** The whole text, against a pattern that means the same to Java and to SIMILAR TO. */
  MATCHES,
  LESS,
  AT_MOST,
  EQUAL,
  /** The first operand is one of the others, which are constant. */
  IN,
  PRESENT,
  NOT,
  AND,
  OR;

  /** Whether programs differ in the last digits of the result. */
  boolean isApproximate() {
    return switch (this) {
      case POWER, LN, LOG10, EXP, NORMAL_CDF -> true;
      default -> false;
    };
  }
}
