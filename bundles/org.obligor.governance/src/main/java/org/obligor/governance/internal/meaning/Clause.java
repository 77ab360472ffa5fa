package org.obligor.governance.internal.meaning;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One thing that a model says, made of smaller ones.
 *
 * @param key what it is among its neighbours, in canonical form; the first word is its kind
 * @param value what it says besides its parts, in canonical form
 * @param label the key for people
 * @param shown all of it for people, as the model writes it
 * @param line in the model, or 0
 * @param doc the Markdown that describes it
 * @param ordered whether the order of the parts has a meaning
 */
public record Clause(
    String key,
    String value,
    String label,
    String shown,
    int line,
    String doc,
    boolean ordered,
    List<Clause> parts) {
  // No name of the language starts so.
  private static final String PROSE = "# ";

  /** Prose that belongs to no declaration. */
  static Clause prose(String key, String label, String markdown) {
    return new Clause(PROSE + key, "", label, "", 0, markdown, false, List.of());
  }

  /** Whether it is only prose, and so no part of the meaning. */
  public boolean isProse() {
    return key.startsWith(PROSE);
  }

  /** One that people read as it is. */
  static Clause of(String key, String value) {
    return new Clause(key, value, key, value, 0, "", false, List.of());
  }

  static Clause of(String key, List<Clause> parts) {
    return of(key, "").with(parts);
  }

  Clause with(List<Clause> some) {
    return new Clause(key, value, label, shown, line, doc, false, some);
  }

  Clause inOrder() {
    return new Clause(key, value, label, shown, line, doc, true, parts);
  }

  Clause labelled(String words) {
    return new Clause(key, value, words, shown, line, doc, ordered, parts);
  }

  Clause shownAs(String text) {
    return new Clause(key, value, label, text, line, doc, ordered, parts);
  }

  Clause at(int number, String markdown) {
    return new Clause(key, value, label, shown, number, markdown, ordered, parts);
  }

  public String kind() {
    return key.split(" ", 2)[0];
  }

  /** The key without the kind. */
  public String name() {
    return key.substring(kind().length()).strip();
  }

  /** Sign-offs hold digests of this text, so it must never change. */
  public String canonical() {
    return key + body();
  }

  /** The canonical form without the key. */
  public String body() {
    Stream<String> all = parts.stream().filter(part -> !part.isProse()).map(Clause::canonical);
    return (value.isEmpty() ? "" : " = " + value)
        + (parts.isEmpty()
            ? ""
            : (ordered ? all : all.sorted()).collect(Collectors.joining("; ", " {", "}")));
  }

  /** The doc without its line breaks and margins. */
  public String words() {
    return words(doc);
  }

  static String words(String markdown) {
    return markdown.strip().replaceAll("\\s+", " ");
  }

  /** Each doc within, after the keys that lead to it. */
  Stream<String> prose() {
    return prose(key);
  }

  private Stream<String> prose(String name) {
    Map<String, Long> namesakes =
        parts.stream().collect(Collectors.groupingBy(Clause::key, Collectors.counting()));
    // Where a key does not say which part a doc describes, all of the part does.
    return Stream.concat(
        doc.isBlank() && !isProse() ? Stream.empty() : Stream.of(name + ": " + words()),
        parts.stream()
            .flatMap(
                part ->
                    part.prose(
                        namesakes.getOrDefault(part.key, 0L) > 1 ? part.canonical() : part.key))
            .map(inner -> name + " / " + inner));
  }
}
