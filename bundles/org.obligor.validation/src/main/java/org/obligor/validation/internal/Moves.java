package org.obligor.validation.internal;

import java.util.HashMap;
import java.util.Map;
import org.obligor.engine.method.Evidence;
import org.obligor.validation.internal.maths.Migration;

/** Counts, by grade, what became of each period's obligors by the next. */
final class Moves {
  private record Place(String obligor, int period) {}

  private final int[][] counts;
  private final int[] defaulted;
  private final int[] left;

  /** Follows the rows of the period {@code first} and later ones. */
  Moves(Evidence run, double[] outcomes, Grouping grades, Grouping periods, int first) {
    counts = new int[grades.size()][grades.size()];
    defaulted = new int[grades.size()];
    left = new int[grades.size()];
    String[] obligors = run.obligors();
    Map<Place, Integer> later = new HashMap<>();
    for (int row = 0; row < obligors.length; row++) {
      if (periods.of(row) > first) {
        later.put(new Place(obligors[row], periods.of(row)), grades.of(row));
      }
    }
    for (int row = 0; row < obligors.length; row++) {
      if (periods.of(row) < first || periods.of(row) == periods.size() - 1) {
        continue;
      }
      Integer next = later.get(new Place(obligors[row], periods.of(row) + 1));
      if (outcomes[row] == 1) {
        defaulted[grades.of(row)]++;
      } else if (next == null) {
        left[grades.of(row)]++;
      } else {
        counts[grades.of(row)][next]++;
      }
    }
  }

  Migration matrix() {
    return new Migration(counts);
  }

  int defaulted(int grade) {
    return defaulted[grade];
  }

  int left(int grade) {
    return left[grade];
  }
}
