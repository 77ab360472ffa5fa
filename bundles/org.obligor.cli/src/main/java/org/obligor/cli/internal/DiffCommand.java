package org.obligor.cli.internal;

import java.util.List;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.method.Exhibit;
import org.obligor.governance.internal.diff.Change;
import org.obligor.governance.internal.diff.Comparison;
import org.obligor.governance.internal.diff.ImpactTables;
import org.obligor.governance.internal.diff.JsonReport;
import org.obligor.governance.internal.diff.MarkdownReport;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "diff",
    description =
        "Compares two versions of a model by meaning, and runs both on the new one's portfolio.")
final class DiffCommand extends Subcommand {
  enum Format {
    TEXT,
    MARKDOWN,
    JSON
  }

  private static final int MOST_FIGURES = 20;

  @CommandLine.Parameters(
      index = "0",
      paramLabel = "OLD",
      description = "A .pdm file, or one in a git revision, as REV:path.")
  private String old = "";

  @CommandLine.Parameters(index = "1", paramLabel = "NEW", description = "The same.")
  private String now = "";

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = 1,
      description = "text (the default), markdown or json.")
  private Format format = Format.TEXT;

  @Option(
      names = "--fail-if-material",
      order = 2,
      description = "Exits with 1 if the change is material, or cannot be classed.")
  private boolean gate;

  @Option(
      names = "--no-run",
      order = 3,
      description = "Only lists the changes, and reads no portfolio.")
  private boolean changesOnly;

  @CommandLine.Mixin private DataOptions options = new DataOptions();

  @Override
  public Integer call() {
    Comparison comparison = Comparison.of(old, now, options.request(), methods(), !changesOnly);
    switch (format) {
      case TEXT -> print(comparison);
      case MARKDOWN -> out().print(MarkdownReport.of(comparison));
      case JSON -> out().print(JsonReport.of(comparison));
    }
    boolean couldNotRun = !changesOnly && comparison.impact() == null;
    if (couldNotRun) {
      err().println("obligor: error: " + comparison.notes().get(comparison.notes().size() - 1));
    }
    return couldNotRun || (gate && comparison.classification().verdict().mayBeMaterial())
        ? Exit.WRONG
        : Exit.FINE;
  }

  private void print(Comparison comparison) {
    out().println(comparison.title());
    out().println();
    for (Change.Part part : Change.Part.values()) {
      List<Change> changes = comparison.changes(part);
      int shown =
          part == Change.Part.FIT || part == Change.Part.TABLES ? MOST_FIGURES : changes.size();
      if (!changes.isEmpty()) {
        out().println(part.title());
        changes.stream().limit(shown).forEach(change -> out().println("  " + change.sentence()));
        if (changes.size() > shown) {
          out()
              .println(
                  "  and "
                      + Numbers.count(changes.size() - shown)
                      + " more; --format json has all");
        }
        out().println();
      }
    }
    for (Exhibit.Table table : ImpactTables.of(comparison)) {
      out().println(table.title());
      new ExhibitPrinter(out()).print(table);
    }
    comparison.notes().forEach(out()::println);
    out().println(comparison.classification().verdict().sentence());
  }
}
