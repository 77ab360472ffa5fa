package org.obligor.language.internal.compile;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What "material when" can measure, with two versions of a model run on one portfolio. */
public enum ChangeMeasure {
  MEAN_PD_CHANGE("The rise or fall of the mean PD, as a share of the old mean."),
  LARGEST_PD_CHANGE("The largest difference, either way, between an obligor's two PDs."),
  REGRADED("The share of obligors whose grade changes."),
  RANK_CORRELATION("Spearman's correlation of the old and new PDs."),
  COVERAGE_CHANGE("The share of obligors that have a PD under one version only.");

  private final String meaning;

  ChangeMeasure(String meaning) {
    this.meaning = meaning;
  }

  public static Optional<ChangeMeasure> named(String word) {
    return Arrays.stream(values()).filter(measure -> measure.word().equals(word)).findFirst();
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String meaning() {
    return meaning;
  }

  /** Whether a larger change gives a lower value. */
  public boolean falls() {
    return this == RANK_CORRELATION;
  }
}
