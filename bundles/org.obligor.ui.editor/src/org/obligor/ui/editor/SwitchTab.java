package org.obligor.ui.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Brings the model's other tab to the front. */
public final class SwitchTab extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof ModelEditor editor) {
      editor.getSite().getPage().activate(editor);
      if (editor.showsText()) {
        editor.showDesign();
      } else {
        editor.showText();
      }
    }
    return null;
  }
}
