package org.obligor.ui.editor.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.obligor.ide.internal.Fold;
import org.obligor.ide.internal.Span;
import org.obligor.ui.editor.check.Analysis;

/**
 * Keeps the fold marks in step with the text. A fold that is still there stays as the user left it.
 */
record Folding(ProjectionViewer viewer) {
  void update(Analysis analysis) {
    ProjectionAnnotationModel marks = viewer.getProjectionAnnotationModel();
    if (marks == null) {
      return;
    }
    Map<Integer, Position> byStart = new HashMap<>();
    for (Fold fold : analysis.folds()) {
      Position lines = wholeLines(fold.span());
      byStart.putIfAbsent(lines.offset, lines);
    }
    Set<Position> missing = new HashSet<>(byStart.values());
    List<Annotation> gone = new ArrayList<>();
    marks
        .getAnnotationIterator()
        .forEachRemaining(
            mark -> {
              if (!missing.remove(marks.getPosition(mark))) {
                gone.add(mark);
              }
            });
    if (!gone.isEmpty() || !missing.isEmpty()) {
      marks.modifyAnnotations(
          gone.toArray(Annotation[]::new),
          missing.stream()
              .collect(Collectors.toMap(lines -> new ProjectionAnnotation(), lines -> lines)),
          null);
    }
  }

  private Position wholeLines(Span span) {
    IDocument document = viewer.getDocument();
    try {
      int start = document.getLineInformationOfOffset(span.offset()).getOffset();
      int last = document.getLineOfOffset(span.end());
      return new Position(
          start, document.getLineOffset(last) + document.getLineLength(last) - start);
    } catch (BadLocationException e) {
      throw new IllegalStateException("The folds are of another text", e);
    }
  }
}
