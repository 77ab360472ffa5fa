package org.obligor.report.internal.chapters;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.obligor.engine.internal.plan.FinalPd;
import org.obligor.engine.internal.plan.Input;
import org.obligor.engine.internal.plan.Intervals;
import org.obligor.engine.internal.plan.ListOf;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.PdStep;
import org.obligor.language.internal.syntax.Lexeme;
import org.obligor.language.internal.syntax.Tokenizer;
import org.obligor.report.internal.content.Text;

/** Sets formulas with the signs of mathematics. */
final class Notation {
  private static final Map<String, String> SIGNS =
      Map.of(
          "*",
          "×",
          "-",
          "−",
          "<=",
          "≤",
          ">=",
          "≥",
          "==",
          "=",
          "!=",
          "≠",
          "->",
          "→",
          "infinity",
          "∞");
  private static final Set<String> WORDS =
      Set.of("if", "then", "else", "and", "or", "not", "intervals");
  private static final int LONGEST_LINE = 90;
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
  private static final String LOWERED = "0123456789−";

  private Notation() {}

  /** An expression of the language, on one line. The bands of intervals are left to a table. */
  static Text formula(String expression) {
    return set(Tokenizer.split(expression));
  }

  /** The same; but a long one gets a line for each argument, item of a list and "else". */
  static Text display(String expression) {
    List<Lexeme> lexemes = Tokenizer.split(expression);
    if (set(lexemes).plain().length() <= LONGEST_LINE) {
      return set(lexemes);
    }
    List<Text> lines = new ArrayList<>();
    Deque<Integer> open = new ArrayDeque<>();
    int start = 0;
    for (int i = 1; i < lexemes.size() - 1; i++) {
      Lexeme before = lexemes.get(i - 1);
      if (depth(before) > 0) {
        open.push(i - 1);
      } else if (depth(before) < 0) {
        open.poll();
      }
      if (lexemes.get(i).isHidden()
          && open.stream().noneMatch(bracket -> lexemes.get(bracket).is("{"))
          && (open.isEmpty()
              ? lexemes.get(i + 1).is("else")
              : before.is(",") && isLong(lexemes, open.element()))) {
        lines.add(set(lexemes.subList(start, i)));
        start = i + 1;
      }
    }
    lines.add(set(lexemes.subList(start, lexemes.size())));
    return Text.join("\n\u2003\u2003", lines);
  }

  private static int depth(Lexeme lexeme) {
    return Set.of("(", "[", "{").contains(lexeme.text())
        ? 1
        : Set.of(")", "]", "}").contains(lexeme.text()) ? -1 : 0;
  }

  /** Whether a bracket stays open for most of a line. */
  private static boolean isLong(List<Lexeme> lexemes, int bracket) {
    int end = bracket;
    for (int depth = 1; depth > 0 && end + 1 < lexemes.size(); depth += depth(lexemes.get(end))) {
      end++;
    }
    return lexemes.get(end).offset() - lexemes.get(bracket).offset() > 2 * LONGEST_LINE / 3;
  }

  private static Text set(List<Lexeme> lexemes) {
    List<Object> parts = new ArrayList<>();
    int braces = 0;
    int next = 0;
    while (next < lexemes.size()) {
      Lexeme lexeme = lexemes.get(next);
      int exponent = exponentAfter(lexemes, next);
      if (lexeme.is("{") || lexeme.is("}")) {
        parts.add(braces == 0 ? "{…}" : "");
        braces += lexeme.is("{") ? 1 : -1;
      } else if (braces == 0 && exponent > 0) {
        parts.add(Text.of(lexemes.get(exponent).text()).in(Text.Style.RAISED));
        next = exponent;
      } else if (braces == 0) {
        parts.add(
            WORDS.contains(lexeme.text())
                ? Text.strong(lexeme.text())
                : SIGNS.getOrDefault(lexeme.text(), lexeme.text()));
      }
      next++;
    }
    return Text.of(parts.toArray());
  }

  // Only a lone name or number is raised, and never after a number, which it would seem to join.
  private static int exponentAfter(List<Lexeme> lexemes, int start) {
    int[] ahead =
        IntStream.range(start, lexemes.size())
            .filter(i -> !lexemes.get(i).isHidden())
            .limit(3)
            .toArray();
    if (ahead.length < 2 || !lexemes.get(ahead[0]).is("^") || start == 0) {
      return 0;
    }
    Lexeme exponent = lexemes.get(ahead[1]);
    boolean lone =
        ahead.length == 2 || !Set.of("(", ".", "^").contains(lexemes.get(ahead[2]).text());
    boolean simple =
        exponent.type() == Lexeme.Type.NUMBER
            || (exponent.type() == Lexeme.Type.WORD && !WORDS.contains(exponent.text()));
    return lone
            && simple
            && lexemes.get(start - 1).type() != Lexeme.Type.NUMBER
            && !lexemes.get(start - 1).isHidden()
        ? ahead[1]
        : 0;
  }

  /** A method's own words, whose raised figures not every font has. */
  static Text prose(String words) {
    List<Object> parts = new ArrayList<>();
    Matcher raised = Pattern.compile("[" + RAISED + "]{2,}|[⁰⁴-⁹]").matcher(words);
    int end = 0;
    while (raised.find()) {
      parts.add(words.substring(end, raised.start()));
      raised
          .group()
          .chars()
          .forEach(
              sign ->
                  parts.add(Text.of(LOWERED.charAt(RAISED.indexOf(sign))).in(Text.Style.RAISED)));
      end = raised.end();
    }
    parts.add(words.substring(end));
    return Text.of(parts.toArray());
  }

  /** A value by its name, or as it is written. */
  static Text of(Node value) {
    if (value instanceof Named named) {
      return Text.of(named.name());
    } else if (value instanceof Input input) {
      return Text.of(input.field().name());
    } else if (value instanceof PdStep || value instanceof FinalPd) {
      return Text.of("pd");
    } else if (value instanceof ListOf) {
      return Text.join(", ", value.inputs().stream().map(Notation::of).toList());
    } else if (value instanceof Intervals intervals) {
      return Text.of(Text.strong("intervals "), of(intervals.value()), " {…}");
    }
    return formula(value.origin().text());
  }
}
