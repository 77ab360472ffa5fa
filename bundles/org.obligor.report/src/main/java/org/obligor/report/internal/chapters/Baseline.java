package org.obligor.report.internal.chapters;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.text.Words;
import org.obligor.report.internal.chapters.Sensitivity.Effect;

/**
 * The results of a run, against which shifted ones are measured.
 *
 * @param base the PDs, and then the grades if there are any
 * @param grades their names, best first
 */
record Baseline(List<Column> base, List<String> grades) {
  Effect effect(List<Column> shifted) {
    double[] before = base.get(0).numbers();
    double[] after = shifted.get(0).numbers();
    int compared = 0;
    int better = 0;
    int worse = 0;
    double largest = 0;
    for (int row = 0; row < before.length; row++) {
      if (!Double.isNaN(before[row] + after[row])) {
        compared++;
        largest = Math.max(largest, Math.abs(after[row] - before[row]));
        int move =
            grades.isEmpty()
                ? 0
                : grades.indexOf(shifted.get(1).spell(row))
                    - grades.indexOf(base.get(1).spell(row));
        better += move < 0 ? 1 : 0;
        worse += move > 0 ? 1 : 0;
      }
    }
    return new Effect(
        compared,
        better,
        worse,
        Arrays.stream(after).filter(pd -> !Double.isNaN(pd)).average().orElse(Double.NaN),
        largest,
        scored(before) - compared,
        scored(after) - compared);
  }

  private static int scored(double[] pds) {
    return (int) Arrays.stream(pds).filter(pd -> !Double.isNaN(pd)).count();
  }

  String losses(Effect effect, List<Column> shifted) {
    String lost =
        IntStream.range(0, base.get(0).numbers().length)
            .filter(base.get(0)::has)
            .mapToObj(shifted.get(0)::cause)
            .filter(Objects::nonNull)
            .findFirst()
            .map(
                cause ->
                    "No PD for "
                        + Words.count(effect.lost(), "more row")
                        + "; in the first, "
                        + cause.message()
                        + ".")
            .orElse("");
    return (lost
            + (effect.gained() > 0
                ? " A PD for " + Words.count(effect.gained(), "more row") + "."
                : ""))
        .strip();
  }
}
