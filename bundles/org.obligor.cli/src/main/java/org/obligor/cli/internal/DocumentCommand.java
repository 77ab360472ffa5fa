package org.obligor.cli.internal;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.account.Summary;
import org.obligor.engine.internal.text.Words;
import org.obligor.governance.internal.ssh.AllowedSigners;
import org.obligor.report.internal.Format;
import org.obligor.report.internal.ModelDocument;
import org.obligor.workflow.internal.Scoring;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "document",
    description = "Writes the model document, as model.html, model.pdf and model.docx.")
final class DocumentCommand extends DataCommand {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      split = ",",
      order = 1,
      description = "html, pdf or docx (default: all three).")
  private List<Format> formats = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 2,
      description = "The folder to write to (default: out).")
  private Path folder = Path.of("out");

  @Option(
      names = "--signers",
      paramLabel = "FILE",
      order = 3,
      description = "Who holds which key, as for verify. Without it, no model shows as approved.")
  private @Nullable Path signers;

  @Option(
      names = "--obligor",
      paramLabel = "KEY",
      order = 4,
      description = "The obligor to work through (default: the one with the median PD).")
  private @Nullable String obligor;

  @Mixin private HistoryOptions history = new HistoryOptions();

  @Override
  public Integer call() {
    List<LocalDate> dates = history.dates();
    AllowedSigners allowed = signers == null ? null : AllowedSigners.read(signers);
    Scoring scoring = score();
    ModelDocument document =
        ModelDocument.of(scoring, new ModelDocument.Options(allowed, obligor, dates), monitor());
    List<Path> files =
        document.write(
            folder, formats.isEmpty() ? EnumSet.allOf(Format.class) : EnumSet.copyOf(formats));
    Summary summary = Summary.of(scoring.run());
    SummaryPrinter printer = new SummaryPrinter(scoring, summary, out());
    printer.printHeading();
    printer.printTroubles();
    document.shortcomings().forEach(out()::println);
    out().println("The cover says: " + document.approval() + ".");
    out().println("Wrote " + Words.all(files.stream().map(Path::toString).toList()) + ".");
    return Exit.after(summary);
  }
}
