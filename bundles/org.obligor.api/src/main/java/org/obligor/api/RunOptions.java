package org.obligor.api;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.tables.internal.RowsInMemory;
import org.obligor.workflow.internal.ModelFile;
import org.obligor.workflow.internal.Request;
import org.obligor.workflow.internal.Scoring;

/** How a fit or run departs from the model as it is written. Each method gives a changed copy. */
public final class RunOptions {
  private static final int MOST_THREADS = 4096;

  private final Map<String, String> files;
  private final Map<String, RowsInMemory> rows;
  private final Map<String, String> parameters;
  private final @Nullable LocalDate asOf;
  private final @Nullable Fit fit;
  private final boolean refit;
  private final int threads;

  private RunOptions(
      Map<String, String> files,
      Map<String, RowsInMemory> rows,
      Map<String, String> parameters,
      @Nullable LocalDate asOf,
      @Nullable Fit fit,
      boolean refit,
      int threads) {
    this.files = files;
    this.rows = rows;
    this.parameters = parameters;
    this.asOf = asOf;
    this.fit = fit;
    this.refit = refit;
    this.threads = threads;
  }

  /** The model's own data, parameters, valuation date and fit file, with one thread per core. */
  public static RunOptions defaults() {
    return new RunOptions(
        Map.of(),
        Map.of(),
        Map.of(),
        null,
        null,
        false,
        Runtime.getRuntime().availableProcessors());
  }

  /** Reads the portfolio or table of this name from another file. */
  public RunOptions withFile(String table, Path file) {
    // Absolute, as "-" and "@name" would mean standard input and a database.
    String path = file.toAbsolutePath().toString();
    return new RunOptions(
        with(files, table, path), without(rows, table), parameters, asOf, fit, refit, threads);
  }

  /**
   * Takes the portfolio or table of this name from a copy of these rows. They are read as the file
   * would be: a key is a column's header, and a number is in the unit that the model declares.
   *
   * @param given maps that all have the same keys, and as values a String, Number, Boolean or
   *     LocalDate; null, "" and NaN are missing
   * @throws FileException if the rows differ in their keys
   */
  public RunOptions withRows(String table, Iterable<? extends Map<String, ?>> given) {
    try {
      RowsInMemory copy = RowsInMemory.of(table, given);
      return new RunOptions(
          without(files, table), with(rows, table, copy), parameters, asOf, fit, refit, threads);
    } catch (DataException e) {
      throw new FileException(e);
    }
  }

  /**
   * Sets a parameter as {@code --set} does, to a value such as "2.5%", "[1, 2]", "true",
   * "2025-12-31" or "Net Zero".
   */
  public RunOptions withParameter(String name, String value) {
    return new RunOptions(files, rows, with(parameters, name, value), asOf, fit, refit, threads);
  }

  /** Sets a parameter to a number: 0.025 for 2.5%. */
  public RunOptions withParameter(String name, double value) {
    return withParameter(name, Double.toString(value).toLowerCase(Locale.ROOT));
  }

  /** Ends dated series on this day, in place of the model's valuation date. */
  public RunOptions withValuationDate(LocalDate date) {
    return new RunOptions(files, rows, parameters, requireNonNull(date), fit, refit, threads);
  }

  /** Runs by this fit, in place of the model's fit file. Undoes {@link #withRefit}. */
  public RunOptions withFit(Fit given) {
    return new RunOptions(files, rows, parameters, asOf, requireNonNull(given), false, threads);
  }

  /** Learns from the data at hand, even if the model has a fit file. Undoes {@link #withFit}. */
  public RunOptions withRefit() {
    return new RunOptions(files, rows, parameters, asOf, null, true, threads);
  }

  /** Uses from 1 to 4096 threads. No result depends on it. */
  public RunOptions withThreads(int count) {
    if (count < 1 || count > MOST_THREADS) {
      throw new IllegalArgumentException(
          "The threads must be from 1 to " + MOST_THREADS + ", not " + count + ".");
    }
    return new RunOptions(files, rows, parameters, asOf, fit, refit, count);
  }

  Scoring score(ModelFile model, Monitor monitor) {
    Request request = new Request(files, parameters, asOf, null, refit, threads, monitor, rows);
    // A program that scores one applicant would else rank it against itself, and nobody would see.
    if (rows.containsKey(model.plan().portfolio().name())
        && !model.plan().fittedSteps().isEmpty()
        && fit == null
        && !refit
        && request.fitFileOf(model).isEmpty()) {
      throw new IllegalArgumentException(
          "The model learns from data, and has no fit file. Give it a fit with withFit, or let it"
              + " learn from these rows with withRefit.");
    }
    return fit == null ? Scoring.of(model, request) : Scoring.by(fit.parsed(), model, request);
  }

  private static <V> Map<String, V> with(Map<String, V> map, String key, V value) {
    Map<String, V> copy = new TreeMap<>(map);
    copy.put(key, requireNonNull(value));
    return copy;
  }

  private static <V> Map<String, V> without(Map<String, V> map, String key) {
    Map<String, V> copy = new TreeMap<>(map);
    copy.remove(key);
    return copy;
  }
}
