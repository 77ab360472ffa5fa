package org.obligor.language.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Finds the tokens that are out of order: at most one mistake to a declaration, since a second is
 * often the first again.
 */
final class GrammarMistakes {
  private final SourceText source;
  private final List<Lexeme> tokens;
  private final List<String> declarationStarts = Keywords.declarationStarts();

  private GrammarMistakes(SourceText source) {
    this.source = source;
    tokens = source.tokens();
  }

  /**
   * Looks from an offset on, which is 0 or the start of a declaration with no mistake before it.
   */
  static List<Mistake> in(SourceText source, int offset, int limit) {
    int first = (int) source.tokens().stream().filter(token -> token.offset() < offset).count();
    return new GrammarMistakes(source).find(first, limit);
  }

  private List<Mistake> find(int first, int limit) {
    List<Mistake> mistakes = new ArrayList<>();
    int start = first;
    do {
      Optional<Impasse> found = Recogniser.read(tokens, start);
      if (found.isEmpty()) {
        break;
      }
      Impasse impasse = unfinishedLine(found.get()).orElse(found.get());
      start = nextDeclaration(impasse);
      mistakes.add(new Diagnosis(source, impasse, new Trial(tokens, impasse, start)).mistake());
    } while (start < tokens.size() && mistakes.size() < limit && !isSoundFrom(start));
    return mistakes;
  }

  // While a model is typed it mostly has one mistake, and the parser clears the rest far faster.
  private boolean isSoundFrom(int declaration) {
    String rest = source.text().substring(tokens.get(declaration).offset());
    return !HeadlessParser.read("language 1 model M version \"\" " + rest).hasSyntaxErrors();
  }

  /**
   * Keywords are names too, so after "let a =" the "let" of the next line is read as the value, and
   * the impasse comes a token late. The indentation tells that line from a continuation.
   */
  private Optional<Impasse> unfinishedLine(Impasse late) {
    int first = late.index() - 1;
    if (first <= late.origin()
        || tokens.get(first).type() != Lexeme.Type.WORD
        || !source.startsLine(first)
        || source.indentation(first) > source.indentation(first - 1)
        || Brackets.openAt(tokens, late.origin(), first).stream()
            .limit(1)
            .anyMatch(opener -> !tokens.get(opener).is("{"))) {
      return Optional.empty();
    }
    return Recogniser.read(tokens.subList(0, first), late.origin())
        .filter(
            early ->
                !early.keywords().contains("}")
                    && !early.keywords().contains(tokens.get(first).text()));
  }

  /**
   * Where reading can safely start again: at a keyword outside all brackets that starts a line as a
   * declaration would.
   */
  private int nextDeclaration(Impasse impasse) {
    int depth = 0;
    for (int i = impasse.origin(); i < tokens.size(); i++) {
      if (i > impasse.origin()
          && i >= impasse.index()
          && depth <= 0
          && source.startsLine(i)
          && source.indentation(i) <= source.indentation(impasse.origin())
          && declarationStarts.contains(tokens.get(i).text())) {
        return i;
      }
      depth += Brackets.depthChange(tokens.get(i));
    }
    return tokens.size();
  }
}
