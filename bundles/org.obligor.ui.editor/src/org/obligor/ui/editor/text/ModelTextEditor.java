package org.obligor.ui.editor.text;

import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.projection.ProjectionSupport;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.jspecify.annotations.Nullable;
import org.obligor.ide.internal.Span;
import org.obligor.language.internal.TextEdit;
import org.obligor.ui.editor.Edits;
import org.obligor.ui.editor.ModelEditor;
import org.obligor.ui.editor.check.LiveModel;

/** The Text tab. */
public final class ModelTextEditor extends TextEditor {
  private final ModelEditor frame;
  private @Nullable LiveModel model;
  private boolean restoring;

  public ModelTextEditor(ModelEditor frame) {
    this.frame = frame;
    setSourceViewerConfiguration(new ViewerSetup(this, EditorsUI.getPreferenceStore()));
  }

  @Override
  protected void initializeKeyBindingScopes() {
    setKeyBindingScopes(
        new String[] {"org.eclipse.ui.textEditorScope", "org.obligor.ui.editor.text"});
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    super.init(site, input);
    model =
        new LiveModel(
            ((IFileEditorInput) input).getFile(), getDocumentProvider().getDocument(input));
  }

  public LiveModel model() {
    return Objects.requireNonNull(model);
  }

  public ProjectionViewer viewer() {
    return (ProjectionViewer) getSourceViewer();
  }

  /** The selection or the caret, in the document. */
  Span selection() {
    Point range = viewer().getSelectedRange();
    return new Span(range.x, range.y);
  }

  /** Applies edits as one step to undo. False if the file may not be changed. */
  public boolean apply(List<TextEdit> edits) {
    if (!validateEditorInputState() || !isEditable()) {
      tell("Obligor", getEditorInput().getName() + " is read-only, so nothing was changed.");
      return false;
    }
    Edits.apply(model().document(), edits);
    return true;
  }

  /** Says why a command did nothing. */
  public void tell(String command, String reason) {
    MessageDialog.openInformation(getSite().getShell(), command, reason);
  }

  @Override
  protected ISourceViewer createSourceViewer(Composite parent, IVerticalRuler ruler, int styles) {
    ISourceViewer viewer =
        new ProjectionViewer(parent, ruler, getOverviewRuler(), isOverviewRulerVisible(), styles);
    getSourceViewerDecorationSupport(viewer);
    return viewer;
  }

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    new ProjectionSupport(viewer(), getAnnotationAccess(), getSharedColors()).install();
    viewer().doOperation(ProjectionViewer.TOGGLE);
    model().onChecked(new Folding(viewer())::update);
    // Marks that have only moved are not painted again otherwise.
    model().onChecked(analysis -> getVerticalRuler().update());
    new BracketMarks(viewer()).install();
  }

  @Override
  protected void createActions() {
    super.createActions();
    for (TextCommand command : TextCommand.values()) {
      setAction(command.id(), command.on(this));
    }
  }

  @Override
  protected void editorContextMenuAboutToShow(IMenuManager menu) {
    addAction(menu, ITextEditorActionConstants.CUT);
    addAction(menu, ITextEditorActionConstants.COPY);
    addAction(menu, ITextEditorActionConstants.PASTE);
    menu.add(new Separator());
    addAction(menu, TextCommand.DEFINITION.id());
    addAction(menu, TextCommand.REFERENCES.id());
    menu.add(new Separator());
    addAction(menu, ITextEditorActionConstants.QUICK_ASSIST);
    addAction(menu, TextCommand.RENAME.id());
    addAction(menu, TextCommand.COMMENT.id());
    addAction(menu, TextCommand.FORMAT.id());
  }

  @Override
  protected void rulerContextMenuAboutToShow(IMenuManager menu) {
    addAction(menu, TextCommand.FOLD.id());
    addAction(menu, TextCommand.UNFOLD.id());
  }

  @Override
  protected void selectAndReveal(int start, int length, int revealStart, int revealLength) {
    if (!restoring) {
      frame.showText();
    }
    viewer().exposeModelRange(new Region(revealStart, revealLength));
    super.selectAndReveal(start, length, revealStart, revealLength);
  }

  /** Reloading a file puts the selection back, which is no reason to leave the Design tab. */
  @Override
  protected void restoreSelection() {
    restoring = true;
    try {
      super.restoreSelection();
    } finally {
      restoring = false;
    }
  }

  /** Only asked for when the file was deleted from under unsaved changes: it is written anew. */
  @Override
  protected void performSaveAs(IProgressMonitor monitor) {
    performSave(true, monitor);
  }

  @Override
  public void close(boolean save) {
    enableSanityChecking(false);
    IWorkbenchPage page = frame.getSite().getPage();
    PlatformUI.getWorkbench().getDisplay().asyncExec(() -> page.closeEditor(frame, save));
  }

  @Override
  public void dispose() {
    if (model != null) {
      model.close();
    }
    super.dispose();
  }
}
