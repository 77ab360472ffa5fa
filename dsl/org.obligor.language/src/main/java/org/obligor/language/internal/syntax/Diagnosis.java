package org.obligor.language.internal.syntax;

import static org.obligor.language.internal.syntax.Mistake.quoted;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obligor.engine.internal.text.Spelling;
import org.obligor.engine.internal.text.Words;
import org.obligor.language.internal.TextEdit;

/** Explains one impasse: as a known slip if one fits, and otherwise by what was expected. */
final class Diagnosis {
  private static final Set<String> COMPARISONS = Set.of("==", "!=", "<", "<=", ">", ">=");
  private static final List<String> OFTEN_FORGOTTEN =
      List.of(
          ",", ":", "=", "->", "{", "then", "else", "weight", "when", "from", "over", "version");
  private static final Map<String, List<String>> OFTEN_CONFUSED =
      Map.of(
          "=", List.of(":", "==", "->"),
          "==", List.of("="),
          ":", List.of("=", "->"),
          ")", List.of("]"),
          "]", List.of(")"),
          "if", List.of("when"),
          "else", List.of("otherwise"));
  // Every name in an expression can go on with one of these, so to list them would only hide what
  // matters.
  private static final Set<String> ALWAYS_POSSIBLE = Set.of("'.'", "'('");

  private final SourceText source;
  private final List<Lexeme> tokens;
  private final Impasse impasse;
  private final Trial trial;
  private final int index;
  private final Lexeme found;

  Diagnosis(SourceText source, Impasse impasse, Trial trial) {
    this.source = source;
    this.impasse = impasse;
    this.trial = trial;
    tokens = source.tokens();
    index = impasse.index();
    found =
        index < tokens.size()
            ? tokens.get(index)
            : new Lexeme(Lexeme.Type.SPACE, source.text().length(), "");
  }

  Mistake mistake() {
    return Stream.<Supplier<Optional<Mistake>>>of(
            this::commaInNumber,
            this::doubleArrow,
            this::misspeltKeyword,
            this::missingFirstLines,
            this::unclosedBracket,
            this::chainedComparison,
            this::trailingComma,
            this::confusedToken,
            this::reservedName,
            this::bareCalculation,
            this::columnPartOutOfOrder,
            this::forgottenClause,
            this::forgottenToken,
            this::spaceInName,
            this::surplusSymbol)
        .flatMap(slip -> slip.get().stream())
        .findFirst()
        .orElseGet(this::unexpected);
  }

  private Lexeme previous() {
    return tokens.get(index - 1);
  }

  /** The impasse and the token before it, which may have been taken for a name. */
  private Stream<Integer> suspects() {
    return Stream.of(index, index - 1).filter(i -> i >= impasse.origin() && i < tokens.size());
  }

  private Optional<Mistake> commaInNumber() {
    return IntStream.range(Math.max(impasse.origin(), index - 3), index)
        .boxed()
        .flatMap(i -> LiteralMistakes.commas(tokens.get(i), source.text()).stream())
        .filter(run -> found.offset() < run.end() || (found.is(",") && found.offset() == run.end()))
        .findFirst();
  }

  private Optional<Mistake> doubleArrow() {
    return suspects()
        .filter(i -> source.text().startsWith("=>", tokens.get(i).offset()))
        .findFirst()
        .map(
            i -> {
              String meant = trial.keywordsAt(i).contains(">=") ? ">=" : "->";
              int start = tokens.get(i).offset();
              return Mistake.between(
                      start,
                      start + 2,
                      "'=>' is not part of the language.",
                      "Write " + quoted(meant) + " instead.")
                  .replacedBy(meant);
            });
  }

  private Optional<Mistake> misspeltKeyword() {
    return suspects()
        .filter(i -> tokens.get(i).type() == Lexeme.Type.WORD)
        .flatMap(i -> misspelt(i).stream())
        .findFirst();
  }

  private Optional<Mistake> misspelt(int at) {
    Lexeme word = tokens.get(at);
    Set<String> possible = trial.keywordsAt(at);
    Optional<String> meant =
        Set.of("elif", "elsif", "elseif").contains(word.text())
            ? Optional.of("else if")
            : Spelling.nearest(
                word.text(), Keywords.all().stream().filter(possible::contains).toList());
    return meant
        .filter(keyword -> !word.is(keyword) && trial.mends(at, 1, keyword))
        .map(
            keyword ->
                Mistake.at(
                        word,
                        quoted(word.text()) + " is not a keyword here.",
                        "Did you mean " + quoted(keyword) + "?")
                    .replacedBy(keyword));
  }

