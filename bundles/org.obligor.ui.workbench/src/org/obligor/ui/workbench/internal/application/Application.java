package org.obligor.ui.workbench.internal.application;

import org.apache.log4j.BasicConfigurator;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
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
    // Xtext's settings for its log lie where OSGi hides them from Log4j, which would complain.
    BasicConfigurator.configure();
    Logger.getRootLogger().setLevel(Level.WARN);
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
