package org.obligor.workflow.internal;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.data.Schema;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.engine.internal.text.Words;
import org.obligor.tables.internal.RowsInMemory;
import org.obligor.tables.internal.Source;

/**
 * How a model is to be run.
 *
 * @param data other paths for the portfolio or tables, by their names; relative to the working
 *     folder
 * @param parameters other values, spelt as in a model
 * @param fitFile to use in place of the model's own
 * @param refit whether to fit on the data at hand even if there is a fit file
 * @param rows stand in for the files of the portfolio or tables, by their names
 */
public record Request(
    Map<String, String> data,
    Map<String, String> parameters,
    @Nullable LocalDate asOf,
    @Nullable Path fitFile,
    boolean refit,
    int threads,
    Monitor monitor,
    Map<String, RowsInMemory> rows) {
  /** With all data in files. */
  public Request(
      Map<String, String> data,
      Map<String, String> parameters,
      @Nullable LocalDate asOf,
      @Nullable Path fitFile,
      boolean refit,
      int threads,
      Monitor monitor) {
    this(data, parameters, asOf, fitFile, refit, threads, monitor, Map.of());
  }

  /** The model as it is written, on all cores. */
  public static Request asWritten(boolean refit, Monitor monitor) {
    return new Request(
        Map.of(), Map.of(), null, null, refit, Runtime.getRuntime().availableProcessors(), monitor);
  }

  /** Reads the NAME=VALUE words of an option on a command line. */
  public static Map<String, String> pairs(String option, List<String> given) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String pair : given) {
      int sign = pair.indexOf('=');
      if (sign < 1) {
        throw new UsageException(
            "%s takes NAME=%s, not %s."
                .formatted(option, option.equals("--set") ? "VALUE" : "FILE", Words.quoted(pair)));
      }
      if (pairs.put(pair.substring(0, sign).strip(), pair.substring(sign + 1)) != null) {
        throw new UsageException(
            option + " gives " + Words.quoted(pair.substring(0, sign)) + " twice.");
      }
    }
    return pairs;
  }

  /** Empty if the steps are to learn from the data at hand. */
  public Optional<Path> fitFileOf(ModelFile model) {
    if (refit) {
      return Optional.empty();
    }
    return fitFile != null
        ? Optional.of(fitFile)
        : Optional.of(model.fitFile()).filter(own -> Files.exists(own, LinkOption.NOFOLLOW_LINKS));
  }

  /** Where the portfolio or a table is read from. */
  public Source source(ModelFile model, Schema schema) {
    String other = data.get(schema.name());
    return other == null
        ? new Source(model.folder(), schema.path(), schema.selection(), rows.get(schema.name()))
        : new Source(Path.of(""), other, schema.selection());
  }
}