  private Optional<Mistake> missingFirstLines() {
    if (tokens.isEmpty()) {
      return Optional.of(Mistake.between(0, 0, "The file holds no model.", impasse.sample()));
    }
    if (index == 0) {
      String line = "language " + LanguageVersion.CURRENT;
      return Optional.of(
          Mistake.at(
                  found,
                  "The file does not say which version of the language it is written in.",
                  "Start it with the line " + quoted(line) + ".")
              .fixedBy(
                  "Insert " + quoted(line),
                  new TextEdit(Tokenizer.startOf(source.text()), 0, line + source.lineEnd())));
    }
    return impasse.keywords().contains("model")
        ? Optional.of(
            Mistake.at(
                index < tokens.size() ? found : previous(),
                "The model has no name and version.",
                "Add a line like 'model Name version \"1.0\"' after the 'language' line."))
        : Optional.empty();
  }

  private Optional<Mistake> unclosedBracket() {
    return Brackets.unclosed(tokens, impasse)
        .map(
            opener -> {
              List<String> closers =
                  Stream.of(")", "]")
                      .filter(impasse.keywords()::contains)
                      .map(Mistake::quoted)
                      .toList();
              String closer =
                  closers.isEmpty()
                      ? quoted(Map.of("(", ")", "[", "]").getOrDefault(opener.text(), "}"))
                      : Words.either(closers);
              return Mistake.at(
                  opener,
                  "This " + quoted(opener.text()) + " is never closed.",
                  "Add the " + closer + " that closes it.");
            });
  }

  private Optional<Mistake> chainedComparison() {
    return COMPARISONS.contains(found.text()) && impasse.keywords().contains("and")
        ? Optional.of(
            Mistake.at(
                found,
                "Comparisons cannot be chained.",
                "Join two comparisons with 'and', as in 'a < b and b < c'."))
        : Optional.empty();
  }

  private Optional<Mistake> trailingComma() {
    return previous().is(",") && trial.mends(index - 1, 1, "")
        ? Optional.of(
            Mistake.at(previous(), "No item follows this comma.", "Remove the comma.")
                .replacedBy(""))
        : Optional.empty();
  }

  private Optional<Mistake> confusedToken() {
    List<String> meant =
        OFTEN_CONFUSED.getOrDefault(found.text(), List.of()).stream()
            .filter(other -> impasse.keywords().contains(other) && trial.mends(index, 1, other))
            .toList();
    if (meant.isEmpty()) {
      return Optional.empty();
    }
    String message =
        meant.get(0).equals("==")
            ? "'=' does not compare two values."
            : "Found " + quoted(found.text()) + " where " + quoted(meant.get(0)) + " belongs.";
    Mistake mistake = Mistake.at(found, message, "Write " + quoted(meant.get(0)) + " instead.");
    for (String other : meant) {
      mistake = mistake.replacedBy(other);
    }
    return Optional.of(mistake);
  }

  private Optional<Mistake> reservedName() {
    return suspects()
        .filter(i -> Keywords.isReserved(tokens.get(i).text()) && trial.mends(i, 1, "name"))
        .findFirst()
        .map(tokens::get)
        .map(
            word ->
                Mistake.at(
                    word,
                    quoted(word.text()) + " is a reserved word and cannot be a name.",
                    "Choose another name. A column can keep its header with 'as'."));
  }

  private Optional<Mistake> bareCalculation() {
    return Set.of("+", "-", "*", "/", "^").contains(found.text())
            && previous().type() != Lexeme.Type.SYMBOL
            && Set.of("weight", "->").contains(tokens.get(Math.max(0, index - 2)).text())
            && !endsLine()
        ? Optional.of(
            Mistake.at(
                found,
                "A calculation cannot stand directly after "
                    + quoted(tokens.get(index - 2).text())
                    + ".",
                "Put it in round brackets."))
        : Optional.empty();
  }

  // The keyword has been taken for the name of the next column.
  private Optional<Mistake> columnPartOutOfOrder() {
    return Set.of("in", "as", "missing", "with").contains(previous().text())
            && !source.startsLine(index - 1)
            && impasse.expected().equals(Set.of("':'"))
        ? Optional.of(
            Mistake.at(
                previous(),
                quoted(previous().text()) + " is repeated or out of order.",
                "After a column's type come 'in', 'as', 'missing' and 'with', in that order and"
                    + " once each."))
        : Optional.empty();
  }

