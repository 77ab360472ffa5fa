package org.obligor.ui.review.internal.work;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.ui.IEditorPart;
import org.obligor.ui.results.internal.desk.Editors;
import org.obligor.ui.workbench.Opener;

/** Edits that work on the saved model would miss. Use it on the UI thread. */
public final class Unsaved {
  private Unsaved() {}

  /** One of those files whose editor has unsaved changes. */
  static Optional<Path> among(Predicate<Path> files) {
    return Arrays.stream(Opener.page().getDirtyEditors())
        .flatMap(editor -> Editors.file(editor).stream())
        .filter(files)
        .findFirst();
  }

  /** The model, or a file that may be its data. */
  public static Optional<Path> of(Path model) {
    return editors(model).stream().flatMap(editor -> Editors.file(editor).stream()).findFirst();
  }

  /** Saves the model and what may be its data, and says whether that succeeded. */
  public static boolean save(Path model) {
    editors(model).forEach(editor -> Opener.page().saveEditor(editor, false));
    return editors(model).isEmpty();
  }

  // Which files a model reads is not known until it has been compiled.
  private static List<IEditorPart> editors(Path model) {
    return Arrays.stream(Opener.page().getDirtyEditors())
        .filter(editor -> Editors.model(editor).map(model::equals).orElse(true))
        .toList();
  }
}
