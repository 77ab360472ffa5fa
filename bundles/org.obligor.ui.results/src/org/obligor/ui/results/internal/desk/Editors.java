package org.obligor.ui.results.internal.desk;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.obligor.ui.results.internal.run.Results;
import org.obligor.ui.results.internal.run.RunRegistry;
import org.obligor.ui.workbench.Opener;

/** Finds the editors of files. */
public final class Editors {
  private Editors() {}

  static boolean hasPage() {
    return Display.getCurrent() != null
        && PlatformUI.getWorkbench().getWorkbenchWindowCount() > 0
        && Opener.page() != null;
  }

  public static Optional<Path> file(@Nullable IEditorPart editor) {
    return Optional.ofNullable(editor)
        .map(part -> Adapters.adapt(part.getEditorInput(), IFile.class))
        .map(IFile::getLocation)
        .map(IPath::toPath);
  }

  public static Optional<Path> model(@Nullable IEditorPart editor) {
    return file(editor).filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".pdm"));
  }

  /** The editors with unsaved changes to the model, or to a file that its last run read. */
  static List<IEditorPart> unsaved(Path model) {
    Results results = RunRegistry.state(model).results();
    Predicate<Path> matters =
        file -> file.equals(model) || (results != null && results.sources().contains(file));
    return Arrays.stream(Opener.page().getDirtyEditors())
        .filter(editor -> file(editor).filter(matters).isPresent())
        .toList();
  }

  /** Shows the model's text with a line selected, counted from 1. */
  public static void jump(Path model, int line) {
    ITextEditor text =
        Opener.open(model).map(editor -> Adapters.adapt(editor, ITextEditor.class)).orElse(null);
    if (text == null) {
      return;
    }
    IDocument document = text.getDocumentProvider().getDocument(text.getEditorInput());
    try {
      // The text may have become shorter since it was run.
      IRegion region = document.getLineInformation(Math.min(line, document.getNumberOfLines()) - 1);
      text.selectAndReveal(region.getOffset(), region.getLength());
    } catch (BadLocationException e) {
      throw new IllegalArgumentException("There is no line " + line, e);
    }
  }
}
