package org.obligor.ui.workbench.internal.files;

import java.util.ArrayList;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.obligor.ui.workbench.internal.Failures;
import org.obligor.ui.workbench.internal.SimpleAction;

/** Lists the open folders. Renaming and deleting are left to the system's file manager. */
public final class FilesView extends ViewPart {
  private TreeViewer tree;

  @Override
  public void createPartControl(Composite parent) {
    tree = new TreeViewer(parent, SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL);
    tree.setUseHashlookup(true);
    tree.setContentProvider(new FileTree());
    tree.setLabelProvider(new FileLabels(parent));
    tree.setAutoExpandLevel(2);
    tree.setInput(ResourcesPlugin.getWorkspace());
    tree.addOpenListener(event -> open(tree.getStructuredSelection().getFirstElement()));
    ColumnViewerToolTipSupport.enableFor(tree);
    LinkedFolders.onChange(parent, tree::refresh);
    getSite().setSelectionProvider(tree);

    var menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(this::fill);
    tree.getControl().setMenu(menu.createContextMenu(tree.getControl()));
  }

  @Override
  public void setFocus() {
    tree.getControl().setFocus();
  }

  /** Selects a file, or selects and unfolds a folder. */
  public void reveal(IResource resource) {
    tree.refresh();
    tree.expandToLevel(resource, 1);
    tree.setSelection(new StructuredSelection(resource), true);
  }

  private void fill(IMenuManager menu) {
    if (!(tree.getStructuredSelection().getFirstElement() instanceof IResource selected)) {
      return;
    }
    if (selected instanceof IFile) {
      menu.add(new SimpleAction("&Open", () -> open(selected)));
    }
    IResource folder = selected instanceof IFile ? selected.getParent() : selected;
    menu.add(
        new SimpleAction(
            "Show in File &Manager", () -> FileEditors.launch(LinkedFolders.location(folder))));
    if (selected instanceof IFolder link && link.isLinked()) {
      menu.add(new SimpleAction("&Close Folder", () -> close(link)));
    }
  }

  private void open(@Nullable Object element) {
    if (element instanceof IFile file) {
      try {
        FileEditors.open(getSite().getPage(), file);
      } catch (PartInitException e) {
        Failures.tell("Cannot open " + file.getName(), e);
      }
    } else if (element != null) {
      tree.setExpandedState(element, !tree.getExpandedState(element));
    }
  }

  private void close(IFolder link) {
    IWorkbenchPage page = getSite().getPage();
    try {
      var inside = new ArrayList<IEditorReference>();
      for (IEditorReference editor : page.getEditorReferences()) {
        IFile file = ResourceUtil.getFile(editor.getEditorInput());
        if (file != null && file.getProject().equals(link.getProject())) {
          inside.add(editor);
        }
      }
      if (page.closeEditors(inside.toArray(IEditorReference[]::new), true)) {
        LinkedFolders.close(link);
      }
    } catch (CoreException e) {
      Failures.tell("Cannot close " + link.getName(), e);
    }
  }
}
