package org.obligor.ui.editor.check;

import java.util.List;
import org.obligor.ide.internal.EditorServices;
import org.obligor.ide.internal.Fold;
import org.obligor.ide.internal.Highlight;
import org.obligor.ide.internal.OutlineItem;
import org.obligor.language.internal.Diagnostic;

/** All that follows a keystroke, worked out before the UI thread hears of it. */
public record Analysis(
    EditorServices services,
    List<Diagnostic> diagnostics,
    List<Highlight> highlights,
    List<Fold> folds,
    List<OutlineItem> outline) {
  static Analysis of(EditorServices services) {
    return new Analysis(
        services,
        services.diagnostics(),
        services.highlights(),
        services.folds(),
        services.outline());
  }

  public String text() {
    return services.text();
  }
}
