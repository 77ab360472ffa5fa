package org.obligor.cli.internal;

import java.nio.file.Path;
import org.obligor.workflow.internal.ModelFile;
import org.obligor.workflow.internal.Request;
import org.obligor.workflow.internal.Scoring;
import picocli.CommandLine;

/** A command that runs a model on data. */
abstract class DataCommand extends Subcommand {
  @CommandLine.Parameters(index = "0", paramLabel = "MODEL", description = "The .pdm file.")
  private Path model = Path.of("");

  @CommandLine.Mixin private DataOptions options = new DataOptions();

  final Request request() {
    return options.request();
  }

  final ModelFile load() {
    return ModelFile.load(model, methods());
  }

  /** Runs the model, by its fit file if it has one. */
  final Scoring score() {
    return score(request());
  }

  /** Runs the model, and learns from the data at hand. */
  final Scoring fit() {
    return score(options.fitting());
  }

  private Scoring score(Request request) {
    Scoring scoring = Scoring.of(load(), request);
    printWarnings(scoring.model());
    return scoring;
  }

  final void printWarnings(ModelFile loaded) {
    loaded
        .compiled()
        .diagnostics()
        .forEach(warning -> err().println(ModelFile.describe(model, warning)));
  }
}
