package org.obligor.ui.editor.text;

import java.util.List;
import java.util.Locale;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.obligor.ide.internal.Span;
import org.obligor.language.internal.Diagnostic;
import org.obligor.language.internal.ModelFormatter;
import org.obligor.language.internal.TextEdit;
import org.obligor.ui.editor.ModelEditor;
import org.obligor.ui.editor.check.ProblemMarkers;

/** The Text tab's own commands. Their keys and menu entries are in plugin.xml. */
enum TextCommand {
  DEFINITION("Go to &Definition"),
  REFERENCES("Find R&eferences"),
  RENAME("Re&name…"),
  COMMENT("To&ggle Comment"),
  FORMAT("F&ormat"),
  FOLD("Fold All"),
  UNFOLD("Unfold All");

  private final String label;

  TextCommand(String label) {
    this.label = label;
  }

  String id() {
    return ModelEditor.ID + "." + name().toLowerCase(Locale.ROOT);
  }

  IAction on(ModelTextEditor editor) {
    Action action =
        new Action(label) {
          @Override
          public void run() {
            execute(editor);
          }
        };
    action.setActionDefinitionId(id());
    return action;
  }

  private void execute(ModelTextEditor editor) {
    switch (this) {
      case DEFINITION -> NameCommands.atCaret(editor).goToDefinition();
      case REFERENCES -> NameCommands.atCaret(editor).findReferences();
      case RENAME -> NameCommands.atCaret(editor).rename();
      case COMMENT -> toggleComment(editor);
      case FORMAT -> format(editor);
      case FOLD -> editor.viewer().doOperation(ProjectionViewer.COLLAPSE_ALL);
      case UNFOLD -> editor.viewer().doOperation(ProjectionViewer.EXPAND_ALL);
    }
  }

  /** The same lines stay selected, so that a second toggle takes the first back. */
  private static void toggleComment(ModelTextEditor editor) {
    Span selection = editor.selection();
    List<TextEdit> edits = editor.model().services().toggleComment(selection);
    if (editor.apply(edits)) {
      int start = moved(selection.offset(), edits);
      editor.viewer().setSelectedRange(start, moved(selection.end(), edits) - start);
    }
  }

  private static int moved(int position, List<TextEdit> edits) {
    return position
        + edits.stream()
            .filter(edit -> edit.offset() < position)
            .mapToInt(
                edit ->
                    edit.replacement().length() - Math.min(edit.length(), position - edit.offset()))
            .sum();
  }

  private static void format(ModelTextEditor editor) {
    ModelFormatter.Outcome outcome = editor.model().services().format();
    if (outcome instanceof ModelFormatter.Formatted formatted) {
      editor.apply(formatted.edits());
    } else if (outcome instanceof ModelFormatter.Refused refused) {
      Diagnostic first = refused.diagnostics().get(0);
      editor.tell(
          "Format",
          "Mend the syntax error in line "
              + first.location().line()
              + " first.\n\n"
              + ProblemMarkers.words(first));
    }
  }
}
