package org.obligor.workflow.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.time.LocalDate;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.text.Sha256;

/**
 * The fields with which every stored file starts: its format, and what went into it. No time, host
 * or absolute path.
 */
final class Provenance {
  static final int FORMAT_VERSION = 1;

  private Provenance() {}

  static Map<String, @Nullable Object> of(String format, Scoring scoring) {
    Run run = scoring.run();
    Plan plan = run.plan();
    Map<String, @Nullable Object> set = new TreeMap<>();
    plan.values(Named.Role.PARAMETER).stream()
        .filter(parameter -> scoring.request().parameters().containsKey(parameter.name()))
        .forEach(parameter -> set.put(parameter.name(), Json.cell(run.single(parameter))));
    return Json.object(
        "format", format,
        "format_version", FORMAT_VERSION,
        "tool", Json.object("name", Tool.NAME, "version", Tool.VERSION),
        "model",
            Json.object(
                "name",
                plan.name(),
                "version",
                plan.version(),
                "file",
                name(scoring.model().file()),
                "sha256",
                scoring.model().sha256()),
        "inputs",
            scoring.inputs().stream()
                .map(
                    input ->
                        Json.object(
                            "table",
                            input.table(),
                            "file",
                            name(input.file()),
                            "sha256",
                            input.sha256(),
                            "rows",
                            input.rows()))
                .toList(),
        "parameters_set", set,
        "valuation", run.valuation().map(LocalDate::toString).orElse(null));
  }

  /** Without a fit file, the digest is that of the file which fitting on these inputs writes. */
  static Map<String, @Nullable Object> ofFit(Scoring scoring) {
    FitFile stored = scoring.stored();
    if (stored != null) {
      return Json.object(
          "source",
          "file",
          "file",
          name(stored.file()),
          "sha256",
          stored.sha256(),
          "parameters_set",
          stored.settings());
    }
    MessageDigest digest = Sha256.start();
    try {
      FitWriter.write(scoring, new DigestOutputStream(OutputStream.nullOutputStream(), digest));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Json.object("source", "data", "file", null, "sha256", Sha256.finish(digest));
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }
}
