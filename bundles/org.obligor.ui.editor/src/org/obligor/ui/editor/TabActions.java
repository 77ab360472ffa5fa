package org.obligor.ui.editor;

import java.util.List;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.MultiPageEditorActionBarContributor;
import org.eclipse.ui.texteditor.BasicTextEditorActionContributor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.jspecify.annotations.Nullable;

/** Gives the Edit menu to the Text tab. On the Design tab only Undo and Redo reach the text. */
public final class TabActions extends MultiPageEditorActionBarContributor {
  private final BasicTextEditorActionContributor textActions =
      new BasicTextEditorActionContributor();
  private @Nullable ModelEditor editor;

  @Override
  public void init(IActionBars bars, IWorkbenchPage page) {
    super.init(bars, page);
    textActions.init(bars, page);
  }

  @Override
  public void setActiveEditor(IEditorPart part) {
    editor = part instanceof ModelEditor model ? model : null;
    super.setActiveEditor(part);
  }

  @Override
  public void setActivePage(@Nullable IEditorPart page) {
    textActions.setActiveEditor(page);
    if (editor != null) {
      for (String action :
          List.of(ITextEditorActionConstants.UNDO, ITextEditorActionConstants.REDO)) {
        getActionBars().setGlobalActionHandler(action, editor.text().getAction(action));
      }
    }
    getActionBars().updateActionBars();
  }

  @Override
  public void dispose() {
    textActions.dispose();
    super.dispose();
  }
}
