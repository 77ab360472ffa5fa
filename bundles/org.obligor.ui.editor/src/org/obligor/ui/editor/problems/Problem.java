package org.obligor.ui.editor.problems;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.obligor.language.internal.Diagnostic;
import org.obligor.ui.editor.ModelEditor;
import org.obligor.ui.editor.check.ProblemMarkers;
import org.obligor.ui.workbench.internal.Failures;

/** A line of the Problems view: what a marker said when it was read. */
record Problem(
    IFile file,
    Diagnostic.Severity severity,
    String message,
    int line,
    int offset,
    int end,
    List<String> fixes) {
  private static final Comparator<Problem> ORDER =
      Comparator.comparing(Problem::severity)
          .thenComparing(problem -> problem.file().getFullPath().toString())
          .thenComparingInt(Problem::line)
          .thenComparingInt(Problem::offset);

  /** Those of all open folders, errors first. */
  static List<Problem> all() {
    try {
      return Arrays.stream(
              ResourcesPlugin.getWorkspace()
                  .getRoot()
                  .findMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_INFINITE))
          .flatMap(marker -> of(marker).stream())
          .sorted(ORDER)
          .toList();
    } catch (CoreException e) {
      throw new IllegalStateException("The workspace's root is always there", e);
    }
  }

  private static Optional<Problem> of(IMarker marker) {
    Problem problem =
        new Problem(
            (IFile) marker.getResource(),
            marker.getAttribute(IMarker.SEVERITY, -1) == IMarker.SEVERITY_ERROR
                ? Diagnostic.Severity.ERROR
                : Diagnostic.Severity.WARNING,
            marker.getAttribute(IMarker.MESSAGE, ""),
            marker.getAttribute(IMarker.LINE_NUMBER, 1),
            marker.getAttribute(IMarker.CHAR_START, -1),
            marker.getAttribute(IMarker.CHAR_END, -1),
            ProblemMarkers.fixTitles(marker));
    // A check may have replaced it while it was read.
    return marker.exists() ? Optional.of(problem) : Optional.empty();
  }

  /** From the open folder on. */
  String place() {
    return file.getProjectRelativePath().toString();
  }

  /** As the command line prints it. */
  String describe() {
    return "%s:%d: %s: %s"
        .formatted(file.getLocation(), line, severity.name().toLowerCase(Locale.ROOT), message);
  }

  /** Selects the problem's text in its editor. */
  Optional<ModelEditor> show(IWorkbenchPage page) {
    try {
      if (!(IDE.openEditor(page, file, ModelEditor.ID) instanceof ModelEditor editor)) {
        return Optional.empty();
      }
      IDocument document = editor.model().document();
      if (offset >= 0 && end <= document.getLength()) {
        editor.text().selectAndReveal(offset, end - offset);
      } else {
        editor
            .text()
            .selectAndReveal(
                document.getLineOffset(Math.min(line, document.getNumberOfLines()) - 1), 0);
      }
      return Optional.of(editor);
    } catch (PartInitException | BadLocationException e) {
      Failures.tell("Cannot open " + file.getName(), e);
      return Optional.empty();
    }
  }

  /**
   * Finds the fix again in the editor's text, as that may have changed since the marker was made.
   */
  void fix(ModelEditor editor, String title) {
    editor.model().services().diagnostics().stream()
        .filter(
            found ->
                found.location().offset() == offset && ProblemMarkers.words(found).equals(message))
        .flatMap(found -> found.fixes().stream())
        .filter(fix -> fix.title().equals(title))
        .findFirst()
        .ifPresentOrElse(
            fix -> editor.text().apply(fix.edits()),
            () ->
                editor
                    .text()
                    .tell(
                        "Quick Fix",
                        "The model has changed since that problem was found, so nothing was"
                            + " done."));
  }
}
