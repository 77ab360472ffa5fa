package org.obligor.statistical.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Parameters;
import org.obligor.statistical.internal.maths.GradeCount;
import org.obligor.statistical.internal.maths.PlutoTasche;

/** What {@code pluto_tasche} learns: the obligors and defaults of each grade, best first. */
record GradeHistory(List<String> grades, List<GradeCount> counts) {
  private static final String GRADES = "grades";
  private static final String OBLIGORS = "obligors";
  private static final String DEFAULTS = "defaults";

  GradeHistory {
    if (Set.copyOf(grades).size() < grades.size()) {
      throw new MethodException("a grade is listed twice in the order");
    }
    if (counts.stream().allMatch(count -> count.obligors() == 0)) {
      throw new MethodException("no row has both a grade and an outcome");
    }
  }

  /** Rows without a grade or an outcome are left out, but no default is. */
  static GradeHistory count(List<String> order, @Nullable String[] grades, double[] outcomes) {
    List<GradeCount> counts =
        new ArrayList<>(Collections.nCopies(order.size(), new GradeCount(0, 0)));
    for (int row = 0; row < outcomes.length; row++) {
      String grade = grades[row];
      if (grade == null && outcomes[row] == 1) {
        throw new MethodException(
            "an obligor that defaulted has no grade, and leaving it out would lower the bounds;"
                + " grade it, or exclude it");
      }
      if (grade != null && !Double.isNaN(outcomes[row])) {
        int place = place(order, grade);
        counts.set(place, counts.get(place).plus(new GradeCount(1, (int) outcomes[row])));
      }
    }
    return new GradeHistory(order, counts);
  }

  static int place(List<String> order, String grade) {
    int place = order.indexOf(grade);
    if (place < 0) {
      throw new MethodException(
          "the grade \"" + grade + "\" is not in the order " + String.join(", ", order));
    }
    return place;
  }

  static GradeHistory read(Parameters fitted) {
    List<String> grades = fitted.texts(GRADES);
    int[] obligors = counts(fitted, OBLIGORS, grades.size());
    int[] defaults = counts(fitted, DEFAULTS, grades.size());
    return new GradeHistory(
        grades,
        IntStream.range(0, grades.size())
            .mapToObj(i -> new GradeCount(obligors[i], defaults[i]))
            .toList());
  }

  private static int[] counts(Parameters fitted, String name, int grades) {
    double[] counts = fitted.numbers(name);
    Stored.require(
        counts.length == grades
            && Arrays.stream(counts).allMatch(count -> count >= 0 && count == Math.rint(count))
            && Arrays.stream(counts).sum() <= Integer.MAX_VALUE,
        name,
        "one count for each grade");
    return Arrays.stream(counts).mapToInt(count -> (int) count).toArray();
  }

  Parameters parameters() {
    return Parameters.NONE
        .with(GRADES, grades)
        .with(OBLIGORS, counts.stream().mapToDouble(GradeCount::obligors).toArray())
        .with(DEFAULTS, counts.stream().mapToDouble(GradeCount::defaults).toArray());
  }

  double[] bounds(PlutoTasche rule) {
    return GradeCount.pooledWithWorse(counts).stream().mapToDouble(rule::upperBound).toArray();
  }
}
