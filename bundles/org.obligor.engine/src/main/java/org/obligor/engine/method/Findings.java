package org.obligor.engine.method;

/**
 * Takes what a {@link Statistic} found. The engine implements this interface; methods only call it.
 */
public interface Findings {
  /** A result that is never set, or set to NaN, is missing. */
  void set(Result result, double value);

  void set(Result result, boolean value);

  void set(Result result, String value);

  void show(Exhibit exhibit);

  /** Something that a reviewer must know to read the figures, as a clause in lower case. */
  void warn(String message);
}
