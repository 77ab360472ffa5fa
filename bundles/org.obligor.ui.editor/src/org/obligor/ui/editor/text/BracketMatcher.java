package org.obligor.ui.editor.text;

import java.util.ArrayDeque;
import java.util.Deque;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.ICharacterPairMatcher;
import org.jspecify.annotations.Nullable;
import org.obligor.language.internal.syntax.Lexeme;
import org.obligor.language.internal.syntax.Tokenizer;

/**
 * Pairs brackets as the language does: [60, 80) is a pair, and those in texts and comments are
 * none.
 */
public final class BracketMatcher implements ICharacterPairMatcher {
  private int anchor = LEFT;

  @Override
  public @Nullable IRegion match(IDocument document, int caret) {
    String text = document.get();
    if (caret < 0
        || caret > text.length()
        || text.substring(Math.max(0, caret - 1), Math.min(text.length(), caret + 1))
            .chars()
            .noneMatch(c -> "([{}])".indexOf(c) >= 0)) {
      return null;
    }
    Deque<Lexeme> open = new ArrayDeque<>();
    for (Lexeme lexeme : Tokenizer.split(text)) {
      if (lexeme.is("(") || lexeme.is("[") || lexeme.is("{")) {
        open.push(lexeme);
      } else if ((lexeme.is(")") || lexeme.is("]") || lexeme.is("}")) && !open.isEmpty()) {
        Lexeme first = open.pop();
        if (first.is("{") == lexeme.is("}") && (touches(first, caret) || touches(lexeme, caret))) {
          anchor = touches(lexeme, caret) ? RIGHT : LEFT;
          return new Region(first.offset(), lexeme.end() - first.offset());
        }
      }
    }
    return null;
  }

  private static boolean touches(Lexeme bracket, int caret) {
    return caret == bracket.offset() || caret == bracket.end();
  }

  @Override
  public int getAnchor() {
    return anchor;
  }

  @Override
  public void clear() {
    anchor = LEFT;
  }

  @Override
  public void dispose() {
    clear();
  }
}
