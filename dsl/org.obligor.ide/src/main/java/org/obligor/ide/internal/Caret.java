package org.obligor.ide.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.obligor.ide.internal.sketch.Construct;
import org.obligor.ide.internal.sketch.Mention;
import org.obligor.ide.internal.sketch.Sketch;
import org.obligor.ide.internal.sketch.Statement;
import org.obligor.language.internal.syntax.Continuations;
import org.obligor.language.internal.syntax.Lexeme;
import org.obligor.language.internal.syntax.Tokenizer;

/**
 * The place at which completion is asked for. The text is read again with a stand-in for the word
 * being typed, so that the role which the stand-in gets says what belongs there.
 *
 * @param replaced the word or text being typed, in the text as given
 * @param typed its part before the caret, without a quote
 * @param sketch of the text with the stand-in
 */
record Caret(Span replaced, String typed, Sketch sketch, Mention standIn) {
  /** Empty in a comment or a number. */
  static Optional<Caret> at(Sketch given, int offset) {
    Lexeme touched =
        given.lexemes().stream()
            .filter(lexeme -> lexeme.offset() < offset && offset <= lexeme.end())
            .findFirst()
            .orElse(new Lexeme(Lexeme.Type.SPACE, offset, ""));
    return switch (touched.type()) {
      case WORD -> replacing(given, Span.between(touched.offset(), touched.end()), offset, "_");
      case STRING ->
          offset == touched.end()
              ? Optional.empty()
              : inText(given, touched, offset, touched.end());
      // What follows the caret is the rest of the line, not of the text being typed.
      case UNCLOSED_STRING -> inText(given, touched, offset, offset);
      case SPACE, SYMBOL -> replacing(given, new Span(offset, 0), offset, " _ ");
      default -> Optional.empty();
    };
  }

  private static Optional<Caret> inText(Sketch given, Lexeme text, int offset, int end) {
    Optional<Mention> placeholder =
        given.mentionAt(offset).filter(mention -> mention.role() == Mention.Role.PORTFOLIO_COLUMN);
    if (placeholder.isPresent()) {
      return replacing(given, Span.of(placeholder.get()), offset, "_");
    }
    return given.text().startsWith("{}", offset - 1)
        ? replacing(given, new Span(offset, 0), offset, "_")
        : replacing(given, Span.between(text.offset(), end), offset, "\"_\"");
  }

  private static Optional<Caret> replacing(Sketch given, Span span, int offset, String standIn) {
    String text = given.text();
    Sketch sketch =
        new Sketch(text.substring(0, span.offset()) + standIn + text.substring(span.end()));
    int start = span.offset() + standIn.indexOf(standIn.strip());
    String typed = text.substring(span.offset(), offset).replaceFirst("^\"", "");
    return sketch
        .mentionAt(start)
        .filter(mention -> mention.offset() == start)
        .map(mention -> new Caret(span, typed, sketch, mention));
  }

  Statement statement() {
    return standIn.statement();
  }

  /** The token before the stand-in, or "". */
  String previous() {
    List<Lexeme> before = sketch.tokens(0, standIn.offset());
    return before.isEmpty() ? "" : before.get(before.size() - 1).text();
  }

  /** The token after the stand-in, or "". */
  String next() {
    return sketch.tokens(standIn.end(), sketch.text().length()).stream()
        .findFirst()
        .map(Lexeme::text)
        .orElse("");
  }

  boolean startsLine() {
    return sketch.text().substring(sketch.lineStart(standIn.offset()), standIn.offset()).isBlank();
  }

  boolean startsStatement() {
    return statement().offset() == standIn.offset();
  }

  /** The statement that the caret is in, or that comes before it on its line. */
  Statement continued() {
    List<Statement> siblings = statement().parent().children();
    int index = siblings.indexOf(statement());
    return startsStatement() && !startsLine() && index > 0 ? siblings.get(index - 1) : statement();
  }

  /**
   * The keywords and symbols that the grammar allows here; empty if the statement is broken before
   * the caret. Mistakes in other statements do not matter.
   */
  Optional<Set<String>> allowed() {
    Statement statement = continued();
    List<Statement> all = sketch.file().children();
    if (statement.equals(all.get(0)) && statement.is(Construct.STRAY)) {
      return Optional.of(Set.of("language"));
    }
    if (statement.is(Construct.MODEL)) {
      return Optional.of(previous().equals(statement.name()) ? Set.of("version") : Set.of());
    }
    if (all.get(0).is(Construct.LANGUAGE) && all.indexOf(statement()) == 1) {
      return Optional.of(Set.of("model"));
    }
    List<Lexeme> tokens = new ArrayList<>(Tokenizer.split(opening(statement.parent())));
    tokens.removeIf(Lexeme::isHidden);
    tokens.addAll(sketch.tokens(statement.offset(), standIn.offset()));
    return Continuations.after(tokens);
  }

  private static String opening(Statement block) {
    return switch (block.construct()) {
      case PORTFOLIO, TABLE -> "table t from \"\" {";
      case SEGMENT -> "segment s otherwise {";
      case EXAMPLE -> "example \"\" {";
      case VALIDATION -> "validation {";
      case SCENARIO, SCORECARD -> block.construct().word() + " s {";
      default -> "";
    };
  }
}
