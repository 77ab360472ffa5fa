package org.obligor.governance.internal.diff;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.obligor.language.internal.compile.Governance;

/** Whether a change is material, by the thresholds of both versions: none can loosen its own. */
public record Classification(Verdict verdict, List<Test> tests) {
  /** The class of a change. */
  public enum Verdict {
    UNCHANGED("Nothing has changed but layout."),
    NOT_MATERIAL("The change is not material."),
    MATERIAL("The change is material."),
    UNCLASSED("The change is not classed: neither version has a 'material when'."),
    NOT_RUN("The change is not classed: the versions were not run.");

    private final String sentence;

    Verdict(String sentence) {
      this.sentence = sentence;
    }

    public String sentence() {
      return sentence;
    }

    public boolean mayBeMaterial() {
      return this != UNCHANGED && this != NOT_MATERIAL;
    }
  }

  /** A threshold and what was measured. */
  public record Test(Governance.Threshold threshold, double value) {
    public boolean isMaterial() {
      return threshold.isPassedBy(value);
    }
  }

  static Classification of(boolean changed, List<Governance> versions, @Nullable Impact impact) {
    if (!changed || impact == null) {
      return new Classification(changed ? Verdict.NOT_RUN : Verdict.UNCHANGED, List.of());
    }
    Map<List<Object>, Test> tests = new LinkedHashMap<>();
    versions.stream()
        .flatMap(version -> version.thresholds().stream())
        .forEach(
            threshold ->
                tests.computeIfAbsent(
                    List.of(threshold.measure(), threshold.limit(), threshold.inclusive()),
                    same -> new Test(threshold, impact.measure(threshold.measure()))));
    Verdict verdict =
        tests.isEmpty()
            ? Verdict.UNCLASSED
            : tests.values().stream().anyMatch(Test::isMaterial)
                ? Verdict.MATERIAL
                : Verdict.NOT_MATERIAL;
    return new Classification(verdict, List.copyOf(tests.values()));
  }
}
