package org.obligor.ui.workbench.internal.application;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.obligor.ui.workbench.Theme;

/**
 * The IDE's entry point. The start script names the model or folder in the property {@code
 * obligor.open}.
 */
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    Display.setAppName("Obligor");
    Display display = PlatformUI.createDisplay();
    try {
      MethodBundles.start();
      Theme.restore();
      PlatformUI.createAndRunWorkbench(
          display, new StartupAdvisor(System.getProperty("obligor.open", "")));
      return EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench.getDisplay().syncExec(workbench::close);
    }
  }
}
