package org.obligor.ui.editor.text;

import org.eclipse.jface.text.source.MatchingCharacterPainter;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.obligor.ui.editor.Palette;
import org.obligor.ui.workbench.Theme;

/** Draws a box around the partner of the bracket at the caret. */
record BracketMarks(ProjectionViewer viewer) {
  void install() {
    MatchingCharacterPainter painter = new MatchingCharacterPainter(viewer, new BracketMatcher());
    painter.setColor(Palette.QUIET.colour());
    Theme.onChange(viewer.getTextWidget(), () -> painter.setColor(Palette.QUIET.colour()));
    viewer.addPainter(painter);
  }
}
