package org.obligor.export.internal;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A format cannot hold a model, and nothing was written. The message has one line for each step.
 */
public final class ExportException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final List<Refusal> refusals;

  ExportException(Path model, Format format, Collection<Refusal> refusals) {
    super(
        inOrder(refusals).stream()
            .map(
                refusal ->
                    "%s%s: error: %s cannot be exported as %s: %s."
                        .formatted(
                            model,
                            refusal.line() > 0 ? ":" + refusal.line() : "",
                            refusal.step(),
                            format,
                            refusal.reason()))
            .collect(Collectors.joining("\n")));
    this.refusals = inOrder(refusals);
  }

  private static List<Refusal> inOrder(Collection<Refusal> refusals) {
    return refusals.stream().distinct().sorted(Comparator.comparingInt(Refusal::line)).toList();
  }

  /** In the order of the model's text. */
  public List<Refusal> refusals() {
    return refusals;
  }
}
