package org.obligor.ui.editor.sheet;

import java.util.List;
import org.obligor.language.internal.Diagnostic;
import org.obligor.language.internal.TextEdit;
import org.obligor.language.internal.syntax.Lexeme;
import org.obligor.language.internal.syntax.Literals;
import org.obligor.language.internal.syntax.ParsedModel;
import org.obligor.language.internal.syntax.Tokenizer;
import org.obligor.ui.editor.check.ProblemMarkers;

/** What comes of typing something into a cell. */
public sealed interface CellChange {
  /**
   * The input fits. It may still make the model wrong, as weights are on their way to 100%.
   *
   * @param edits none if the cell says that already
   */
  record Accepted(List<TextEdit> edits, Design after) implements CellChange {}

  /** The input cannot stand in that cell. */
  record Refused(String reason) implements CellChange {}

  static CellChange of(Design design, Address address, String input) {
    if (!(design.cell(address) instanceof Cell.Editable cell)) {
      return new Refused("This is changed on the Text tab.");
    }
    if (input.equals(cell.text())) {
      return new Accepted(List.of(), design);
    }
    if (input.isBlank()) {
      return new Refused("The cell cannot be empty.");
    }
    String line = input.strip().replaceAll("\\R", " ");
    String written = cell.quoted() ? Literals.quote(line) : line;
    if (Tokenizer.split(written).stream().anyMatch(Lexeme::isComment)) {
      return new Refused("Comments are written on the Text tab.");
    }
    Rewording rewording = new Rewording(design.text(), cell.stretch(), written);
    List<TextEdit> edits = rewording.edit().stream().toList();
    ParsedModel parsed = ParsedModel.parse(TextEdit.apply(design.text(), edits));
    if (!parsed.diagnostics().isEmpty()) {
      Diagnostic first = parsed.diagnostics().get(0);
      return new Refused(ProblemMarkers.words(first));
    }
    Design after = Design.of(parsed);
    // "10% size weight 5%" parses too, but as another row.
    boolean staysInCell =
        after.hasShapeOf(design)
            && after.cell(address) instanceof Cell.Editable changed
            && new Rewording(after.text(), changed.stretch(), written).edit().isEmpty();
    return staysInCell
        ? new Accepted(edits, after)
        : new Refused("That is more than this cell holds. Write it on the Text tab.");
  }
}
