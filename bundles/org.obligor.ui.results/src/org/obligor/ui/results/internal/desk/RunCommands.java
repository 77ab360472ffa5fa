package org.obligor.ui.results.internal.desk;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.jspecify.annotations.Nullable;
import org.obligor.ui.results.internal.run.RunState;
import org.obligor.ui.results.internal.run.Task;
import org.obligor.ui.results.internal.view.ValidationView;
import org.obligor.ui.workbench.Ids;
import org.obligor.ui.workbench.Opener;
import org.obligor.workflow.internal.ModelFile;

/** The commands of the Model menu. plugin.xml names the task after the class, or none to cancel. */
public final class RunCommands extends AbstractHandler implements IExecutableExtension {
  private final Runnable refresh = this::refresh;
  private @Nullable Task task;
  private boolean listening;

  @Override
  public void setInitializationData(
      IConfigurationElement element, String name, @Nullable Object data) {
    task = data == null ? null : Task.valueOf(data.toString());
  }

  private void refresh() {
    setEnabled(null);
  }

  @Override
  public void setEnabled(@Nullable Object context) {
    if (!Editors.hasPage()) {
      setBaseEnabled(false);
      return;
    }
    Desk desk = Desk.get();
    if (!listening) {
      listening = true;
      desk.addListener(refresh);
    }
    setBaseEnabled(
        task == null ? desk.state().phase() == RunState.Phase.RUNNING : desk.model().isPresent());
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Desk desk = Desk.get();
    if (task == null) {
      desk.cancel();
    } else if (task != Task.FIT || desk.model().filter(RunCommands::mayFit).isPresent()) {
      showView(task == Task.VALIDATE ? ValidationView.ID : Ids.GRID_VIEW);
      desk.run(task);
    }
    return null;
  }

  private static boolean mayFit(Path model) {
    Path fitFile = ModelFile.fitFile(model);
    return !Files.exists(fitFile)
        || MessageDialog.open(
                MessageDialog.QUESTION,
                Opener.page().getWorkbenchWindow().getShell(),
                "Fit",
                fitFile.getFileName()
                    + " holds the parameters of an earlier fit. Replace them with those of the"
                    + " present data?",
                SWT.NONE,
                "Replace",
                "Cancel")
            == 0;
  }

  // Someone who is watching a chart while editing wants to go on watching it.
  private static void showView(String id) {
    IWorkbenchPage page = Opener.page();
    IViewPart charts = page.findView(Ids.CHARTS_VIEW);
    if (id.equals(Ids.GRID_VIEW) && charts != null && page.isPartVisible(charts)) {
      return;
    }
    try {
      page.bringToTop(page.showView(id, null, IWorkbenchPage.VIEW_VISIBLE));
    } catch (PartInitException e) {
      ILog.get().error("Cannot show the view " + id, e);
    }
  }

  @Override
  public void dispose() {
    if (listening) {
      Desk.get().removeListener(refresh);
    }
  }
}
