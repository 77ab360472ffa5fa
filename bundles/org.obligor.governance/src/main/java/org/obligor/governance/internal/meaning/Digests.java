package org.obligor.governance.internal.meaning;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.Stream;
import org.obligor.engine.internal.text.Sha256;

/** The SHA-256 of each part of a model's {@link Contents}, in canonical form. */
public record Digests(String meaning, String tables, String prose, String fit) {
  /** The version of the canonical form. */
  public static final int FORM = 1;

  /** For a part that the model does not have. */
  public static final String NONE = "none";

  /** One digest for all four. */
  public String whole() {
    return Sha256.of(String.join(" ", meaning, tables, prose, fit).getBytes(UTF_8));
  }

  /** The parts that differ, in words. */
  public List<String> differences(Digests other) {
    return Stream.of(
            meaning.equals(other.meaning) ? "" : "its meaning",
            tables.equals(other.tables) ? "" : "its tables",
            prose.equals(other.prose) ? "" : "its prose",
            fit.equals(other.fit) ? "" : "its fit")
        .filter(part -> !part.isEmpty())
        .toList();
  }
}
