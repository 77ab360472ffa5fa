package org.obligor.ide.internal.sketch;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obligor.language.internal.syntax.Lexeme;

/** Passes over expressions, and notes what their words do. Precedence does not matter to that. */
final class ExpressionReader {
  private static final List<String> PREFIXES = List.of("-", "+", "not", "if");
  private static final List<String> COMPARISONS = List.of("==", "!=", "=");
  private static final List<String> INFIXES =
      List.of(
          "+", "-", "*", "/", "^", "==", "!=", "<", "<=", ">", ">=", "and", "or", "then", "else");
  // Far beyond what the language admits, and well within any thread's stack.
  private static final int DEEPEST = 400;

  private final Cursor cursor;
  private Invocation.@Nullable Slot slot;
  private int depth;

  ExpressionReader(Cursor cursor) {
    this.cursor = cursor;
  }

  /** Gives the call, if the expression is nothing but one. */
  @Nullable Invocation expression() {
    int start = cursor.ahead(0).offset();
    Invocation first = operand(true);
    while (INFIXES.stream().anyMatch(cursor::take)) {
      operand(true);
    }
    return first != null && first.callee().offset() == start && first.end == cursor.position()
        ? first
        : null;
  }

  /** After "->" and "weight" a name is never called: the bracket starts the next row. */
  @Nullable Invocation operand(boolean mayCall) {
    while (PREFIXES.contains(cursor.ahead(0).text())) {
      cursor.take(cursor.ahead(0).text());
    }
    if (cursor.atBoundary() || depth > DEEPEST) {
      return null;
    }
    depth++;
    Invocation call = primary(mayCall);
    depth--;
    return call;
  }

  private @Nullable Invocation primary(boolean mayCall) {
    Lexeme token = cursor.ahead(0);
    if (cursor.isName(0) && mayCall && cursor.ahead(1).is("(")) {
      Invocation call = call();
      members(call.callee());
      return call;
    } else if (cursor.isName(0)) {
      members(cursor.note(Mention.Role.VALUE, compared(), slot));
    } else if (cursor.atText()) {
      cursor.note(Mention.Role.TEXT, compared(), slot);
    } else if (cursor.take("intervals")) {
      expression();
      bands();
    } else if (cursor.take("(") || cursor.take("[")) {
      items(null, Mention.Role.ARGUMENT);
    } else if (token.type() != Lexeme.Type.SYMBOL && !INFIXES.contains(token.text())) {
      cursor.take(token.text());
    }
    return null;
  }

  private @Nullable Mention compared() {
    if (cursor.mentions.isEmpty() || !COMPARISONS.contains(cursor.ahead(-1).text())) {
      return null;
    }
    Mention last = cursor.mentions.get(cursor.mentions.size() - 1);
    return last.offset() == cursor.ahead(-2).offset() ? last : null;
  }

  private void members(Mention head) {
    Mention owner = head;
    while (cursor.take(".") && cursor.atName()) {
      owner = cursor.note(Mention.Role.MEMBER, owner, slot);
    }
  }

  /** A name, and its arguments if it has any. */
  Invocation call() {
    Invocation call = new Invocation(cursor.note(Mention.Role.CALLED, null, slot));
    if (cursor.take("(")) {
      items(call, Mention.Role.ARGUMENT);
    }
    call.end = cursor.position();
    return call;
  }

  /** "with (...)", if it is next. */
  void options() {
    if (cursor.at("with") && cursor.ahead(1).is("(")) {
      Invocation options = new Invocation(cursor.note(Mention.Role.KEYWORD));
      cursor.skip();
      items(options, Mention.Role.OPTION);
    }
  }

  // Any closing bracket will do, since intervals mix them.
  private void items(@Nullable Invocation call, Mention.Role label) {
    Invocation.Slot outer = slot;
    while (!cursor.atBoundary() && !cursor.at("{") && !cursor.take(")") && !cursor.take("]")) {
      boolean separated = cursor.ahead(-1).is(",") || cursor.ahead(-1).is("(");
      if (label == Mention.Role.OPTION && !separated && cursor.atColumn()) {
        break;
      }
      int start = cursor.position();
      if (call != null && !cursor.at(",")) {
        enterArgument(call, label);
      }
      expression();
      if (cursor.position() == start) {
        cursor.take(cursor.ahead(0).text());
      }
    }
    slot = outer;
  }

  private void enterArgument(Invocation call, Mention.Role label) {
    if (cursor.isName(0) && cursor.ahead(1).is(":")) {
      slot = new Invocation.Slot(call, call.positional, cursor.ahead(0).text());
      call.named.add(cursor.note(label, null, slot).text());
      cursor.skip();
    } else {
      slot = new Invocation.Slot(call, call.positional++, "");
    }
  }

  /** The braces of intervals or grades, and what is between them. */
  void bands() {
    if (!cursor.take("{")) {
      return;
    }
    while (!cursor.atBoundary()) {
      int start = cursor.position();
      if (cursor.take("->") || !cursor.take("missing")) {
        operand(false);
      }
      if (cursor.position() == start) {
        cursor.take(cursor.ahead(0).text());
      }
    }
    cursor.take("}");
  }
}
