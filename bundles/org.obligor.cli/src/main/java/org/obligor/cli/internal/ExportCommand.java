package org.obligor.cli.internal;

import java.nio.file.Path;
import org.obligor.engine.internal.account.Summary;
import org.obligor.engine.internal.text.Words;
import org.obligor.export.internal.Export;
import org.obligor.export.internal.ExportException;
import org.obligor.export.internal.Format;
import org.obligor.workflow.internal.Request;
import org.obligor.workflow.internal.Scoring;
import org.obligor.workflow.internal.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "export",
    description = "Writes the fitted model as PMML or SQL, with test rows, or its text as XMI.")
final class ExportCommand extends DataCommand {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      required = true,
      order = 1,
      description = "pmml, sql or xmi.")
  private Format format = Format.PMML;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 2,
      description = "The folder to write to (default: out).")
  private Path folder = Path.of("out");

  @Override
  public Integer call() {
    try {
      Export export = format == Format.XMI ? asWritten() : fitted();
      export.notes().forEach(out()::println);
      out()
          .println(
              "Wrote " + Words.all(export.files().stream().map(Path::toString).toList()) + ".");
      return Exit.FINE;
    } catch (ExportException refused) {
      err().println(refused.getMessage());
      return Exit.WRONG;
    }
  }

  private Export asWritten() {
    Request request = request();
    if (!request.data().isEmpty()
        || !request.parameters().isEmpty()
        || request.asOf() != null
        || request.fitFile() != null
        || request.refit()) {
      throw new UsageException(
          "XMI holds the model as written, so it takes no --data, --set, --as-of, --fit or"
              + " --refit.");
    }
    return Export.writeXmi(load(), folder);
  }

  private Export fitted() {
    Scoring scoring = score();
    Export export = Export.write(scoring, format, folder);
    new SummaryPrinter(scoring, Summary.of(scoring.run()), out()).printHeading();
    return export;
  }
}
