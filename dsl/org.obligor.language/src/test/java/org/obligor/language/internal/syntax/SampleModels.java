package org.obligor.language.internal.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;

/** Models without syntax errors, in canonical layout. Between them they use every construct. */
public final class SampleModels {
  /** Two lines, so that what follows starts on line 3. */
  public static final String HEADER = "language 1\nmodel M version \"1\"\n";

  private SampleModels() {}

  public static List<String> all() {
    return Stream.of(
            "bankruptcies",
            "climate",
            "corners",
            "garch",
            "merton",
            "statements",
            "utilities",
            "waterfall")
        .map(SampleModels::named)
        .toList();
  }

  public static String named(String name) {
    return resource("/models/" + name + ".pdm");
  }

  static String resource(String path) {
    try (InputStream file = SampleModels.class.getResourceAsStream(path)) {
      return new String(file.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
