package org.obligor.statistical.internal.maths;

import java.util.List;
import org.obligor.engine.method.MethodException;

/** How many obligors were observed, and how many of them defaulted. */
public record GradeCount(int obligors, int defaults) {
  public GradeCount {
    if (defaults < 0 || defaults > obligors) {
      throw new MethodException(defaults + " defaults cannot come from " + obligors + " obligors");
    }
  }

  /** For grades from best to worst: each together with all worse ones. */
  public static List<GradeCount> pooledWithWorse(List<GradeCount> grades) {
    GradeCount[] pooled = grades.toArray(GradeCount[]::new);
    for (int i = pooled.length - 2; i >= 0; i--) {
      pooled[i] = pooled[i].plus(pooled[i + 1]);
    }
    return List.of(pooled);
  }

  public GradeCount plus(GradeCount other) {
    return new GradeCount(obligors + other.obligors, defaults + other.defaults);
  }
}
