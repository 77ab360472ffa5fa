package org.obligor.language.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Asks the grammar what may be written next. */
public final class Continuations {
  private static final Lexeme NOTHING = new Lexeme(Lexeme.Type.STRAY, 0, "");

  private Continuations() {}

  /**
   * The keywords and symbols that can follow the beginning of a declaration. Empty if no
   * declaration begins so.
   */
  public static Optional<Set<String>> after(List<Lexeme> beginning) {
    // The first stands for the model's opening lines; the last stops every reading.
    List<Lexeme> tokens = new ArrayList<>(List.of(NOTHING));
    tokens.addAll(beginning);
    tokens.add(NOTHING);
    try {
      return Recogniser.read(tokens, 1)
          .filter(impasse -> impasse.index() == tokens.size() - 1)
          .map(Impasse::keywords);
    } catch (StackOverflowError nestedTooDeeply) {
      return Optional.empty();
    }
  }
}
