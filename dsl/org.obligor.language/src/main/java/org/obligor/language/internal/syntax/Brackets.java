package org.obligor.language.internal.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * Pairs brackets. Round and square ones pair with each other, as they do in the interval [0, 1).
 */
public final class Brackets {
  private Brackets() {}

  /** Whether a token opens a bracket or a block. */
  public static boolean opens(Lexeme token) {
    return token.is("(") || token.is("[") || token.is("{");
  }

  /** Whether a token closes a bracket or a block. */
  public static boolean closes(Lexeme token) {
    return token.is(")") || token.is("]") || token.is("}");
  }

  static int depthChange(Lexeme token) {
    return opens(token) ? 1 : closes(token) ? -1 : 0;
  }

  /**
   * The indices of the brackets that are open at an index, innermost first. The tokens before it
   * must be correct.
   */
  static Deque<Integer> openAt(List<Lexeme> tokens, int origin, int index) {
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = origin; i < index; i++) {
      if (opens(tokens.get(i))) {
        open.push(i);
      } else if (closes(tokens.get(i))) {
        open.pop();
      }
    }
    return open;
  }

  /**
   * The innermost open bracket at an impasse, if the rest of the text has too few closing ones of
   * its kind.
   */
  static Optional<Lexeme> unclosed(List<Lexeme> tokens, Impasse impasse) {
    List<Lexeme> open =
        openAt(tokens, impasse.origin(), impasse.index()).stream().map(tokens::get).toList();
    if (open.isEmpty()) {
      return Optional.empty();
    }
    boolean block = isBrace(open.get(0));
    long depth = open.stream().filter(opener -> isBrace(opener) == block).count();
    for (int i = impasse.index(); i < tokens.size() && depth > 0; i++) {
      depth += isBrace(tokens.get(i)) == block ? depthChange(tokens.get(i)) : 0;
    }
    return depth > 0 ? Optional.of(open.get(0)) : Optional.empty();
  }

  private static boolean isBrace(Lexeme token) {
    return token.is("{") || token.is("}");
  }
}
