package org.obligor.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.engine.internal.text.Words;
import org.obligor.governance.internal.signoff.Register;
import org.obligor.governance.internal.signoff.Standing;
import org.obligor.governance.internal.signoff.Statement;
import org.obligor.governance.internal.ssh.AllowedSigners;
import org.obligor.workflow.internal.Json;
import org.obligor.workflow.internal.ModelFile;
import org.obligor.workflow.internal.Request;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "verify",
    description = "Tells whether the model, as it is now, is approved. Reads no portfolio.")
final class VerifyCommand extends Subcommand {
  enum Format {
    TEXT,
    JSON
  }

  @CommandLine.Parameters(index = "0", paramLabel = "MODEL", description = "The .pdm file.")
  private Path file = Path.of("");

  @Option(
      names = "--signers",
      required = true,
      paramLabel = "FILE",
      order = 1,
      description = "Who holds which key, as for ssh-keygen -Y verify.")
  private Path signers = Path.of("");

  @Option(
      names = "--fit",
      paramLabel = "FILE",
      order = 2,
      description = "Uses this fit file in place of the model's own.")
  private @Nullable Path fitFile;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = 3,
      description = "text (the default) or json.")
  private Format format = Format.TEXT;

  @Override
  public Integer call() {
    ModelFile model = ModelFile.load(file, methods());
    Request request = new Request(Map.of(), Map.of(), null, fitFile, false, 1, Monitor.SILENT);
    Standing standing = Standing.stored(model, request, AllowedSigners.read(signers));
    if (format == Format.JSON) {
      Map<String, @Nullable Object> record =
          Json.object("format", "obligor-verify", "format_version", 1);
      record.putAll(standing.fields());
      out().print(Json.text(record));
    } else {
      print(model.plan(), standing);
      if (standing.entries().isEmpty()) {
        out().println("No valid sign-off was found in " + Register.of(model).folder() + ".");
      }
    }
    return standing.isApproved() ? Exit.FINE : Exit.WRONG;
  }

  private void print(Plan plan, Standing standing) {
    out()
        .println(
            "%s %s, digest %s"
                .formatted(plan.name(), Words.oneLine(plan.version()), standing.digests().whole()));
    out().println();
    TextTable table =
        new TextTable("<<<<<<").row("Version", "Role", "Signer", "Decision", "Time", "");
    List<String> waivers = new ArrayList<>();
    for (Standing.Entry entry : standing.entries()) {
      Statement statement = entry.signOff().statement();
      boolean current = entry.bearing() == Standing.Bearing.CURRENT;
      table.row(
          Words.oneLine(statement.version()),
          Words.oneLine(statement.role()),
          entry.signer(),
          statement.decision().word(),
          statement.time().toString(),
          current ? "" : "(" + entry.bearing().words() + ")");
      if (current && !statement.waiver().isEmpty()) {
        waivers.add("Waiver by " + entry.signer() + ": " + Statement.quoted(statement.waiver()));
      }
    }
    table.printIfFilled(out());
    waivers.forEach(out()::println);
    out().println(standing.state().words() + (standing.faults().isEmpty() ? "." : ":"));
    standing.faults().forEach(fault -> out().println("  " + fault));
  }
}
