package org.obligor.ui.workbench.internal.welcome;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.obligor.ui.workbench.Ids;
import org.obligor.ui.workbench.Opener;
import org.obligor.ui.workbench.internal.Failures;
import org.obligor.ui.workbench.internal.PageInput;
import org.obligor.ui.workbench.internal.ReadOnlyEditor;

/** The welcome page's tab, and what happens when an example is chosen on it. */
public final class WelcomeEditor extends ReadOnlyEditor {
  private static final String ID = "org.obligor.ui.welcome";

  private Control page;

  public static void show(IWorkbenchPage page) {
    try {
      page.openEditor(new PageInput("Welcome", "Welcome to Obligor"), ID);
    } catch (PartInitException e) {
      Failures.tell("Cannot show the welcome page.", e);
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    try {
      page = WelcomePage.create(parent, Example.bundled(), this::open);
    } catch (IOException e) {
      throw new UncheckedIOException("The bundled examples are unreadable", e);
    }
  }

  @Override
  public void setFocus() {
    page.setFocus();
  }

  private void open(Example example) {
    try {
      if (Opener.open(example.copyInto(Example.userFolder())).isPresent()) {
        runModel();
      }
    } catch (IOException e) {
      Failures.tell("Cannot copy the example to " + Example.userFolder(), e);
    } catch (CommandException e) {
      Failures.tell("Cannot run the example.", e);
    }
  }

  private void runModel() throws CommandException {
    IWorkbenchWindow window = getSite().getWorkbenchWindow();
    if (window.getService(ICommandService.class).getCommand(Ids.RUN_COMMAND).isDefined()) {
      window.getService(IHandlerService.class).executeCommand(Ids.RUN_COMMAND, null);
    }
  }
}
