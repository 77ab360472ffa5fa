package org.obligor.ui.workbench.internal.menus;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.obligor.ui.workbench.internal.welcome.WelcomeEditor;

/** Handles the commands that need nothing but the window. */
public final class WindowCommands extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    String command = event.getCommand().getId();
    switch (command) {
      case "org.obligor.ui.newModel" -> PathDialogs.newModel(window.getShell());
      case "org.obligor.ui.openModel" -> PathDialogs.openModel(window.getShell());
      case "org.obligor.ui.openFolder" -> PathDialogs.openFolder(window.getShell());
      case "org.obligor.ui.resetLayout" -> window.getActivePage().resetPerspective();
      case "org.obligor.ui.welcome" -> WelcomeEditor.show(window.getActivePage());
      case IWorkbenchCommandConstants.HELP_ABOUT -> new AboutDialog(window.getShell()).open();
      default -> throw new ExecutionException("Not a window command: " + command);
    }
    return null;
  }
}
