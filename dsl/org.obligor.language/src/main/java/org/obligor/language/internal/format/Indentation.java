package org.obligor.language.internal.format;

import java.util.ArrayDeque;
import java.util.Deque;
import org.obligor.language.internal.syntax.Brackets;
import org.obligor.language.internal.syntax.Lexeme;

/** Follows the brackets of a model, token by token, to say how far a new line is indented. */
final class Indentation {
  private static final int STEP = 2;

  /** An open bracket: the margin of its closing one, and that of the statement it interrupts. */
  private record Frame(boolean block, int margin, int statement) {}

  private final Deque<Frame> open = new ArrayDeque<>();
  private final Deque<Integer> lookups = new ArrayDeque<>();
  private int statement;

  /** The margin of a line that starts with a token. */
  int of(Lexeme token, boolean startsStatement) {
    if (Brackets.closes(token)) {
      return open.element().margin;
    }
    if (open.isEmpty()) {
      return startsStatement ? 0 : STEP;
    }
    return startsStatement || !open.element().block
        ? open.element().margin + STEP
        : statement + STEP;
  }

  /** The margin of a comment on a line of its own above a token. */
  int above(Lexeme token, boolean startsStatement) {
    return of(token, startsStatement) + (Brackets.closes(token) ? STEP : 0);
  }

  /** Takes in a token on a line with the given margin. */
  void pass(Lexeme token, boolean startsStatement, int margin) {
    statement = startsStatement ? margin : statement;
    if (token.is("intervals")) {
      lookups.push(margin);
    } else if (token.is("{")) {
      // A block lines up with the word that starts it, however many lines its head takes.
      open.push(new Frame(true, lookups.isEmpty() ? statement : lookups.pop(), statement));
    } else if (Brackets.opens(token)) {
      open.push(new Frame(false, margin, statement));
    } else if (Brackets.closes(token)) {
      statement = open.pop().statement;
    }
  }
}
