package org.obligor.language.internal.syntax;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.obligor.engine.internal.text.Words;
import org.obligor.language.internal.Diagnostic;

/**
 * Reads the first line of a model before anything else, since the rest may follow rules not known
 * here.
 */
final class LanguageVersion {
  static final int CURRENT = 1;

  private LanguageVersion() {}

  /** The one thing to say about a model in a later version of the language. */
  static Optional<Diagnostic> refusal(SourceText source) {
    List<Lexeme> tokens = source.tokens();
    if (tokens.size() < 2 || !tokens.get(0).is("language") || !isLater(tokens.get(1).text())) {
      return Optional.empty();
    }
    Lexeme version = tokens.get(1);
    return Optional.of(
        new Diagnostic(
            Diagnostic.Severity.ERROR,
            "language-version",
            source.locate(version.offset(), version.end()),
            "This model is written in language "
                + Words.oneLine(version.text())
                + ", but this release of Obligor reads only language "
                + CURRENT
                + ".",
            "Open it with a later release of Obligor.",
            List.of()));
  }

  /** A version that never existed, in a model that is otherwise well formed. */
  static Optional<Mistake> unknown(SourceText source) {
    String current = String.valueOf(CURRENT);
    return Optional.of(source.tokens().get(1))
        .filter(version -> !version.is(current))
        .map(
            version ->
                Mistake.at(
                        version,
                        "There is no language " + Words.oneLine(version.text()) + ".",
                        "Write 'language " + current + "'.")
                    .replacedBy(current));
  }

  private static boolean isLater(String version) {
    return version.matches("\\d+(\\.\\d+)?")
        && new BigDecimal(version).compareTo(BigDecimal.valueOf(CURRENT)) > 0;
  }
}
