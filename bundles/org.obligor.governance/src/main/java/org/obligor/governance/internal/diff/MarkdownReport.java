package org.obligor.governance.internal.diff;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obligor.engine.internal.account.Exhibits;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.method.Exhibit;

/** A comparison for a pull request. */
public final class MarkdownReport {
  // What no Markdown reader takes for markup, a mention or a link.
  private static final Pattern PLAIN =
      Pattern.compile(
          "(?!.*(://|www\\.|:[\\w+-]+:))([\\p{L}\\p{N}"
              + " .,;:%()+=/'\"→…-]|(?<=[\\p{L}\\p{N}])_(?=[\\p{L}\\p{N}]))*+");
  private static final int MOST_CHANGES = 100;

  private final StringBuilder page = new StringBuilder();

  private MarkdownReport() {}

  public static String of(Comparison comparison) {
    MarkdownReport report = new MarkdownReport();
    report.paragraph("## " + text(comparison.title()));
    report.paragraph("**" + comparison.classification().verdict().sentence() + "**");
    for (Change.Part part : Change.Part.values()) {
      report.changes(part, comparison.changes(part));
    }
    ImpactTables.of(comparison).forEach(report::table);
    comparison.notes().forEach(note -> report.paragraph(text(note)));
    return report.page.toString().stripTrailing() + "\n";
  }

  private void paragraph(String markdown) {
    page.append(markdown).append("\n\n");
  }

  private void changes(Change.Part part, List<Change> changes) {
    if (!changes.isEmpty()) {
      paragraph("### " + part.title());
      paragraph(
          changes.stream()
                  .limit(MOST_CHANGES)
                  .map(change -> "- " + text(change.sentence()))
                  .collect(Collectors.joining("\n"))
              + (changes.size() > MOST_CHANGES
                  ? "\n- and " + Numbers.count(changes.size() - MOST_CHANGES) + " more"
                  : ""));
    }
  }

  private void table(Exhibit.Table table) {
    List<Exhibit.Heading> headings = table.headings();
    paragraph("### " + table.title());
    row(headings.stream().map(heading -> cell(heading.name())));
    row(headings.stream().map(heading -> heading.format() == Exhibit.Format.TEXT ? "---" : "--:"));
    table
        .rows()
        .forEach(
            row ->
                row(
                    IntStream.range(0, row.size())
                        .mapToObj(i -> cell(Exhibits.show(row.get(i), headings.get(i).format())))));
    page.append('\n');
  }

  private void row(Stream<String> cells) {
    page.append(cells.collect(Collectors.joining(" | ", "| ", " |\n")));
  }

  // A bar ends a cell even inside a code span, and a backslash before it would undo the escape.
  private static String cell(String words) {
    return text(words.replace("\\|", "\\ |")).replace("|", "\\|");
  }

  private static String text(String words) {
    String line = words.replaceAll("\\p{Cc}", " ");
    if (PLAIN.matcher(line).matches()) {
      return line;
    }
    String fence = "`";
    while (line.contains(fence)) {
      fence += "`";
    }
    String gap = line.contains("`") ? " " : "";
    return fence + gap + line + gap + fence;
  }
}
