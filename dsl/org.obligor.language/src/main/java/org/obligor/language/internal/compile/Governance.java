package org.obligor.language.internal.compile;

import java.util.List;
import org.obligor.engine.internal.text.Numbers;

/** Who must approve a model, and when a change of it is material. */
public record Governance(List<String> roles, List<Threshold> thresholds) {
  static final List<String> DEFAULT_ROLES = List.of("developer", "validator");

  /**
   * One "material when".
   *
   * @param text the condition as written
   */
  public record Threshold(ChangeMeasure measure, double limit, boolean inclusive, String text) {
    /** In doubt a change is material, so a measure without a value passes every threshold. */
    public boolean isPassedBy(double value) {
      double rounded = Numbers.atEdgePrecision(value);
      return rounded == limit ? inclusive : !(measure.falls() ? rounded > limit : rounded < limit);
    }
  }
}
