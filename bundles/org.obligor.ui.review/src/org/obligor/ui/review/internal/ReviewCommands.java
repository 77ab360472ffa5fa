package org.obligor.ui.review.internal;

import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.obligor.ui.results.internal.desk.Desk;
import org.obligor.ui.review.internal.approval.SignDialog;
import org.obligor.ui.review.internal.changes.ChangesView;
import org.obligor.ui.review.internal.document.Documents;
import org.obligor.ui.review.internal.export.Exports;
import org.obligor.ui.review.internal.work.ReviewView;
import org.obligor.ui.review.internal.work.Unsaved;
import org.obligor.ui.workbench.Opener;
import org.obligor.ui.workbench.internal.Failures;

/** This bundle's commands in the Model menu. */
public final class ReviewCommands extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Desk.get()
        .model()
        .ifPresentOrElse(
            model -> execute(event, model), () -> Failures.tell("Open a model first."));
    return null;
  }

  private static void execute(ExecutionEvent event, Path model) {
    Shell shell = Opener.page().getWorkbenchWindow().getShell();
    switch (event.getCommand().getId()) {
      case "org.obligor.ui.compare" -> {
        if (Unsaved.save(model)) {
          ReviewView.showAfresh(ChangesView.ID);
        }
      }
      case "org.obligor.ui.sign" -> new SignDialog(shell, model).open();
      case "org.obligor.ui.export" -> Exports.ask(shell, model, event.getParameter("format"));
      case "org.obligor.ui.saveDocument" ->
          Documents.ask(shell, model, event.getParameter("format"));
      default -> throw new IllegalArgumentException(event.getCommand().getId());
    }
  }
}
