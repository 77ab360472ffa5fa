package org.obligor.validation.internal;

import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.Evidence;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;
import org.obligor.validation.internal.maths.Ranks;

/** Named values per row: those that a call lists, or else the model's ratios. */
record Factors(List<String> names, List<double[]> columns) {
  static final Argument VALUES =
      Argument.list("values", "What to compare; the model's ratios if left out.")
          .within(Range.ALL)
          .with(Trait.OPTIONAL);

  static Factors of(Evidence run, int fewest) {
    Factors factors;
    if (run.has(VALUES)) {
      factors = new Factors(run.labels(VALUES), run.lists(VALUES));
    } else {
      Map<String, double[]> ratios = run.ratios();
      factors = new Factors(List.copyOf(ratios.keySet()), List.copyOf(ratios.values()));
    }
    if (factors.size() < fewest) {
      throw new MethodException(
          run.has(VALUES)
              ? "it needs at least " + Phrases.count(fewest, "value")
              : "it needs %s, and the model has %s"
                  .formatted(Phrases.count(fewest, "ratio"), factors.size()));
    }
    return factors;
  }

  int size() {
    return names.size();
  }

  /** Spearman's, of every pair. */
  double[][] rankCorrelations() {
    List<Ranks> ranks = columns.stream().map(Ranks::of).toList();
    double[][] matrix = new double[size()][size()];
    for (int i = 0; i < size(); i++) {
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = ranks.get(i).spearman(ranks.get(j));
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }

  /** The names of the factors that pass the test, joined for a message. */
  String named(IntPredicate test) {
    return IntStream.range(0, size())
        .filter(test)
        .mapToObj(names::get)
        .collect(Collectors.joining(", "));
  }
}
