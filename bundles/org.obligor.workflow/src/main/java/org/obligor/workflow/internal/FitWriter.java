package org.obligor.workflow.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.method.Parameters;

/** Writes a fit file, which {@link FitFile} reads. */
final class FitWriter {
  private FitWriter() {}

  static void write(Scoring scoring, OutputStream out) throws IOException {
    Map<String, @Nullable Object> file = Provenance.of(FitFile.FORMAT, scoring);
    file.put(
        "steps",
        scoring.run().fit().steps().stream()
            .map(
                step ->
                    Json.object(
                        "call",
                        step.label(),
                        "method",
                        step.method(),
                        "segment",
                        step.segment(),
                        "fingerprint",
                        step.fingerprint(),
                        "rows",
                        step.rows(),
                        "failure",
                        step.failure(),
                        "parameters",
                        parameters(step.parameters())))
            .toList());
    Json.write(file, out);
  }

  // Each value says its type, since NaN and the infinities are stored as texts.
  private static Map<String, Object> parameters(Parameters parameters) {
    Map<String, Object> all = new LinkedHashMap<>();
    for (String name : parameters.names()) {
      Object value = parameters.value(name);
      all.put(
          name,
          value instanceof String[] texts
              ? Map.of("texts", List.of(texts))
              : Map.of(
                  value instanceof double[]
                      ? "numbers"
                      : value instanceof Double ? "number" : "text",
                  value));
    }
    return all;
  }
}
