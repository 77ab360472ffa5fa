package org.obligor.engine.internal.plan;

/** What an {@link Operation} does to each cell. The names go into fingerprints. */
public enum Operator {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  POWER,
  MIN,
  MAX,
  ROUND,
  NEGATE,
  ABS,
  LN,
  LOG10,
  EXP,
  SQRT,
  FLOOR,
  CEIL,
  NORMAL_CDF,
  NORMAL_QUANTILE,
  YEAR,
  EQUAL,
  UNEQUAL,
  LESS,
  AT_MOST,
  GREATER,
  AT_LEAST,
  NOT,
  AND,
  OR,
  IF,
  COALESCE,
  PRESENT,
  /** True only for a flag that is known to be true. */
  HOLDS
}
