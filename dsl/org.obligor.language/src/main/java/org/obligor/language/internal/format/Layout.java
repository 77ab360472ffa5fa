package org.obligor.language.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.obligor.language.internal.TextEdit;
import org.obligor.language.internal.syntax.Lexeme;
import org.obligor.language.internal.syntax.ParsedModel;
import org.obligor.language.internal.syntax.Tokenizer;

/** Decides the white space before each token and comment. */
public final class Layout {
  private static final int BLANK_LINE = 2;
  private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");
  private static final Pattern STAR_MARGIN = Pattern.compile("(?<=[\r\n])[ \t]*+(?=\\*)");

  private final String text;
  private final String lineEnd;
  private final Landmarks landmarks;
  private final SpaceEdits edits;
  private final Indentation indentation = new Indentation();
  private @Nullable Lexeme last;
  private int written;
  private int margin;

  private Layout(ParsedModel parsed, List<Lexeme> lexemes) {
    text = parsed.text();
    lineEnd = Tokenizer.lineEndOf(text);
    landmarks = new Landmarks(parsed, lexemes);
    edits = new SpaceEdits(text);
    written = Tokenizer.startOf(text);
  }

  /** The edits that lay out a model without syntax errors. */
  public static List<TextEdit> edits(ParsedModel parsed) {
    List<Lexeme> lexemes = Tokenizer.split(parsed.text());
    Layout layout = new Layout(parsed, lexemes);
    List<Lexeme> comments = new ArrayList<>();
    for (Lexeme lexeme : lexemes) {
      if (lexeme.isComment()) {
        comments.add(lexeme);
      } else if (!lexeme.isHidden()) {
        layout.place(comments, lexeme);
        comments.clear();
      }
    }
    layout.finish(comments);
    return layout.edits.toList();
  }

  private void place(List<Lexeme> comments, Lexeme token) {
    boolean statement = landmarks.startsStatement(token);
    boolean owesBlankLine = landmarks.startsParagraph(token);
    for (Lexeme comment : comments) {
      int breaks = Math.min(breaksBefore(comment), statement || token.is("}") ? mostBreaks() : 1);
      // What documents a declaration must not seem to trail the one before.
      if (breaks > 0 || (statement && comment.isDocumentation())) {
        breaks = owesBlankLine ? BLANK_LINE : Math.max(1, breaks);
        owesBlankLine = false;
      }
      put(comment, breaks, indentation.above(token, statement));
    }
    put(
        token,
        owesBlankLine ? BLANK_LINE : breaksFor(token, statement),
        indentation.of(token, statement));
    indentation.pass(token, statement, margin);
  }

  private void finish(List<Lexeme> comments) {
    comments.forEach(comment -> put(comment, Math.min(breaksBefore(comment), BLANK_LINE), 0));
    edits.replace(written, text.length(), lineEnd);
  }

  private int breaksFor(Lexeme token, boolean statement) {
    if (statement) {
      return Math.max(1, Math.min(breaksBefore(token), mostBreaks()));
    }
    if (token.is("}")) {
      return follows("{") ? 0 : 1;
    }
    return token.is("{") && last != null && !last.isComment()
        ? 0
        : Math.min(breaksBefore(token), 1);
  }

  private int mostBreaks() {
    return follows("{") ? 1 : BLANK_LINE;
  }

  private boolean follows(String symbol) {
    return last != null && last.is(symbol);
  }

  private int breaksBefore(Lexeme lexeme) {
    return (int) LINE_END.matcher(text).region(written, lexeme.offset()).results().count();
  }

  private void put(Lexeme lexeme, int breaks, int indent) {
    String space = "";
    if (last != null && breaks > 0) {
      space = lineEnd.repeat(breaks) + " ".repeat(indent);
      margin = indent;
    } else if (last != null && (lexeme.isComment() || !landmarks.touch(last, lexeme))) {
      space = " ";
    }
    edits.replace(written, lexeme.offset(), space);
    if (lexeme.type() == Lexeme.Type.BLOCK_COMMENT) {
      alignStars(lexeme);
    }
    written = lexeme.end();
    while (text.charAt(written - 1) == ' ' || text.charAt(written - 1) == '\t') {
      written--;
    }
    last = lexeme;
  }

  // Any other comment may be laid out by hand, and is left alone.
  private void alignStars(Lexeme comment) {
    if (comment.text().lines().skip(1).allMatch(line -> line.stripLeading().startsWith("*"))) {
      STAR_MARGIN
          .matcher(text)
          .region(comment.offset(), comment.end())
          .results()
          .forEach(stars -> edits.replace(stars.start(), stars.end(), " ".repeat(margin + 1)));
    }
  }
}
