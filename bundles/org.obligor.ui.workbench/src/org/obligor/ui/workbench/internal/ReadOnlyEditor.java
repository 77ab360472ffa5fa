package org.obligor.ui.workbench.internal;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;

/** A tab among the editors that only shows something. */
public abstract class ReadOnlyEditor extends EditorPart {
  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
    setPartName(input.getName());
  }

  @Override
  public final boolean isDirty() {
    return false;
  }

  @Override
  public final boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public final void doSave(IProgressMonitor monitor) {
    throw new UnsupportedOperationException("never dirty");
  }

  @Override
  public final void doSaveAs() {
    throw new UnsupportedOperationException("not allowed");
  }
}
