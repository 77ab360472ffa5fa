package org.obligor.engine.method;

import java.time.LocalDate;

/**
 * The elements of a series for one obligor, in key order. As on a {@link Row}, reading an element
 * that is missing, invalid or out of range ends the computation with its cause.
 */
public interface Series {
  int size();

  /** False if the element is missing. */
  boolean has(int index);

  double number(int index);

  boolean flag(int index);

  String text(int index);

  LocalDate date(int index);

  /** Whether each element was observed on a date. */
  boolean isDated();

  /** When an element of a dated series was observed. */
  LocalDate observedOn(int index);
}
