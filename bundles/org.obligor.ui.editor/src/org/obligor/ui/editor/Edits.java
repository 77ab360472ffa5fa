package org.obligor.ui.editor;

import java.util.Comparator;
import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.obligor.language.internal.TextEdit;

/** Changes a document as the user would want it undone: all at once. */
public final class Edits {
  private Edits() {}

  /** Applies edits that all refer to the document as it is now. */
  public static void apply(IDocument document, List<TextEdit> edits) {
    IDocumentUndoManager undo = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
    undo.beginCompoundChange();
    try {
      List<TextEdit> ordered =
          edits.stream().sorted(Comparator.comparingInt(TextEdit::offset)).toList();
      for (int i = ordered.size() - 1; i >= 0; i--) {
        TextEdit edit = ordered.get(i);
        document.replace(edit.offset(), edit.length(), edit.replacement());
      }
    } catch (BadLocationException e) {
      throw new IllegalArgumentException("The edits are for another text", e);
    } finally {
      undo.endCompoundChange();
    }
  }
}
