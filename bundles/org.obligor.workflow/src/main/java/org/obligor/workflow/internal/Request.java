package org.obligor.workflow.internal;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.run.Monitor;

/**
 * How a model is to be run.
 *
 * @param data other paths for the portfolio or tables, by their names; relative to the working
 *     folder
 * @param parameters other values, spelt as in a model
 * @param fitFile to use in place of the model's own
 * @param refit whether to fit on the data at hand even if there is a fit file
 */
public record Request(
    Map<String, String> data,
    Map<String, String> parameters,
    @Nullable LocalDate asOf,
    @Nullable Path fitFile,
    boolean refit,
    int threads,
    Monitor monitor) {
  /** The model as it is written, on all cores. */
  public static Request asWritten(boolean refit, Monitor monitor) {
    return new Request(
        Map.of(), Map.of(), null, null, refit, Runtime.getRuntime().availableProcessors(), monitor);
  }
}
