package org.obligor.language.internal.syntax;

import java.util.List;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.IParseResult;
import org.obligor.language.Diagnostic;
import org.obligor.language.Location;

/** Says why a text is not a model. */
final class SyntaxErrors {
  private SyntaxErrors() {}

  static List<Diagnostic> of(SourceText source, IParseResult result) {
    if (result.getRootASTElement() != null && !result.hasSyntaxErrors()) {
      return List.of();
    }
    INode node =
        result.hasSyntaxErrors()
            ? result.getSyntaxErrors().iterator().next()
            : result.getRootNode();
    return List.of(
        error(
            source.locate(node.getOffset(), node.getEndOffset()),
            "The model cannot be read from here on.",
            "Compare this line with the language reference."));
  }

  static Diagnostic tooDeep(Location location) {
    return error(
        location,
        "An expression is nested too deeply to be read.",
        "Give its parts names with 'let'.");
  }

  private static Diagnostic error(Location location, String message, String remedy) {
    return new Diagnostic(
        Diagnostic.Severity.ERROR, "syntax", location, message, remedy, List.of());
  }
}
