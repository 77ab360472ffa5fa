package org.obligor.ui.review.internal.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.swt.widgets.Shell;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.report.internal.Format;
import org.obligor.report.internal.ModelDocument;
import org.obligor.ui.review.internal.approval.SignersFile;
import org.obligor.ui.review.internal.work.Errand;
import org.obligor.ui.review.internal.work.Inputs;
import org.obligor.ui.workbench.internal.menus.PathDialogs;
import org.obligor.workflow.internal.ModelFile;
import org.obligor.workflow.internal.Request;
import org.obligor.workflow.internal.Scoring;

/** Makes a model's document, and saves it where the user wants. */
public final class Documents {
  private Documents() {}

  /** Its cover goes by the signers file of the Approval view. Call it in the background. */
  static ModelDocument of(ModelFile model, Inputs inputs, Monitor monitor) {
    ModelDocument.Options options =
        new ModelDocument.Options(SignersFile.read(inputs), null, List.of());
    Scoring scoring = Scoring.of(model, Request.asWritten(false, monitor));
    scoring.inputs().forEach(input -> inputs.add(input.file()));
    return ModelDocument.of(scoring, options, monitor);
  }

  static String name(Format format) {
    return format == Format.DOCX ? "Word" : format.name();
  }

  /** Asks for the file first. */
  public static void ask(Shell shell, Path model, String formatName) {
    Format format = Format.valueOf(formatName);
    Path suggestion = ModelFile.beside(model, "." + format.name().toLowerCase(Locale.ROOT));
    PathDialogs.saveTarget(shell, "Save Document as " + name(format), suggestion)
        .ifPresent(target -> save(shell, model, format, target));
  }

  public static void save(Shell shell, Path file, Format format, Path target) {
    new Errand(
            shell,
            file,
            "Writing " + target.getFileName(),
            "The document of " + file.getFileName() + " could not be saved.")
        .run(
            (model, inputs, monitor) -> {
              ModelDocument document = of(model, inputs, monitor);
              monitor.working("Laying out the pages");
              document.write(target, format, monitor);
              List<String> notes = new ArrayList<>(document.shortcomings());
              notes.add(0, "The cover says: " + document.approval() + ".");
              return new Errand.Written(List.of(target), notes, target);
            });
  }
}
