package org.obligor.workflow.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** This release of Obligor. */
public final class Tool {
  public static final String NAME = "Obligor";
  public static final String VERSION = version();

  private Tool() {}

  private static String version() {
    try (InputStream in = requireNonNull(Tool.class.getResourceAsStream("version.txt"))) {
      return new String(in.readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
