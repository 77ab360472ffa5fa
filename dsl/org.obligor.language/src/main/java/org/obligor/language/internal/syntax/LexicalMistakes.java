package org.obligor.language.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The mistakes that show without the grammar. */
final class LexicalMistakes {
  private LexicalMistakes() {}

  static List<Mistake> in(SourceText source, int limit) {
    List<Lexeme> tokens = source.tokens();
    List<Mistake> mistakes = new ArrayList<>();
    int explained = 0;
    for (int i = 0; i < tokens.size() && mistakes.size() < limit; i++) {
      Lexeme token = tokens.get(i);
      if (token.offset() < explained) {
        // A token that runs out of a mistake, like the closing quote of “a", upsets the rest of its
        // line.
        explained = token.end() > explained ? source.endOfLine(token.offset()) : explained;
        continue;
      }
      Optional<Mistake> mistake =
          LiteralMistakes.at(tokens, i, source.text())
              .or(() -> ForeignNotation.at(token, source.text()));
      if (mistake.isPresent()) {
        mistakes.add(mistake.get());
        explained = mistake.get().end();
      }
    }
    return mistakes;
  }
}
