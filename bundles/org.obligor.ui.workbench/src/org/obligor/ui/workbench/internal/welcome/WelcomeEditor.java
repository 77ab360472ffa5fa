package org.obligor.ui.workbench.internal.welcome;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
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

  /** Gives the page the whole window, as the views have nothing to show yet. */
  public static void showAlone(IWorkbenchPage page) {
    show(page);
    if (page.getActiveEditor() instanceof WelcomeEditor editor) {
      page.setPartState(page.getReference(editor), IWorkbenchPage.STATE_MAXIMIZED);
    }
  }

  /** Brings the views back, if the page has the whole window. */
  public static void makeRoom(IWorkbenchPage page) {
    if (page.getActiveEditor() instanceof WelcomeEditor editor) {
      page.setPartState(page.getReference(editor), IWorkbenchPage.STATE_RESTORED);
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    try {
      page =
          WelcomePage.create(
              parent,
              Example.bundled(),
              this::open,
              () -> execute(Ids.WIZARD_COMMAND, "Cannot start the wizard."));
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
        execute(Ids.RUN_COMMAND, "Cannot run the example.");
      }
    } catch (IOException e) {
      Failures.tell("Cannot copy the example to " + Example.userFolder(), e);
    }
  }

  private void execute(String command, String failure) {
    try {
      getSite()
          .getWorkbenchWindow()
          .getService(IHandlerService.class)
          .executeCommand(command, null);
    } catch (CommandException e) {
      Failures.tell(failure, e);
    }
  }
}
