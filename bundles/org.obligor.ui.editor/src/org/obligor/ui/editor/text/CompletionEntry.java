package org.obligor.ui.editor.text;

import java.util.List;
import java.util.Locale;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.jspecify.annotations.Nullable;
import org.obligor.ide.internal.Completion;
import org.obligor.ide.internal.Span;
import org.obligor.language.internal.TextEdit;
import org.obligor.ui.editor.Edits;
import org.obligor.ui.editor.Palette;

/** One line of the completion list. Taking it writes its snippet, whose stops Tab then visits. */
final class CompletionEntry
    implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {
  private final Completion completion;
  private final String text;
  private Point selection = new Point(0, 0);

  /** The text is the one that the completion was made for. Typing goes on while the list shows. */
  CompletionEntry(Completion completion, String text) {
    this.completion = completion;
    this.text = text;
  }

  @Override
  public boolean validate(IDocument document, int caret, DocumentEvent event) {
    String now = document.get();
    int start = completion.replaced().offset();
    if (caret < start || caret > now.length()) {
      return false;
    }
    String typed = now.substring(start, caret).replace("\"", "").toLowerCase(Locale.ROOT);
    return now.equals(text) || completion.label().toLowerCase(Locale.ROOT).contains(typed);
  }

  @Override
  public void apply(ITextViewer viewer, char trigger, int keys, int caret) {
    apply(viewer.getDocument());
    if (!completion.snippet().stops().isEmpty()) {
      link(viewer);
    }
  }

  @Override
  public void apply(IDocument document) {
    Span replaced = completion.replaced();
    String snippet = completion.snippet().text();
    int length = Math.max(0, replaced.length() + document.getLength() - text.length());
    Edits.apply(document, List.of(new TextEdit(replaced.offset(), length, snippet)));
    selection = new Point(replaced.offset() + snippet.length(), 0);
  }

  private void link(ITextViewer viewer) {
    try {
      LinkedModeModel stops = new LinkedModeModel();
      for (Span stop : completion.snippet().stops()) {
        LinkedPositionGroup group = new LinkedPositionGroup();
        group.addPosition(
            new LinkedPosition(
                viewer.getDocument(),
                completion.replaced().offset() + stop.offset(),
                stop.length()));
        stops.addGroup(group);
      }
      stops.forceInstall();
      LinkedModeUI filling = new EditorLinkedModeUI(stops, viewer);
      filling.setExitPosition(viewer, selection.x, 0, Integer.MAX_VALUE);
      filling.setCyclingMode(LinkedModeUI.CYCLE_NEVER);
      filling.enter();
      selection =
          new Point(
              filling.getSelectedRegion().getOffset(), filling.getSelectedRegion().getLength());
    } catch (BadLocationException e) {
      throw new IllegalStateException("A stop lies outside its snippet", e);
    }
  }

  @Override
  public Point getSelection(IDocument document) {
    return selection;
  }

  @Override
  public String getDisplayString() {
    return getStyledDisplayString().getString();
  }

  @Override
  public StyledString getStyledDisplayString() {
    String detail = completion.detail();
    return Palette.label(
        completion.label(),
        completion.kind() == Completion.Kind.TEMPLATE ? "template: " + detail : detail);
  }

  @Override
  public @Nullable String getAdditionalProposalInfo() {
    return completion.documentation().isEmpty() ? null : completion.documentation();
  }

  @Override
  public @Nullable Image getImage() {
    return null;
  }

  @Override
  public @Nullable IContextInformation getContextInformation() {
    return null;
  }

  @Override
  public void selected(ITextViewer viewer, boolean smartToggle) {}

  @Override
  public void unselected(ITextViewer viewer) {}
}
