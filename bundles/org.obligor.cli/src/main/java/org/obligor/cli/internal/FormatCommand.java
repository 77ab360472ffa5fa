package org.obligor.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.obligor.engine.internal.data.DataException;
import org.obligor.language.internal.ModelFormatter;
import org.obligor.tables.internal.FileFaults;
import org.obligor.tables.internal.OutputFiles;
import org.obligor.workflow.internal.ModelFile;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "format",
    description = "Gives models the standard layout. Only white space changes.")
final class FormatCommand extends Subcommand {
  @CommandLine.Parameters(arity = "1..*", paramLabel = "MODEL", description = "The .pdm files.")
  private List<Path> models = new ArrayList<>();

  @Option(
      names = "--check",
      order = 1,
      description =
          "Change nothing; name the files that would change, and exit with 1 if any would.")
  private boolean check;

  @Override
  public Integer call() {
    boolean fine = true;
    for (Path model : models) {
      try {
        fine &= format(model);
      } catch (DataException e) {
        err().println(e.getMessage());
        fine = false;
      }
    }
    return fine ? Exit.FINE : Exit.WRONG;
  }

  private boolean format(Path model) {
    ModelFormatter.Outcome outcome = ModelFormatter.format(ModelFile.text(model));
    if (outcome instanceof ModelFormatter.Refused refused) {
      refused.diagnostics().forEach(error -> err().println(ModelFile.describe(model, error)));
      return false;
    }
    ModelFormatter.Formatted formatted = (ModelFormatter.Formatted) outcome;
    if (formatted.edits().isEmpty()) {
      return true;
    }
    if (!check) {
      rewrite(model, formatted.text());
    }
    out().println(check ? model + " is not formatted." : "Formatted " + model + ".");
    return !check;
  }

  private static void rewrite(Path model, String text) {
    try (OutputFiles files = new OutputFiles(List.of())) {
      Charset charset = charset(model);
      // Only the mark of UTF-8 is part of the text as it was read.
      byte[] bytes = (charset.equals(UTF_8) ? text : '\uFEFF' + text).getBytes(charset);
      files.edit(model, out -> out.write(bytes));
      files.commit();
    } catch (IOException e) {
      throw FileFaults.reading(model, e);
    }
  }

  // The file has been read as text, and no UTF-8 text starts with either byte.
  private static Charset charset(Path model) throws IOException {
    try (InputStream in = Files.newInputStream(model)) {
      return switch (in.read()) {
        case 0xFF -> StandardCharsets.UTF_16LE;
        case 0xFE -> StandardCharsets.UTF_16BE;
        default -> UTF_8;
      };
    }
  }
}
