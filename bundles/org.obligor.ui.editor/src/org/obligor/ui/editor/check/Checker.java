package org.obligor.ui.editor.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.methods.Methods;
import org.obligor.ide.internal.EditorServices;
import org.obligor.language.internal.Diagnostic;
import org.obligor.language.internal.Location;
import org.obligor.language.internal.syntax.Tokenizer;
import org.obligor.ui.results.InstalledMethods;
import org.obligor.workflow.internal.ModelFile;

/**
 * The one job that checks models and writes their markers, so that the markers of an open and a
 * closed file never overtake one another. Whatever changes a model asks again, so the last word is
 * about the last text.
 */
final class Checker extends Job {
  static final Checker INSTANCE = new Checker();

  /** Gathers the many changes of one paste, fix or formatting. */
  private static final long PAUSE_MILLIS = 15;

  private final Set<IPath> waiting = ConcurrentHashMap.newKeySet();
  private final List<LiveModel> open = new CopyOnWriteArrayList<>();

  private Checker() {
    super("Checking models");
    setSystem(true);
    setPriority(INTERACTIVE);
  }

  void opened(LiveModel model) {
    open.add(model);
    request(model.file());
  }

  void closed(LiveModel model) {
    open.remove(model);
    request(model.file());
  }

  void request(IFile file) {
    // There is none once the file's folder is closed.
    IPath location = file.getLocation();
    if (location != null) {
      waiting.add(location);
      schedule(PAUSE_MILLIS);
    }
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    while (!waiting.isEmpty() && !PlatformUI.getWorkbench().isClosing()) {
      // What is being typed does not wait for a folder of other models.
      IPath next =
          open.stream()
              .map(model -> model.file().getLocation())
              .filter(location -> location != null && waiting.contains(location))
              .findFirst()
              .orElseGet(() -> waiting.iterator().next());
      waiting.remove(next);
      check(next);
    }
    return Status.OK_STATUS;
  }

  /** A file has several names if one open folder lies in another. Only one gets the markers. */
  private void check(IPath location) {
    boolean reported = open.stream().anyMatch(model -> location.equals(model.file().getLocation()));
    for (IFile file :
        ResourcesPlugin.getWorkspace()
            .getRoot()
            .findFilesForLocationURI(location.toPath().toUri())) {
      List<LiveModel> editors = open.stream().filter(model -> model.file().equals(file)).toList();
      List<Diagnostic> problems = List.of();
      try {
        if (!editors.isEmpty()) {
          for (LiveModel editor : editors) {
            problems = inEditor(editor.check(), location.toPath());
          }
        } else if (!reported && file.exists()) {
          reported = true;
          problems = onDisk(location.toPath());
        }
      } catch (DataException plugIn) {
        problems = List.of(atLine(1, plugIn.file() + ": " + plugIn.problem()));
      } catch (OutOfMemoryError e) {
        problems =
            List.of(
                atLine(1, "There is not enough memory to check the model. Close other models."));
      } catch (RuntimeException | LinkageError e) {
        ILog.get().error("Checking " + location + " broke down", e);
        problems = List.of(atLine(1, "The model could not be checked: " + e));
      }
      ProblemMarkers.replace(file, problems);
    }
  }

  private static List<Diagnostic> inEditor(Analysis analysis, Path file) {
    List<Diagnostic> problems = new ArrayList<>(analysis.diagnostics());
    // The editor shows this for bytes that are not UTF-8, which a run would refuse.
    if (analysis.text().indexOf('\uFFFD') >= 0) {
      try {
        ModelFile.text(file);
      } catch (DataException e) {
        problems.add(atLine(e.line(), e.problem()));
      }
    }
    return problems;
  }

  private static List<Diagnostic> onDisk(Path file) {
    Methods methods = InstalledMethods.get();
    try {
      String text = ModelFile.text(file);
      // An editor's document has no byte-order mark, and markers count as it does.
      return new EditorServices(text.substring(Tokenizer.startOf(text)), file, methods)
          .diagnostics();
    } catch (DataException e) {
      return List.of(atLine(e.line(), e.problem()));
    }
  }

  private static Diagnostic atLine(long number, String message) {
    int line = (int) Math.max(1, number);
    return new Diagnostic(
        Diagnostic.Severity.ERROR,
        "unreadable",
        new Location(-1, 0, line, 1, line, 1),
        message,
        "",
        List.of());
  }
}
