package org.obligor.ui.editor.sheet;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.obligor.language.internal.TextEdit;
import org.obligor.language.internal.syntax.Lexeme;
import org.obligor.language.internal.syntax.Tokenizer;

/**
 * Makes a stretch of text say something else. A cell shows it on one line without comments, so only
 * the tokens that differ are replaced, and the comments among those are put after them.
 */
record Rewording(String text, Stretch stretch, String wanted) {
  /** Empty if the tokens are the same. */
  Optional<TextEdit> edit() {
    List<Lexeme> old = tokens(stretch.lexemes(text));
    List<Lexeme> fresh = tokens(Tokenizer.split(wanted));
    if (old.stream().map(Lexeme::text).toList().equals(fresh.stream().map(Lexeme::text).toList())) {
      return Optional.empty();
    }
    if (fresh.isEmpty()) {
      return Optional.of(new TextEdit(stretch.offset(), stretch.length(), ""));
    }
    // At least one token on either side is left to be replaced.
    int spare = Math.min(old.size(), fresh.size()) - 1;
    int head = 0;
    while (head < spare && old.get(head).is(fresh.get(head).text())) {
      head++;
    }
    int tail = 0;
    while (head + tail < spare
        && old.get(old.size() - 1 - tail).is(fresh.get(fresh.size() - 1 - tail).text())) {
      tail++;
    }
    Stretch replaced = new Stretch(old.get(head).offset(), old.get(old.size() - 1 - tail).end());
    int from = fresh.get(head).offset();
    int to = fresh.get(fresh.size() - 1 - tail).end();
    String replacement =
        space(replaced.offset() - 1, from - 1)
            + wanted.substring(from, to)
            + commentsIn(replaced)
            + space(replaced.end(), to);
    return Optional.of(new TextEdit(replaced.offset(), replaced.length(), replacement));
  }

  /** Keeps tokens apart that were typed apart, or that would run together, as in "floor(x)". */
  private String space(int inText, int inWanted) {
    if (inText >= text.length() || Character.isWhitespace(text.charAt(inText))) {
      return "";
    }
    boolean apart =
        (inWanted >= 0 && inWanted < wanted.length())
            ? Character.isWhitespace(wanted.charAt(inWanted))
            : Character.isLetter(text.charAt(inText));
    return apart ? " " : "";
  }

  private String commentsIn(Stretch replaced) {
    return replaced.lexemes(text).stream()
        .filter(Lexeme::isComment)
        .map(
            comment ->
                " "
                    + comment.text()
                    + (comment.type() == Lexeme.Type.LINE_COMMENT ? Tokenizer.lineEndOf(text) : ""))
        .collect(Collectors.joining());
  }

  private static List<Lexeme> tokens(List<Lexeme> lexemes) {
    return lexemes.stream().filter(lexeme -> !lexeme.isHidden()).toList();
  }
}
