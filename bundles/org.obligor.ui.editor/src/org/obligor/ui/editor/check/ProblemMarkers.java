package org.obligor.ui.editor.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.obligor.language.internal.Diagnostic;
import org.obligor.language.internal.Fix;
import org.obligor.language.internal.Location;

/** Diagnostics as markers, from which come the squiggles, the rulers and the Problems view. */
public final class ProblemMarkers {
  public static final String TYPE = "org.obligor.ui.editor.problem";

  /** The attribute with the titles of a problem's fixes, one a line. */
  private static final String FIXES = "fixes";

  private ProblemMarkers() {}

  /** What a marker, a hover and a table say about a problem. */
  public static String words(Diagnostic problem) {
    return (problem.message() + " " + problem.remedy()).strip();
  }

  public static List<String> fixTitles(IMarker marker) {
    return marker.getAttribute(FIXES, "").lines().toList();
  }

  /**
   * In one step, so that nobody sees the old and the new together. A negative offset marks a line.
   */
  static void replace(IFile file, List<Diagnostic> problems) {
    try {
      file.getWorkspace()
          .run(
              monitor -> {
                file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
                for (Diagnostic problem : problems) {
                  file.createMarker(TYPE, attributes(problem));
                }
              },
              null,
              IWorkspace.AVOID_UPDATE,
              null);
    } catch (CoreException e) {
      // A file that has just gone has taken its markers along.
      if (file.exists()) {
        ILog.get().log(e.getStatus());
      }
    }
  }

  private static Map<String, Object> attributes(Diagnostic problem) {
    Location place = problem.location();
    Map<String, Object> attributes = new HashMap<>();
    attributes.put(
        IMarker.SEVERITY,
        problem.severity() == Diagnostic.Severity.ERROR
            ? IMarker.SEVERITY_ERROR
            : IMarker.SEVERITY_WARNING);
    attributes.put(IMarker.MESSAGE, words(problem));
    attributes.put(IMarker.LINE_NUMBER, place.line());
    attributes.put(
        FIXES, problem.fixes().stream().map(Fix::title).collect(Collectors.joining("\n")));
    if (place.offset() >= 0) {
      attributes.put(IMarker.CHAR_START, place.offset());
      attributes.put(IMarker.CHAR_END, place.offset() + place.length());
    }
    return attributes;
  }
}
