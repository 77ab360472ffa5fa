package org.obligor.cli.internal;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obligor.workflow.internal.Request;
import org.obligor.workflow.internal.UsageException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command that reads data. */
final class DataOptions {
  @Option(
      names = "--data",
      paramLabel = "TABLE=FILE",
      order = 10,
      description =
          "Reads the portfolio or a table from another file, or with - from standard input.")
  private List<String> data = new ArrayList<>();

  @Option(
      names = "--set",
      paramLabel = "PARAMETER=VALUE",
      order = 11,
      description = "Gives a parameter another value, such as 2.5%%.")
  private List<String> parameters = new ArrayList<>();

  @Option(
      names = "--as-of",
      paramLabel = "DATE",
      order = 12,
      description = "Ends dated series here, in place of the model's valuation date.")
  private @Nullable LocalDate asOf;

  @Option(
      names = "--fit",
      paramLabel = "FILE",
      order = 13,
      description = "Uses this fit file in place of the model's own.")
  private @Nullable Path fitFile;

  @Option(
      names = "--refit",
      order = 14,
      description = "Fits on the data at hand, even if there is a fit file.")
  private boolean refit;

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 15,
      description = "How many threads to use (default: one per core). No result depends on it.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  Request request() {
    if (refit && fitFile != null) {
      throw new UsageException("--fit and --refit exclude each other.");
    }
    return request(refit);
  }

  /** To learn from the data at hand. */
  Request fitting() {
    if (fitFile != null) {
      throw new UsageException("--fit names a file to read. Name the one to write with --to.");
    }
    return request(true);
  }

  private Request request(boolean learning) {
    if (threads < 1 || threads > 4096) {
      throw new UsageException("--threads must be from 1 to 4096.");
    }
    return new Request(
        Request.pairs("--data", data),
        Request.pairs("--set", parameters),
        asOf,
        fitFile,
        learning,
        threads,
        ((Main) command.root().userObject()).monitor());
  }
}
