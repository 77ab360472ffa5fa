package org.obligor.ui.results.internal.grid;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.text.Words;
import org.obligor.tables.internal.results.ResultFormat;
import org.obligor.ui.results.internal.run.JobMonitor;
import org.obligor.ui.results.internal.run.Latest;

/** Takes results out of the IDE: to the clipboard, or to a file. */
final class Outlets {
  private static final int MOST_COPIED = 2_000_000;
  private static final int CONFIRMATION_MILLIS = 8_000;

  private final Control owner;
  private final IStatusLineManager statusLine;
  private final Latest copier;

  Outlets(Control owner, IStatusLineManager statusLine) {
    this.owner = owner;
    this.statusLine = statusLine;
    copier = new Latest("Copying results", owner);
  }

  void copy(Excerpt excerpt) {
    if (excerpt.cells() > MOST_COPIED) {
      tell(Words.count(excerpt.cells(), "cell") + " are too many to copy. Export them instead.");
    } else if (excerpt.cells() > 0) {
      copier.compute(
          monitor -> excerpt.text(),
          text -> {
            Clipboard clipboard = new Clipboard(owner.getDisplay());
            // The clipboard refuses an empty text, and would keep an earlier PD.
            clipboard.setContents(
                new Object[] {text.isEmpty() ? System.lineSeparator() : text},
                new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
          });
    }
  }

  void export(Listing listing) {
    Path model = listing.sheet().results().model();
    FileDialog dialog = new FileDialog(owner.getShell(), SWT.SAVE);
    dialog.setText("Export " + Words.count(listing.size(), "Row"));
    dialog.setFilterPath(String.valueOf(model.getParent()));
    dialog.setFileName(ResultFormat.CSV.fileName());
    // The name's ending decides, not the filter: only some systems keep the two in step.
    dialog.setFilterNames(
        new String[] {"Results (.csv, .xlsx, .parquet or .json, as the name ends)"});
    dialog.setFilterExtensions(
        new String[] {
          Arrays.stream(ResultFormat.values())
              .map(format -> "*" + format.ending())
              .collect(Collectors.joining(";"))
        });
    dialog.setOverwrite(true);
    String file = dialog.open();
    if (file == null) {
      return;
    }
    Display display = owner.getDisplay();
    Job.create(
            "Exporting results",
            progress -> {
              try {
                listing.export(Path.of(file), new JobMonitor(progress));
                display.asyncExec(
                    () -> confirm("Wrote " + Words.count(listing.size(), "row") + " to " + file));
              } catch (CancellationException e) {
                return Status.CANCEL_STATUS;
              } catch (DataException e) {
                display.asyncExec(() -> tell("Cannot write " + file + ". " + e.problem()));
              }
              return Status.OK_STATUS;
            })
        .schedule();
  }

  private void confirm(String message) {
    if (!owner.isDisposed()) {
      statusLine.setMessage(message);
      owner.getDisplay().timerExec(CONFIRMATION_MILLIS, () -> statusLine.setMessage(null));
    }
  }

  void tell(String message) {
    if (!owner.isDisposed()) {
      MessageDialog.openWarning(owner.getShell(), "Results", message);
    }
  }
}
