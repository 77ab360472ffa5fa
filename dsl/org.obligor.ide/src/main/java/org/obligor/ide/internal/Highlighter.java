package org.obligor.ide.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.obligor.ide.internal.sketch.Construct;
import org.obligor.ide.internal.sketch.Mention;
import org.obligor.ide.internal.sketch.Scopes;
import org.obligor.ide.internal.sketch.Sketch;
import org.obligor.ide.internal.sketch.Statement;
import org.obligor.language.internal.syntax.Lexeme;

/** Colours a text by what its words do, so that a column called "floor" is no keyword. */
record Highlighter(Sketch sketch, Scopes scopes) {
  List<Highlight> highlights() {
    List<Highlight> all = new ArrayList<>();
    for (Lexeme lexeme : sketch.lexemes()) {
      style(lexeme)
          .ifPresent(
              style -> all.add(new Highlight(Span.between(lexeme.offset(), lexeme.end()), style)));
    }
    for (Mention mention : sketch.mentions()) {
      if (!mention.isQuoted() && !isInPath(mention)) {
        style(mention).ifPresent(style -> all.add(new Highlight(Span.of(mention), style)));
      }
    }
    all.sort(Comparator.comparingInt(highlight -> highlight.span().offset()));
    return all;
  }

  private static boolean isInPath(Mention mention) {
    return mention.role() == Mention.Role.PORTFOLIO_COLUMN
        && !mention.statement().is(Construct.IMPUTE);
  }

  private static Optional<Highlight.Style> style(Lexeme lexeme) {
    return Optional.ofNullable(
        switch (lexeme.type()) {
          case NUMBER, DATE, MALFORMED_NUMBER -> Highlight.Style.NUMBER;
          case STRING, UNCLOSED_STRING -> Highlight.Style.TEXT;
          case LINE_COMMENT, BLOCK_COMMENT, UNCLOSED_COMMENT ->
              lexeme.isDocumentation() ? Highlight.Style.DOC_COMMENT : Highlight.Style.COMMENT;
          default -> null;
        });
  }

  private Optional<Highlight.Style> style(Mention mention) {
    return switch (mention.role()) {
      case KEYWORD -> Optional.of(Highlight.Style.KEYWORD);
      case CALLED -> Optional.of(Highlight.Style.METHOD);
      case ARGUMENT, OPTION, MEASURE -> Optional.of(Highlight.Style.ARGUMENT);
      case TYPE, UNIT -> Optional.of(Highlight.Style.TYPE);
      case DECLARED ->
          style(mention.statement()).or(() -> Optional.of(Highlight.Style.DECLARATION));
      default -> scopes.declarations(mention).stream().findFirst().flatMap(Highlighter::style);
    };
  }

  private static Optional<Highlight.Style> style(Statement declaration) {
    return switch (declaration.construct()) {
      case COLUMN -> Optional.of(Highlight.Style.COLUMN);
      case PARAMETER -> Optional.of(Highlight.Style.PARAMETER);
      default -> Optional.empty();
    };
  }
}
