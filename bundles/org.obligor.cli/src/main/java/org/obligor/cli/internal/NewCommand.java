package org.obligor.cli.internal;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.obligor.ide.internal.starter.StarterModel;
import org.obligor.workflow.internal.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "new",
    description = "Writes a first model for a data file, with its columns and their types.")
final class NewCommand extends Subcommand {
  @Option(
      names = "--from",
      paramLabel = "FILE",
      order = 1,
      description = "A CSV, Excel or Parquet file with headers and a row for each obligor.")
  private @Nullable Path data;

  @Option(
      names = "--to",
      paramLabel = "MODEL",
      order = 2,
      description = "The model to write. For firms.csv it is firms.pdm in the working folder.")
  private @Nullable Path target;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      order = 3,
      description = "The sheet of a workbook (default: the largest).")
  private @Nullable String sheet;

  @Override
  public Integer call() {
    if (data == null) {
      throw new UsageException(
          "'new' writes a first model for a data file, with its columns and their types. Name the"
              + " file: obligor new --from firms.csv [--to firms.pdm]");
    }
    Path model =
        target != null
            ? target
            : Path.of(
                String.valueOf(data.getFileName())
                        .replaceFirst("(?i)(\\.[a-z]{3,4}|\\.parquet)?(\\.gz)?$", "")
                    + ".pdm");
    StarterModel.requireFree(model);
    StarterModel starter = StarterModel.of(data, sheet, model);
    starter.saveAs(model);
    out().println("Wrote " + model + ": " + starter.summary());
    starter.notes().forEach(note -> out().println("Check: " + note));
    out().println("It runs as it is, but its PD of 50% is a placeholder for you to replace.");
    return Exit.FINE;
  }
}
