package org.obligor.workflow.internal;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link ParameterSweep} varies, and for whom.
 *
 * @param from as {@code --set} would spell it
 * @param steps there is one more value than steps
 * @param scenario null for the base
 * @param obligor a key, perhaps with further keys and the period after spaces; null for all rows
 */
public record SweepRequest(
    String parameter,
    String from,
    String to,
    int steps,
    @Nullable String scenario,
    @Nullable String obligor) {
  private static final int MOST_STEPS = 1000;

  public SweepRequest {
    if (steps < 1 || steps > MOST_STEPS) {
      throw new UsageException("A sweep has from 1 to " + MOST_STEPS + " steps.");
    }
  }

  /** Whether the values are shown as percentages. */
  boolean inPercent() {
    return Stream.of(from, to).anyMatch(end -> end.endsWith("%") || end.endsWith("bp"));
  }
}
