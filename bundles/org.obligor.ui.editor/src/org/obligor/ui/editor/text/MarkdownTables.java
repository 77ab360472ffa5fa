package org.obligor.ui.editor.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Rewrites the tables in Markdown as what a narrow window of wrapping text can show. */
final class MarkdownTables {
  private static final Pattern TABLE =
      Pattern.compile("(?m)^\\|.*\\|\\n\\|(?: ?:?-+:? ?\\|)++(?:\\n\\|.*\\|$)++");
  private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\|");
  private static final int WIDEST = 64;

  private MarkdownTables() {}

  static String flatten(String markdown) {
    return TABLE
        .matcher(markdown)
        .replaceAll(table -> Matcher.quoteReplacement(rewrite(table.group())));
  }

  private static String rewrite(String table) {
    List<List<String>> rows =
        new ArrayList<>(
            table
                .lines()
                .map(line -> BAR.splitAsStream(line.substring(1)).map(String::strip).toList())
                .toList());
    rows.remove(1);
    String aligned = aligned(rows);
    return aligned.contains("`") || aligned.lines().anyMatch(line -> line.length() > WIDEST)
        ? listed(rows)
        : aligned;
  }

  /** An indented block of code, with its columns lined up. */
  private static String aligned(List<List<String>> written) {
    List<List<String>> rows =
        written.stream()
            .map(
                row -> row.stream().map(cell -> cell.replaceAll("\\\\(\\p{Punct})", "$1")).toList())
            .toList();
    Map<Integer, Integer> widths = new HashMap<>();
    rows.forEach(
        row ->
            IntStream.range(0, row.size())
                .forEach(i -> widths.merge(i, row.get(i).length(), Math::max)));
    return rows.stream()
        .map(
            row ->
                IntStream.range(0, row.size())
                    .mapToObj(
                        i ->
                            row.get(i)
                                + " ".repeat(widths.getOrDefault(i, 0) - row.get(i).length()))
                    .collect(Collectors.joining("   ", "    ", "")))
        .collect(Collectors.joining("\n"));
  }

  /** The first heading, and under it an item for each row. */
  private static String listed(List<List<String>> rows) {
    return rows.stream()
        .skip(1)
        .map(row -> "- " + String.join(" · ", row))
        .collect(Collectors.joining("\n", "**" + rows.get(0).get(0) + "**\n\n", ""));
  }
}
