package org.obligor.ui.editor;

import java.util.Objects;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.texteditor.AbstractTextEditor;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.obligor.ui.editor.check.LiveModel;
import org.obligor.ui.editor.design.DesignPage;
import org.obligor.ui.editor.text.ModelTextEditor;
import org.obligor.ui.editor.text.OutlinePage;

/** The editor of .pdm files. The Text tab owns the document, and the Design tab changes it. */
public final class ModelEditor extends MultiPageEditorPart implements IGotoMarker {
  public static final String ID = "org.obligor.ui.editor";
  private static final int TEXT = 0;
  private static final int DESIGN = 1;

  private final ModelTextEditor text = new ModelTextEditor(this);
  private @Nullable DesignPage design;

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (!(input instanceof IFileEditorInput)) {
      throw new PartInitException("Open the model with File > Open Model.");
    }
    super.init(site, input);
    setPartName(input.getName());
  }

  @Override
  protected void createPages() {
    try {
      setPageText(addPage(text, getEditorInput()), "  Text  ");
    } catch (PartInitException e) {
      throw new IllegalStateException("Cannot open " + getEditorInput().getName(), e);
    }
    design = new DesignPage(getContainer(), text, () -> firePropertyChange(PROP_DIRTY));
    setPageText(addPage(design.control()), "  Design  ");
    model().open();
  }

  public ModelTextEditor text() {
    return text;
  }

  public DesignPage design() {
    return Objects.requireNonNull(design);
  }

  public LiveModel model() {
    return text.model();
  }

  public boolean showsText() {
    return getActivePage() == TEXT;
  }

  public void showText() {
    if (getActivePage() == DESIGN) {
      setActivePage(TEXT);
    }
  }

  public void showDesign() {
    setActivePage(DESIGN);
  }

  @Override
  protected void pageChange(int page) {
    if (page == TEXT && !design().commit()) {
      // Out of sight, a refused input would block saving for no visible reason.
      design().abandon();
    }
    super.pageChange(page);
    design().setShown(page == DESIGN);
  }

  @Override
  public void setFocus() {
    if (getActivePage() == DESIGN) {
      design().setFocus();
    } else {
      super.setFocus();
    }
  }

  @Override
  public boolean isDirty() {
    return super.isDirty() || (design != null && design.hasOpenChange());
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    if (design().commit()) {
      text.doSave(monitor);
    } else {
      // The file would not hold what the screen shows.
      monitor.setCanceled(true);
      design().setFocus();
    }
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSaveAs() {
    throw new UnsupportedOperationException("The workbench has its own Save As");
  }

  @Override
  public void gotoMarker(IMarker marker) {
    showText();
    text.getAdapter(IGotoMarker.class).gotoMarker(marker);
  }

  @Override
  public <T> @Nullable T getAdapter(Class<T> type) {
    // The superclass asks the text editor only while that is in front.
    if (type == ITextEditor.class || type == AbstractTextEditor.class) {
      return type.cast(text);
    }
    if (type == IContentOutlinePage.class) {
      return type.cast(new OutlinePage(text));
    }
    return type == IGotoMarker.class ? type.cast(this) : super.getAdapter(type);
  }
}
