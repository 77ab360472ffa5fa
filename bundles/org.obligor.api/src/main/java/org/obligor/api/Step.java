package org.obligor.api;

import java.util.List;
import java.util.stream.Collectors;
import org.obligor.engine.internal.account.Explanation;

/**
 * A heading or a value in an explanation, with the values that it is made of. It is meant for
 * people, and later releases may word it otherwise: compute with {@link ResultRow#number}.
 */
public final class Step {
  private final String name;
  private final String value;
  private final String note;
  private final int line;
  private final List<Step> parts;

  Step(Explanation.Section section) {
    this(section.title(), "", "", 0, section.entries());
  }

  private Step(String name, String value, String note, int line, List<Explanation.Entry> entries) {
    this.name = name;
    this.value = value;
    this.note = note;
    this.line = line;
    parts =
        entries.stream()
            .map(
                part ->
                    new Step(
                        part.name(), part.value(), part.note(), part.origin().line(), part.parts()))
            .toList();
  }

  /** As the model has it, or the words of a heading. */
  public String name() {
    return name;
  }

  /** Rounded for reading; "" for a heading. */
  public String value() {
    return value;
  }

  /** How the value came about, or why there is none; may be "". */
  public String note() {
    return note;
  }

  /** In the model, from 1; 0 if it has none. */
  public int line() {
    return line;
  }

  /** What stands below it. */
  public List<Step> parts() {
    return parts;
  }

  /** One line for the step, and indented ones for its parts. */
  @Override
  public String toString() {
    return name
        + (value.isEmpty() ? "" : " = " + value)
        + (note.isEmpty() ? "" : " (" + note + ")")
        + parts.stream()
            .flatMap(part -> part.toString().lines())
            .map(part -> "\n  " + part)
            .collect(Collectors.joining());
  }
}
