package org.obligor.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.methods.Methods;
import org.obligor.engine.internal.text.Words;
import org.obligor.language.internal.Diagnostic;
import org.obligor.language.internal.Location;
import org.obligor.workflow.internal.Json;
import org.obligor.workflow.internal.ModelFile;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "check", description = "Reports errors and warnings in models. Reads no data.")
final class CheckCommand extends Subcommand {
  enum Format {
    TEXT,
    JSON,
    SARIF
  }

  @CommandLine.Parameters(arity = "1..*", paramLabel = "MODEL", description = "The .pdm files.")
  private List<Path> models = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = 1,
      description = "text (the default), json or sarif.")
  private Format format = Format.TEXT;

  @Override
  public Integer call() {
    Methods methods = methods();
    List<Finding> findings =
        models.stream()
            .flatMap(
                model ->
                    diagnostics(model, methods).stream()
                        .map(diagnostic -> new Finding(model, diagnostic)))
            .toList();
    long errors =
        findings.stream()
            .filter(finding -> finding.diagnostic().severity() == Diagnostic.Severity.ERROR)
            .count();
    if (format == Format.TEXT) {
      findings.forEach(
          finding -> out().println(ModelFile.describe(finding.file(), finding.diagnostic())));
      out()
          .println(
              Words.count(errors, "error")
                  + " and "
                  + Words.count(findings.size() - errors, "warning")
                  + " in "
                  + Words.count(models.size(), "model")
                  + ".");
    } else {
      out()
          .print(
              Json.text(
                  format == Format.JSON ? Finding.asJson(findings) : Finding.asSarif(findings)));
    }
    return errors > 0 ? Exit.WRONG : Exit.FINE;
  }

  // A file that cannot be read must neither hide the others nor leave a report empty.
  private static List<Diagnostic> diagnostics(Path model, Methods methods) {
    try {
      return ModelFile.load(model, methods).compiled().diagnostics();
    } catch (DataException e) {
      int line = (int) Math.max(1, e.line());
      String[] sentences = e.problem().split("(?<=\\.) ", 2);
      return List.of(
          new Diagnostic(
              Diagnostic.Severity.ERROR,
              "unreadable",
              new Location(0, 0, line, 1, line, 1),
              sentences[0],
              sentences.length > 1 ? sentences[1] : "Check the path.",
              List.of()));
    }
  }
}
