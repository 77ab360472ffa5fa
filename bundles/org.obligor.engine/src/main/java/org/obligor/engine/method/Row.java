package org.obligor.engine.method;

import java.time.LocalDate;
import java.util.List;

/**
 * One obligor's arguments and results, valid only during {@link RowFunction#compute}.
 *
 * <p>Reading a value that is missing, invalid or outside the argument's range ends the computation,
 * and the results of that row carry the cause. So a method never meets a NaN, and a row does not
 * fail over a value that was not read. The engine implements this interface; methods only call it.
 */
public interface Row {
  /** What the argument declared with {@link Argument#relation} points to. */
  enum Relation {
    /** The key is blank. */
    NONE,
    /** No row has the key in this period. */
    OUTSIDE,
    /** A row of the portfolio. */
    FOUND
  }

  /**
   * False if the call leaves the argument out and it has no default, or if its value is missing in
   * this row.
   */
  boolean has(Argument argument);

  /** Whether the call gives the argument or it has a default, even if this row lacks the value. */
  boolean gives(Argument argument);

  double number(Argument argument);

  boolean flag(Argument argument);

  String text(Argument argument);

  LocalDate date(Argument argument);

  Series series(Argument argument);

  /** The items of a list of numbers. */
  double[] list(Argument argument);

  /** Names for the items of a list, as in {@link Sample#labels}. */
  List<String> labels(Argument argument);

  /** A name for the value of an argument that the call gives, for messages. */
  String label(Argument argument);

  /** What the model writes for an argument that the call gives, such as {@code priced.spread}. */
  String wording(Argument argument);

  Relation relation();

  /** The related obligor's final PD: after its own adjustments, floors and ceilings. */
  double relatedPd();

  /**
   * The related obligor's value of an argument with the trait {@link Argument.Trait#ALSO_RELATED}.
   */
  double relatedNumber(Argument argument);

  /**
   * False if nothing will read the result, so that a costly one need not be computed. A run wants
   * them all; the many fits of a validation want only those on which the PD rests.
   */
  boolean wants(Result result);

  /**
   * A result that is never set is missing. One that is NaN or outside its range makes the row's
   * results invalid.
   */
  void set(Result result, double value);

  void set(Result result, boolean value);

  void set(Result result, String value);

  /** Sets a series without dates. */
  void set(Result result, double[] values);

  /** Sets a dated series, oldest first. */
  void set(Result result, double[] values, List<LocalDate> dates);

  /** Gives the row the status {@code warning} with this message, and goes on. */
  void warn(String message);

  /** For a row that takes seconds. */
  Work work();

  /**
   * Whether this obligor is being explained or documented. It is then computed once more, only for
   * what the method will {@link #show}. False in a run.
   */
  boolean wantsExhibits();

  /**
   * Offers a table or chart of this one obligor, which is kept even if the row then fails. Build it
   * only if the row {@link #wantsExhibits}.
   */
  void show(Exhibit exhibit);
}
