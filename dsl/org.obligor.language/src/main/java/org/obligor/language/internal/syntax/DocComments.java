package org.obligor.language.internal.syntax;

import java.util.List;

/** The comments that hold Markdown for hovers and the model document. */
public final class DocComments {
  private DocComments() {}

  /** The Markdown of the last such comment between a lexeme and the token before it, or else "". */
  public static String before(List<Lexeme> lexemes, int index) {
    for (int i = index - 1; i >= 0 && lexemes.get(i).isHidden(); i--) {
      String comment = lexemes.get(i).text();
      if (lexemes.get(i).isDocumentation()) {
        return markdown(comment.substring(3, comment.length() - 2));
      }
    }
    return "";
  }

  private static String markdown(String inside) {
    List<String> lines = inside.lines().toList();
    if (lines.size() < 2) {
      return inside.strip();
    }
    List<String> rest = lines.subList(1, lines.size());
    // Stars are a margin only if every line has one; otherwise they are Markdown's bullets.
    boolean margin =
        rest.stream().allMatch(line -> line.isBlank() || line.stripLeading().startsWith("*"));
    List<String> bare =
        rest.stream().map(line -> margin ? line.replaceFirst("^\\s*\\*", "") : line).toList();
    return (lines.get(0).strip() + "\n" + String.join("\n", bare).stripTrailing().stripIndent())
        .strip();
  }
}
