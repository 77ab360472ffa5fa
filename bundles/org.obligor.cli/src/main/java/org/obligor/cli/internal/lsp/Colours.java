package org.obligor.cli.internal.lsp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.obligor.ide.internal.Highlight;

/** Highlights as the protocol's semantic tokens. */
final class Colours {
  private static final List<String> TYPES =
      List.of(
          "keyword",
          "number",
          "string",
          "comment",
          "function",
          "parameter",
          "variable",
          "property",
          "type");
  private static final List<String> MODIFIERS = List.of("documentation", "readonly", "declaration");
  static final SemanticTokensLegend LEGEND = new SemanticTokensLegend(TYPES, MODIFIERS);

  private Colours() {}

  static SemanticTokens of(Document document) {
    List<Integer> data = new ArrayList<>();
    Lines lines = document.lines();
    Position last = new Position(0, 0);
    for (Highlight highlight : document.services().highlights()) {
      // Few editors take a token of several lines.
      int offset = highlight.span().offset();
      while (offset < highlight.span().end()) {
        int end = Math.min(lines.endOfLine(offset), highlight.span().end());
        if (end > offset) {
          Position start = lines.position(offset);
          int down = start.getLine() - last.getLine();
          Collections.addAll(
              data,
              down,
              start.getCharacter() - (down == 0 ? last.getCharacter() : 0),
              end - offset,
              TYPES.indexOf(type(highlight.style())),
              modifiers(highlight.style()));
          last = start;
        }
        offset = end + 1;
      }
    }
    return new SemanticTokens(data);
  }

  private static String type(Highlight.Style style) {
    return switch (style) {
      case KEYWORD -> "keyword";
      case NUMBER -> "number";
      case TEXT -> "string";
      case COMMENT, DOC_COMMENT -> "comment";
      case METHOD -> "function";
      case ARGUMENT -> "parameter";
      case PARAMETER, DECLARATION -> "variable";
      case COLUMN -> "property";
      case TYPE -> "type";
    };
  }

  private static int modifiers(Highlight.Style style) {
    return switch (style) {
      case DOC_COMMENT -> 1 << MODIFIERS.indexOf("documentation");
      case PARAMETER -> 1 << MODIFIERS.indexOf("readonly");
      case DECLARATION -> 1 << MODIFIERS.indexOf("declaration");
      default -> 0;
    };
  }
}
