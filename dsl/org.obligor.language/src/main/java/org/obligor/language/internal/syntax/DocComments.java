package org.obligor.language.internal.syntax;

import java.util.List;

/** The comments that hold Markdown for hovers and the model document. */
public final class DocComments {
  private DocComments() {}

  /**
   * The Markdown of the last such comment between a lexeme and the token before it, or else "".
   * Sections are passed over.
   */
  public static String before(List<Lexeme> lexemes, int index) {
    for (int i = index - 1; i >= 0 && lexemes.get(i).isHidden(); i--) {
      if (lexemes.get(i).isDocumentation() && !isSection(markdown(lexemes.get(i)))) {
        return markdown(lexemes.get(i));
      }
    }
    return "";
  }

  /** The Markdown of each such comment in a text. */
  public static List<String> in(String text) {
    return Tokenizer.split(text).stream()
        .filter(Lexeme::isDocumentation)
        .map(DocComments::markdown)
        .toList();
  }

  /** One that starts with a heading is about the whole model, wherever it stands. */
  public static boolean isSection(String markdown) {
    return markdown.matches("(?s)#{1,6}[ \\t].*");
  }

  private static String markdown(Lexeme comment) {
    String inside = comment.text().substring(3, comment.text().length() - 2);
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
