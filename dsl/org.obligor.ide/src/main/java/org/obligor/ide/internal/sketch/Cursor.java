package org.obligor.ide.internal.sketch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.obligor.language.internal.syntax.Keywords;
import org.obligor.language.internal.syntax.Lexeme;

/** A place among the tokens of a text, and the mentions noted on the way there. */
final class Cursor {
  private static final Lexeme END = new Lexeme(Lexeme.Type.SPACE, Integer.MAX_VALUE, "");

  private final String text;
  private final List<Lexeme> tokens;
  final List<Mention> mentions = new ArrayList<>();
  Statement statement;
  private int position;

  Cursor(String text, List<Lexeme> tokens, Statement file) {
    this.text = text;
    this.tokens = tokens;
    statement = file;
  }

  Lexeme ahead(int distance) {
    int index = position + distance;
    return index >= 0 && index < tokens.size() ? tokens.get(index) : END;
  }

  int position() {
    return position;
  }

  boolean atEnd() {
    return position >= tokens.size();
  }

  boolean at(String spelling) {
    return ahead(0).is(spelling);
  }

  boolean atText() {
    return ahead(0).type() == Lexeme.Type.STRING || ahead(0).type() == Lexeme.Type.UNCLOSED_STRING;
  }

  boolean atName() {
    return isName(0) && !atStatement();
  }

  boolean isName(int distance) {
    return ahead(distance).type() == Lexeme.Type.WORD
        && !Keywords.isReserved(ahead(distance).text());
  }

  boolean startsLine(int distance) {
    return position + distance == 0
        || position + distance >= tokens.size()
        || text.substring(ahead(distance - 1).end(), ahead(distance).offset())
            .chars()
            .anyMatch(c -> c == '\n' || c == '\r');
  }

  void skip() {
    position++;
  }

  /** Passes over a keyword or symbol, if it is next. */
  boolean take(String spelling) {
    if (!at(spelling)) {
      return false;
    }
    if (ahead(0).type() == Lexeme.Type.WORD) {
      note(Mention.Role.KEYWORD);
    } else {
      skip();
    }
    return true;
  }

  Mention note(Mention.Role role) {
    return note(role, null, null);
  }

  Mention note(Mention.Role role, @Nullable Mention subject, Invocation.@Nullable Slot slot) {
    Lexeme token = tokens.get(position++);
    return add(new Mention(token.offset(), token.text(), role, statement, subject, slot));
  }

  Mention add(Mention mention) {
    mentions.add(mention);
    statement.mentions.add(mention);
    return mention;
  }

  /** Whether whatever is being read cannot go on, even if it is unfinished. */
  boolean atBoundary() {
    return atEnd() || at("}") || atStatement();
  }

  /**
   * Whether a line starts here that can only be a new statement. Keywords are also names, so the
   * words after one must agree.
   */
  boolean atStatement() {
    Optional<Construct> construct = Construct.startedBy(ahead(0).text());
    if (construct.isEmpty() || !startsLine(0) || startsLine(1)) {
      return false;
    }
    Lexeme second = ahead(1);
    Lexeme third = ahead(2);
    return switch (construct.get()) {
      case LET, RATIO, PARAMETER, ADJUST -> isName(1) && third.is("=");
      case SCORECARD, SCENARIO -> isName(1) && third.is("{");
      case SEGMENT, EXCLUDE -> isName(1) && (third.is("when") || third.is("otherwise"));
      case PORTFOLIO, TABLE -> isName(1) && third.is("from");
      case IMPUTE -> isName(1) && !second.is("weight") && (third.is("over") || third.is("("));
      case MODEL -> third.is("version");
      case GRADES, VALIDATION -> second.is("{");
      case APPROVAL -> second.is("by");
      case MATERIAL -> second.is("when");
      case EXAMPLE -> second.type() == Lexeme.Type.STRING;
      case VALUATION -> second.type() == Lexeme.Type.DATE;
      case PD -> second.is("=") && !statement.parent().is(Construct.EXAMPLE);
      default ->
          second.type() == Lexeme.Type.NUMBER
              || (isName(1) && !second.is("weight") && !second.is("within"));
    };
  }

  /** Whether a line starts here that looks like the declaration of a column. */
  boolean atColumn() {
    boolean hasRole = (at("key") || at("period") || at("outcome")) && isName(1);
    return startsLine(0) && isName(0) && ahead(hasRole ? 2 : 1).is(":");
  }
}
