package org.obligor.ui.review.internal.export;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Shell;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.engine.internal.text.Words;
import org.obligor.export.internal.Export;
import org.obligor.export.internal.ExportException;
import org.obligor.export.internal.Format;
import org.obligor.ui.results.internal.run.Problem;
import org.obligor.ui.review.internal.work.Errand;
import org.obligor.ui.review.internal.work.Refusal;
import org.obligor.workflow.internal.ModelFile;
import org.obligor.workflow.internal.Request;
import org.obligor.workflow.internal.Scoring;

/** Exports a model as PMML, SQL or XMI. */
public final class Exports {
  private Exports() {}

  /** Asks for the folder first. */
  public static void ask(Shell shell, Path model, String formatName) {
    Format format = Format.valueOf(formatName);
    DirectoryDialog dialog = new DirectoryDialog(shell);
    dialog.setText("Folder for the " + format + " Export");
    dialog.setFilterPath(String.valueOf(model.getParent()));
    Optional.ofNullable(dialog.open())
        .ifPresent(folder -> write(shell, model, format, Path.of(folder)));
  }

  public static void write(Shell shell, Path file, Format format, Path folder) {
    List<String> taken =
        Export.targets(format, folder).stream()
            .filter(Files::exists)
            .map(target -> String.valueOf(target.getFileName()))
            .toList();
    if (!taken.isEmpty()
        && !MessageDialog.openQuestion(
            shell, "Export", "Replace " + Words.all(taken) + " in " + folder + "?")) {
      return;
    }
    new Errand(
            shell,
            file,
            "Exporting " + file.getFileName() + " as " + format,
            file.getFileName() + " cannot be exported as " + format + ".")
        .run((model, inputs, monitor) -> export(model, format, folder, monitor));
  }

  private static Errand.Written export(
      ModelFile model, Format format, Path folder, Monitor monitor) {
    List<String> notes = new ArrayList<>();
    try {
      Export export;
      if (format == Format.XMI) {
        export = Export.writeXmi(model, folder);
      } else {
        Scoring scoring = Scoring.of(model, Request.asWritten(false, monitor));
        notes.add(Problem.forTheIde(model.file(), scoring.fitInWords()));
        export = Export.write(scoring, format, folder);
      }
      notes.addAll(export.notes());
      return new Errand.Written(export.files(), notes, folder);
    } catch (ExportException e) {
      throw new Refusal(
          e.refusals().stream()
              .map(
                  step ->
                      new Problem(
                          Problem.forTheIde(
                              model.file(), step.step() + " is refused, as " + step.reason() + "."),
                          step.line()))
              .toList());
    }
  }
}
