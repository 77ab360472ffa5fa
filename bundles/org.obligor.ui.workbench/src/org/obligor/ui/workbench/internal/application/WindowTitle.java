package org.obligor.ui.workbench.internal.application;

import java.util.stream.Collectors;
import org.eclipse.core.resources.IFolder;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.obligor.ui.workbench.internal.files.FileEditors;
import org.obligor.ui.workbench.internal.files.LinkedFolders;

/** Names the file in front and its folder in the title bar, or else the open folders. */
final class WindowTitle implements IPartListener2 {
  private final IWorkbenchWindowConfigurer window;

  private WindowTitle(IWorkbenchWindowConfigurer window) {
    this.window = window;
  }

  static void follow(IWorkbenchWindowConfigurer window) {
    var title = new WindowTitle(window);
    window.getWindow().getPartService().addPartListener(title);
    LinkedFolders.onChange(window.getWindow().getShell(), title::update);
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    update();
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    update();
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    // The closing editor is still the active one.
    Display.getCurrent().asyncExec(this::update);
  }

  private void update() {
    IWorkbenchPage page = window.getWindow().getActivePage();
    if (page != null) {
      String subject =
          FileEditors.activeFile(page)
              .map(file -> file.getName() + " - " + file.getParent().getName())
              .orElseGet(
                  () ->
                      LinkedFolders.all().stream()
                          .map(IFolder::getName)
                          .collect(Collectors.joining(", ")));
      window.setTitle(subject.isEmpty() ? "Obligor" : subject + " - Obligor");
    }
  }
}
