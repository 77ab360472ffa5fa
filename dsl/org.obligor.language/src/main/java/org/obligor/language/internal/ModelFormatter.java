package org.obligor.language.internal;

import java.util.List;
import org.obligor.language.internal.format.Layout;
import org.obligor.language.internal.syntax.ParsedModel;

/**
 * Gives a model its canonical layout. Only white space changes. Comments, line breaks inside a
 * declaration, single blank lines between declarations, the kind of line end and a byte-order mark
 * are kept.
 */
public final class ModelFormatter {
  /** What came of formatting. */
  public sealed interface Outcome {}

  /**
   * The text in canonical layout, and the smallest edits that make it from the text as given, in
   * order.
   */
  public record Formatted(String text, List<TextEdit> edits) implements Outcome {
    public Formatted {
      edits = List.copyOf(edits);
    }
  }

  /** The syntax errors that stand in the way. */
  public record Refused(List<Diagnostic> diagnostics) implements Outcome {
    public Refused {
      diagnostics = List.copyOf(diagnostics);
    }
  }

  private ModelFormatter() {}

  /** Formats a whole model. Its names and types need not be right, only its syntax. */
  public static Outcome format(String text) {
    ParsedModel parsed = ParsedModel.parse(text);
    if (!parsed.diagnostics().isEmpty()) {
      return new Refused(parsed.diagnostics());
    }
    List<TextEdit> edits = Layout.edits(parsed);
    return new Formatted(TextEdit.apply(text, edits), edits);
  }
}
