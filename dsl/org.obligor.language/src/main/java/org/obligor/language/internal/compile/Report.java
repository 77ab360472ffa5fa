package org.obligor.language.internal.compile;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.obligor.engine.internal.text.Spelling;
import org.obligor.engine.internal.text.Words;
import org.obligor.language.internal.Diagnostic;
import org.obligor.language.internal.Fix;
import org.obligor.language.internal.Location;
import org.obligor.language.internal.TextEdit;
import org.obligor.language.internal.syntax.Literals;

/** Collects diagnostics: at most one per place, code and message. */
final class Report {
  private final Map<List<Object>, Diagnostic> found;
  private final String circumstance;

  Report() {
    this(new LinkedHashMap<>(), "");
  }

  private Report(Map<List<Object>, Diagnostic> found, String circumstance) {
    this.found = found;
    this.circumstance = circumstance;
  }

  /**
   * A view that starts each message with words like "In the scenario X", and skips what is already
   * known.
   */
  Report under(String words) {
    return new Report(found, words);
  }

  /** Gives an exception for callers that cannot go on. */
  Broken add(Code code, Location place, String message, String remedy, List<Fix> fixes) {
    if (circumstance.isEmpty()) {
      found.putIfAbsent(
          List.of(code, place, message),
          new Diagnostic(code.severity(), code.slug(), place, message, remedy, fixes));
    } else if (found.values().stream()
        .noneMatch(known -> known.code().equals(code.slug()) && known.location().equals(place))) {
      found.put(
          List.of(code, place, message),
          new Diagnostic(
              code.severity(),
              code.slug(),
              place,
              circumstance + ": " + message,
              remedy,
              List.of()));
    }
    return new Broken();
  }

  Broken add(Code code, Location place, String message, String remedy) {
    return add(code, place, message, remedy, List.of());
  }

  /**
   * For a word that is none of the candidates: offers the nearest one, or else the other advice.
   */
  Broken misspelt(
      Code code,
      Location place,
      String message,
      String word,
      Collection<String> candidates,
      String otherwise) {
    return misspelt(code, place, message, Spelling.nearest(word, candidates), otherwise);
  }

  /** The same for a text in quotes. */
  Broken misspeltText(
      Code code, Location place, String message, String text, List<String> choices) {
    return misspelt(
        code,
        place,
        message,
        Spelling.nearest(text, choices).map(Literals::quote),
        "Use " + Words.either(choices.stream().map(Words::quoted).toList()) + ".");
  }

  private Broken misspelt(
      Code code, Location place, String message, Optional<String> nearest, String otherwise) {
    Optional<String> shown = nearest.map(word -> word.startsWith("\"") ? word : "'" + word + "'");
    return add(
        code,
        place,
        message,
        shown.map(word -> "Did you mean " + word + "?").orElse(otherwise),
        nearest.map(word -> replacement("Change to " + shown.orElseThrow(), place, word)).stream()
            .toList());
  }

  static Fix replacement(String title, Location place, String text) {
    return new Fix(title, List.of(new TextEdit(place.offset(), place.length(), text)));
  }

  boolean hasErrors() {
    return found.values().stream()
        .anyMatch(diagnostic -> diagnostic.severity() == Diagnostic.Severity.ERROR);
  }

  /** In the order of the text. */
  List<Diagnostic> diagnostics() {
    return found.values().stream()
        .sorted(Comparator.comparingInt(diagnostic -> diagnostic.location().offset()))
        .toList();
  }
}
