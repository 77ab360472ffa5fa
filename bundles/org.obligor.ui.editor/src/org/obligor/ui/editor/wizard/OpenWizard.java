package org.obligor.ui.editor.wizard;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.jspecify.annotations.Nullable;
import org.obligor.ui.workbench.Ids;
import org.obligor.ui.workbench.Opener;
import org.obligor.ui.workbench.internal.Failures;

/** File > New Model from Data File. */
public final class OpenWizard extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    StarterWizard wizard = new StarterWizard(selectedData(window));
    WizardDialog dialog = new WizardDialog(window.getShell(), wizard);
    dialog.setHelpAvailable(false);
    dialog.open();
    // Only now, as commands cannot find the editor while a dialog is in front.
    if (wizard.written().flatMap(Opener::open).isPresent()) {
      run(window);
    }
    return null;
  }

  /** The path of the file that is selected in the Files view, unless that is a model. */
  private static String selectedData(IWorkbenchWindow window) {
    return window.getSelectionService().getSelection(Ids.FILES_VIEW)
                instanceof IStructuredSelection selection
            && selection.getFirstElement() instanceof IFile file
            && !"pdm".equalsIgnoreCase(file.getFileExtension())
        ? file.getLocation().toOSString()
        : "";
  }

  private static void run(IWorkbenchWindow window) {
    try {
      window.getService(IHandlerService.class).executeCommand(Ids.RUN_COMMAND, null);
    } catch (CommandException e) {
      Failures.tell("The model is written, but could not be run.", e);
    }
  }
}
