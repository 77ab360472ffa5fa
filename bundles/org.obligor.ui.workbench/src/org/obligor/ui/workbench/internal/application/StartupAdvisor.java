package org.obligor.ui.workbench.internal.application;

import java.nio.file.Path;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.obligor.ui.workbench.Opener;
import org.obligor.ui.workbench.internal.files.LinkedFolders;
import org.obligor.ui.workbench.internal.menus.StrayMenuItems;
import org.obligor.ui.workbench.internal.welcome.WelcomeEditor;

/** Prepares the workbench, and shows either the path that was asked for or the welcome page. */
final class StartupAdvisor extends WorkbenchAdvisor {
  private final String path;

  StartupAdvisor(String path) {
    this.path = path;
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    IDE.registerAdapters();
    StrayMenuItems.hideOn(Display.getCurrent());
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return ModellingPerspective.ID;
  }

  @Override
  public IAdaptable getDefaultPageInput() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(
      IWorkbenchWindowConfigurer configurer) {
    return new WindowAdvisor(configurer);
  }

  @Override
  public void postStartup() {
    // Later, so that a message about the path has a window behind it.
    Display.getCurrent()
        .asyncExec(
            () -> {
              if (!path.isEmpty()) {
                Opener.open(Path.of(path).toAbsolutePath());
              }
              if (LinkedFolders.all().isEmpty()) {
                WelcomeEditor.showAlone(
                    PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage());
              }
            });
  }

  @Override
  public void postShutdown() {
    try {
      // An unsaved workspace complains on the console as it closes.
      ResourcesPlugin.getWorkspace().save(true, null);
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
  }
}
