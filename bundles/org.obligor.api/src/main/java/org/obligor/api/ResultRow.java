package org.obligor.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.obligor.engine.internal.account.Explanation;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.method.Kind;

/** The results of one obligor in one period. */
public final class ResultRow {
  /** How a row fared. */
  public enum Status {
    /** It has a PD. */
    OK,
    /** It has a PD, and a message. */
    WARNING,
    /** It has no PD, and the message says why. */
    FAILED
  }

  private final Results results;
  private final int row;

  ResultRow(Results results, int row) {
    this.results = results;
    this.row = row;
  }

  /**
   * The key columns and then the period, as results.csv spells them; without a key, the row's
   * number.
   */
  public List<String> key() {
    return results.run().key(row);
  }

  /** A fraction; empty if the row failed. */
  public OptionalDouble pd() {
    return number("pd");
  }

  /** Empty if the row failed, or the model has no grades. */
  public Optional<String> grade() {
    return text("grade");
  }

  /** Empty if the row failed before a segment took it. */
  public Optional<String> segment() {
    return text("segment");
  }

  /** Whether it has a PD, and whether with a warning. */
  public Status status() {
    return Status.valueOf(results.run().status(row).name());
  }

  /** The warning, or why the row failed. */
  public Optional<String> message() {
    return text("message").filter(message -> !message.isEmpty());
  }

  /**
   * The number in a column such as {@code pd.Stress} or {@code firm.asset_value}; empty if the row
   * has none.
   *
   * @throws IllegalArgumentException if there is no such column, or it holds no numbers
   */
  public OptionalDouble number(String column) {
    Column cells = results.column(column);
    if (cells.kind() != Kind.NUMBER) {
      throw new IllegalArgumentException(
          "The column " + column + " holds no numbers. Read it as text.");
    }
    return cells.has(row) ? OptionalDouble.of(cells.numbers()[row]) : OptionalDouble.empty();
  }

  /**
   * A cell of any type as text: a date in ISO form, a flag as "true" or "false". Empty if the row
   * has no value.
   *
   * @throws IllegalArgumentException if there is no such column
   */
  public Optional<String> text(String column) {
    Column cells = results.column(column);
    return cells.has(row) ? Optional.of(cells.spell(row)) : Optional.empty();
  }

  /**
   * Every step from the inputs to the grade, as {@code obligor explain} shows it: one for each
   * heading, with its parts.
   */
  public List<Step> explain() {
    return Calls.make(
        monitor -> Explanation.of(results.run(), row).sections().stream().map(Step::new).toList());
  }
}
