package org.obligor.language.internal.syntax;

import static org.obligor.language.internal.syntax.Mistake.quoted;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What people bring from other languages, spreadsheets and word processors. */
final class ForeignNotation {
  private record Synonym(Pattern foreign, String ours) {
    Synonym(String foreign, String ours) {
      this(Pattern.compile(foreign), ours);
    }
  }

  // The longer of two spellings comes first. None can occur in a correct model.
  private static final List<Synonym> SYNONYMS =
      List.of(
          new Synonym("&&?", "and"),
          new Synonym("\\|\\|?", "or"),
          new Synonym("<>|!==|~=|≠", "!="),
          new Synonym("===", "=="),
          new Synonym("!(?!=)|¬", "not"),
          new Synonym("=<|≤", "<="),
          new Synonym("≥", ">="),
          new Synonym(":=", "="),
          new Synonym("\\*\\*", "^"),
          new Synonym("-->|[‐‑‒–—−]>|[→⇒⟶➔]", "->"),
          new Synonym("[‐‑‒–—−]", "-"),
          new Synonym("[×·⋅]", "*"),
          new Synonym("÷", "/"),
          new Synonym("∞", "infinity"));

  private static final Pattern QUOTED =
      Pattern.compile("['`‘’‚]([^'`‘’\"\\r\\n]*)['`‘’]|[“”„«]([^“”»\"\\r\\n]*)[“”»\"]");
  private static final Pattern ODD_SPACE = Pattern.compile("[\\p{Z}&&[^ ]]+");
  private static final Pattern HASH_COMMENT = Pattern.compile("#+([^\\r\\n]*)");

  private ForeignNotation() {}

  /** The mistake that starts with this lexeme, if there is one. */
  static Optional<Mistake> at(Lexeme lexeme, String text) {
    if (lexeme.type() != Lexeme.Type.SYMBOL && lexeme.type() != Lexeme.Type.STRAY) {
      return Optional.empty();
    }
    for (Synonym synonym : SYNONYMS) {
      Optional<Matcher> found = match(synonym.foreign, lexeme, text);
      if (found.isPresent()) {
        return Optional.of(respelt(found.get(), synonym.ours, text));
      }
    }
    if (lexeme.type() == Lexeme.Type.SYMBOL) {
      return Optional.empty();
    }
    return match(QUOTED, lexeme, text)
        .map(ForeignNotation::requoted)
        .or(() -> match(ODD_SPACE, lexeme, text).map(ForeignNotation::oddSpace))
        .or(() -> match(HASH_COMMENT, lexeme, text).map(ForeignNotation::hashComment))
        .or(() -> Optional.of(stray(lexeme)));
  }

  private static Optional<Matcher> match(Pattern pattern, Lexeme lexeme, String text) {
    return Optional.of(pattern.matcher(text).region(lexeme.offset(), text.length()))
        .filter(Matcher::lookingAt);
  }

  private static Mistake respelt(Matcher found, String ours, String text) {
    // A word needs the spaces that a symbol does without: a&&b.
    boolean word = Character.isLetter(ours.charAt(0));
    String before =
        word && found.start() > 0 && Character.isLetterOrDigit(text.charAt(found.start() - 1))
            ? " "
            : "";
    String after =
        word && found.end() < text.length() && Character.isLetterOrDigit(text.charAt(found.end()))
            ? " "
            : "";
    String shown =
        ours.equals("-")
            ? "The dash " + quoted(found.group()) + " is not a minus sign."
            : quoted(found.group()) + " is not part of the language.";
    return Mistake.between(found.start(), found.end(), shown, "Write " + quoted(ours) + " instead.")
        .replacedBy(before + ours + after);
  }

  private static Mistake requoted(Matcher found) {
    boolean single = found.group(1) != null;
    String literal = Literals.quote(found.group(single ? 1 : 2));
    return Mistake.between(
            found.start(),
            found.end(),
            "This text is in " + (single ? "single" : "typographic") + " quotes.",
            "Use straight double quotes: " + quoted(literal) + ".")
        .replacedBy(literal);
  }

  private static Mistake oddSpace(Matcher found) {
    return Mistake.between(
            found.start(),
            found.end(),
            "This looks like a space, but is " + nameOf(found.group().codePointAt(0)) + ".",
            "Type an ordinary space instead.")
        .replacedBy(" ");
  }

  private static Mistake hashComment(Matcher found) {
    return Mistake.between(
            found.start(),
            found.end(),
            "'#' does not start a comment.",
            "Start the comment with '//'.")
        .replacedBy("//" + found.group(1));
  }

  private static Mistake stray(Lexeme stray) {
    int c = stray.text().codePointAt(0);
    if (c == ';') {
      return Mistake.at(
              stray,
              "The language has no semicolons.",
              "Remove it, or write a comma if it stands between the items of a list.")
          .replacedBy("");
    }
    if (c == '\'') {
      return Mistake.at(
          stray,
          "A single quote has no meaning here.",
          "Remove it, or put the text in double quotes.");
    }
    if (c == 0 || c == 0xFFFD) {
      return Mistake.at(
          stray,
          "This is not text in UTF-8.",
          "Save the model as plain text with the encoding UTF-8.");
    }
    if (Character.getType(c) == Character.CURRENCY_SYMBOL) {
      return Mistake.at(
              stray, "An amount has no currency sign.", "Remove the " + quoted(stray.text()) + ".")
          .replacedBy("");
    }
    if (stray.text().matches("\\p{C}")) {
      return Mistake.at(
              stray, "There is an invisible character here, " + nameOf(c) + ".", "Remove it.")
          .replacedBy("");
    }
    return Mistake.at(
        stray,
        quoted(stray.text()) + " has no meaning here.",
        "Remove it, or put it in double quotes if it is part of a text.");
  }

  private static String nameOf(int c) {
    String code = String.format(Locale.ROOT, "U+%04X", c);
    String name = Character.getName(c);
    return name == null ? code : code + " (" + name.toLowerCase(Locale.ROOT) + ")";
  }
}
