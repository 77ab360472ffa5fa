package org.obligor.ide.internal.sketch;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.obligor.language.internal.syntax.Lexeme;

/** Reads statements as the grammar does, but carries on past whatever is absent or unknown. */
final class StatementReader {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}\"]+)}");

  private final Cursor cursor;
  private final ExpressionReader expressions;

  StatementReader(Cursor cursor) {
    this.cursor = cursor;
    expressions = new ExpressionReader(cursor);
  }

  void file() {
    while (!cursor.atEnd()) {
      statement();
    }
  }

  private void block() {
    if (!cursor.at("{")) {
      return;
    }
    Statement block = cursor.statement;
    block.brace = cursor.ahead(0).offset();
    cursor.skip();
    while (!cursor.atEnd() && !cursor.take("}")) {
      if (cursor.atStatement() && keyword(block).isEmpty()) {
        return;
      }
      statement();
    }
  }

  private Optional<Construct> keyword(Statement block) {
    return Construct.startedBy(cursor.ahead(0).text()).filter(block.construct()::holds);
  }

  private void statement() {
    Statement block = cursor.statement;
    Optional<Construct> keyword = keyword(block);
    Construct construct = keyword.orElseGet(() -> withoutKeyword(block));
    Statement statement = new Statement(construct, block, cursor.ahead(0).offset());
    block.children.add(statement);
    cursor.statement = statement;
    int start = cursor.position();
    if (keyword.isPresent()) {
      cursor.note(Mention.Role.KEYWORD);
    }
    rest(statement);
    if (cursor.position() == start) {
      cursor.take(cursor.ahead(0).text());
    }
    statement.end = cursor.ahead(-1).end();
    cursor.statement = block;
  }

  private Construct withoutKeyword(Statement block) {
    return switch (block.construct()) {
      case PORTFOLIO, TABLE -> cursor.isName(0) ? Construct.COLUMN : Construct.STRAY;
      case SCENARIO -> Construct.OVERRIDE;
      case SCORECARD -> Construct.TERM;
      default -> Construct.STRAY;
    };
  }

  private void rest(Statement statement) {
    switch (statement.construct()) {
      case LANGUAGE, VALUATION -> {
        if (!cursor.atEnd() && cursor.ahead(0).type() != Lexeme.Type.WORD) {
          cursor.skip();
        }
      }
      case MODEL -> {
        name(Mention.Role.DECLARED);
        cursor.take("version");
        text(Mention.Role.TITLE);
      }
      case PORTFOLIO, TABLE -> source();
      case COLUMN -> column(statement);
      case PARAMETER, LET, RATIO, ADJUST, PD, OVERRIDE -> assignment(statement);
      case EXCLUDE, SEGMENT, SCENARIO, SCORECARD -> {
        name(Mention.Role.DECLARED);
        if (!cursor.take("otherwise") && cursor.take("when")) {
          expressions.expression();
        }
        block();
      }
      case IMPUTE -> imputation();
      case FLOOR, CEILING, REQUIRE -> expressions.expression();
      case GRADES -> expressions.bands();
      case VALIDATION, EXAMPLE -> {
        text(Mention.Role.TITLE);
        block();
      }
      case APPROVAL -> roles();
      case MATERIAL -> threshold();
      case GIVEN, EXPECT -> settings();
      case TERM -> {
        expressions.expression();
        if (cursor.take("weight")) {
          expressions.operand(false);
        }
      }
      case STRAY, FILE -> name(Mention.Role.UNKNOWN);
    }
  }

  private void name(Mention.Role role) {
    if (cursor.atName()) {
      cursor.note(role);
    }
  }

  private void text(Mention.Role role) {
    if (cursor.atText()) {
      cursor.note(role);
    }
  }

  private void assignment(Statement statement) {
    if (!statement.is(Construct.PD)) {
      name(statement.is(Construct.OVERRIDE) ? Mention.Role.VALUE : Mention.Role.DECLARED);
    }
    if (cursor.take("=")) {
      statement.call = expressions.expression();
    }
  }

  private void source() {
    name(Mention.Role.DECLARED);
    cursor.take("from");
    if (cursor.atText()) {
      Mention path = cursor.note(Mention.Role.PATH);
      Matcher placeholder = PLACEHOLDER.matcher(path.text());
      while (placeholder.find()) {
        cursor.add(
            new Mention(
                path.offset() + placeholder.start(1),
                placeholder.group(1),
                Mention.Role.PORTFOLIO_COLUMN,
                path.statement(),
                null,
                null));
      }
    }
    expressions.options();
    if (cursor.take("by")) {
      do {
        name(cursor.ahead(1).is("=") ? Mention.Role.JOIN_COLUMN : Mention.Role.JOIN);
        if (cursor.take("=")) {
          expressions.expression();
        }
      } while (cursor.take(","));
      expressions.options();
    }
    // A word half typed before the brace must not cut the columns off.
    if (cursor.ahead(1).is("{")) {
      name(Mention.Role.UNKNOWN);
    }
    block();
  }

  private void column(Statement column) {
    if (cursor.isName(1) && (!cursor.startsLine(1) || cursor.ahead(2).is(":"))) {
      Stream.of("key", "period", "outcome").filter(cursor::at).findFirst().ifPresent(cursor::take);
    }
    name(Mention.Role.DECLARED);
    if (!cursor.take(":")) {
      return;
    }
    if (!cursor.atColumn()) {
      name(Mention.Role.TYPE);
    }
    if (cursor.take("(")) {
      do {
        text(Mention.Role.CATEGORY);
      } while (cursor.take(",") || cursor.atText());
      cursor.take(")");
    }
    if (clause("in") && !cursor.atColumn()) {
      name(Mention.Role.UNIT);
    }
    column.headerSlot = cursor.ahead(-1).end();
    if (clause("as")) {
      text(Mention.Role.HEADER);
    }
    if (clause("missing")) {
      do {
        if (!cursor.atColumn()) {
          expressions.operand(false);
        }
      } while (cursor.take(","));
    }
    expressions.options();
  }

  // The next column may be called "in" or "missing".
  private boolean clause(String keyword) {
    return !cursor.ahead(1).is(":") && cursor.take(keyword);
  }

  private void imputation() {
    if (cursor.atName()) {
      expressions.call();
    }
    if (cursor.take("over")) {
      do {
        name(Mention.Role.PORTFOLIO_COLUMN);
      } while (cursor.take(","));
    }
  }

  private void roles() {
    if (cursor.take("by")) {
      do {
        name(Mention.Role.DECLARED);
      } while (cursor.take(","));
    }
  }

  private void threshold() {
    if (cursor.take("when")) {
      name(Mention.Role.MEASURE);
      if (Stream.of("<", "<=", ">", ">=", "==", "!=").anyMatch(cursor::take)) {
        expressions.operand(false);
      }
    }
  }

  private void settings() {
    do {
      expressions.operand(false);
      if (cursor.take("=")) {
        expressions.expression();
      }
      if (cursor.take("within")) {
        expressions.expression();
      }
    } while (cursor.take(","));
  }
}