  private Optional<Mistake> forgottenToken() {
    if (impasse.keywords().contains("let") && endsLine() && trial.mends(index, 0, "let")) {
      return Optional.of(
          Mistake.at(
                  found,
                  quoted(found.text()) + " is given a value without a keyword.",
                  "Write 'let' before it.")
              .fixedBy("Insert 'let'", new TextEdit(found.offset(), 0, "let ")));
    }
    List<String> missing =
        OFTEN_FORGOTTEN.stream()
            .filter(token -> impasse.keywords().contains(token) && trial.mends(index, 0, token))
            .toList();
    if (missing.isEmpty()) {
      return Optional.empty();
    }
    String either = Words.either(missing.stream().map(Mistake::quoted).toList());
    Mistake mistake =
        Mistake.at(
            endsLine() ? previous() : found,
            "Expected " + either + place(),
            "Insert " + either + " after " + quoted(previous().text()) + ".");
    for (String token : missing) {
      String spaced = token.equals(",") || token.equals(":") ? token : " " + token;
      mistake =
          mistake.fixedBy(
              "Insert " + quoted(token),
              new TextEdit(
                  previous().end(), 0, previous().end() == found.offset() ? spaced + " " : spaced));
    }
    return Optional.of(mistake);
  }

  private Optional<Mistake> forgottenClause() {
    if (impasse.keywords().contains("else") && trial.mends(index, 0, "else 0")) {
      return Optional.of(
          Mistake.at(
              unansweredIf(),
              "This 'if' has no 'else'.",
              "Add 'else' and the value for when the condition does not hold."));
    }
    return impasse.keywords().contains("weight") && trial.mends(index, 0, "weight 0")
        ? Optional.of(
            Mistake.at(
                previous(),
                "This term of the scorecard has no weight.",
                "Add its share of the score, such as 'weight 25%'."))
        : Optional.empty();
  }

  private Lexeme unansweredIf() {
    int at = index;
    for (int owed = 1; owed > 0; ) {
      at--;
      owed += tokens.get(at).is("else") ? 1 : tokens.get(at).is("if") ? -1 : 0;
    }
    return tokens.get(at);
  }

  private Optional<Mistake> spaceInName() {
    if (endsLine()
        || found.type() != Lexeme.Type.WORD
        || previous().type() != Lexeme.Type.WORD
        || !trial.mends(index - 1, 2, "name")) {
      return Optional.empty();
    }
    String joined = previous().text() + "_" + found.text();
    return Optional.of(
        Mistake.between(
                previous().offset(),
                found.end(),
                "Two names stand side by side.",
                "If they are one name, write "
                    + quoted(joined)
                    + ". Otherwise add what belongs between them.")
            .replacedBy(joined));
  }

  private Optional<Mistake> surplusSymbol() {
    return found.type() == Lexeme.Type.SYMBOL && trial.mends(index, 1, "")
        ? Optional.of(
            Mistake.at(found, quoted(found.text()) + " does not belong here.", "Remove it.")
                .replacedBy(""))
        : Optional.empty();
  }

  private Mistake unexpected() {
    if (impasse.expected().contains(Phrases.DECLARATION) && endsLine()) {
      return Mistake.at(
          found,
          quoted(found.text()) + " does not start a declaration.",
          "Start with "
              + Words.either(
                  Keywords.declarationStarts().stream()
                      .filter(keyword -> !keyword.equals("pd"))
                      .map(Mistake::quoted)
                      .toList())
              + ".");
    }
    List<String> expected =
        impasse.expected().stream()
            .filter(
                phrase -> !impasse.keywords().contains(".") || !ALWAYS_POSSIBLE.contains(phrase))
            .toList();
    // If the block could have ended here, the line above is whole and the fault lies with what
    // follows.
    return impasse.keywords().contains("}") && index < tokens.size()
        ? Mistake.at(
            found,
            "Expected " + Words.either(expected) + ", but found " + quoted(found.text()) + ".",
            impasse.sample())
        : Mistake.at(
            endsLine() ? previous() : found,
            "Expected " + Words.either(expected) + place(),
            impasse.sample());
  }

  /**
   * Whether the impasse is at the end of a line, where what is missing belongs to that line and not
   * to the next.
   */
  private boolean endsLine() {
    return index == tokens.size() || source.startsLine(index);
  }

  private String place() {
    return endsLine()
        ? " after " + quoted(previous().text()) + "."
        : ", but found " + quoted(found.text()) + ".";
  }
}
