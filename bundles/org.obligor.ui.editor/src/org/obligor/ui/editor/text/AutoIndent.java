package org.obligor.ui.editor.text;

import java.util.List;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.obligor.language.internal.syntax.Tokenizer;

/**
 * Indents a new line like the one before, deeper after an opening brace, and lines a closing brace
 * up.
 */
final class AutoIndent implements IAutoEditStrategy {
  private static final String STEP = "  ";

  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    if (command.text == null) {
      return;
    }
    String text = document.get();
    int lineStart = lineStart(text, command.offset);
    String before = text.substring(lineStart, command.offset);
    if (List.of(document.getLegalLineDelimiters()).contains(command.text)) {
      breakLine(command, before, text.startsWith("}", command.offset + command.length));
    } else if (command.text.equals("}") && before.isBlank()) {
      IRegion pair =
          new BracketMatcher()
              .match(new Document(text.substring(0, command.offset) + "}"), command.offset + 1);
      if (pair != null) {
        command.text = indentation(text.substring(lineStart(text, pair.getOffset()))) + "}";
        command.length += before.length();
        command.offset = lineStart;
      }
    }
  }

  private static void breakLine(DocumentCommand command, String before, boolean closesNext) {
    String newLine = command.text + indentation(before);
    boolean opens =
        Tokenizer.split(before).stream()
            .filter(lexeme -> !lexeme.isHidden())
            .reduce((first, second) -> second)
            .filter(last -> last.is("{"))
            .isPresent();
    command.text = opens ? newLine + STEP : newLine;
    if (opens && closesNext) {
      command.caretOffset = command.offset + command.text.length();
      command.shiftsCaret = false;
      command.text += newLine;
    }
  }

  private static int lineStart(String text, int offset) {
    return Math.max(text.lastIndexOf('\n', offset - 1), text.lastIndexOf('\r', offset - 1)) + 1;
  }

  private static String indentation(String line) {
    return line.substring(0, (int) line.chars().takeWhile(c -> c == ' ' || c == '\t').count());
  }
}
