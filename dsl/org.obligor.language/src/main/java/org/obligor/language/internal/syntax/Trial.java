package org.obligor.language.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Tries out small changes around an impasse, so that no remedy is a mere guess. */
final class Trial {
  private static final int CONVINCING_TOKENS = 6;

  private final List<Lexeme> tokens;
  private final Impasse impasse;
  private final int end;

  /** The end is the index at which the next declaration starts. */
  Trial(List<Lexeme> tokens, Impasse impasse, int end) {
    this.tokens = tokens;
    this.impasse = impasse;
    this.end = end;
  }

  /**
   * Whether reading gets well past the impasse once some tokens, from an index on, are replaced by
   * a text.
   */
  boolean mends(int index, int count, String replacement) {
    if (index < impasse.origin() || index + count > end) {
      return false;
    }
    List<Lexeme> changed = new ArrayList<>(tokens.subList(0, index));
    Tokenizer.split(replacement).stream()
        .filter(lexeme -> !lexeme.isHidden())
        .forEach(changed::add);
    int convincing = changed.size() + CONVINCING_TOKENS;
    changed.addAll(
        tokens.subList(index + count, Math.min(end, index + count + CONVINCING_TOKENS + 1)));
    return Recogniser.read(changed, impasse.origin())
        .map(next -> next.index() > convincing)
        .orElse(true);
  }

  /** The keywords and symbols that could stand at an index before the impasse, or at it. */
  Set<String> keywordsAt(int index) {
    List<Lexeme> cut = new ArrayList<>(tokens.subList(0, index));
    cut.add(new Lexeme(Lexeme.Type.STRAY, 0, ""));
    return Recogniser.read(cut, impasse.origin()).orElseThrow().keywords();
  }
}
