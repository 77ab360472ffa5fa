package org.obligor.structural.internal.climate;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Shape;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.Evidence;
import org.obligor.engine.method.Findings;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.MethodException;

/** Some rows of a run, and figures on them that do not depend on their order. */
final class Holdings {
  static final Argument BY =
      Argument.of(
              "by", Kind.TEXT, Shape.VALUE, "Adds the figures by this text, such as the industry.")
          .with(Trait.OPTIONAL);

  private final int[] rows;

  private Holdings(IntStream rows) {
    this.rows = rows.toArray();
  }

  /** Those of the latest period, since a sum over a panel would count an obligor many times. */
  static Holdings latest(Evidence run, Findings findings) {
    List<String> names = run.periodNames();
    int[] periods = run.periods();
    Holdings latest =
        new Holdings(
            IntStream.range(0, run.size()).filter(row -> periods[row] == names.size() - 1));
    if (names.size() > 1) {
      findings.warn(
          "only the latest period, %s, counts: %s of %s rows"
              .formatted(names.get(names.size() - 1), latest.size(), run.size()));
    }
    return latest;
  }

  /** By name; empty if the call asks for no groups. */
  Map<String, Holdings> groups(Evidence run) {
    Map<String, Holdings> groups = new TreeMap<>();
    if (run.has(BY)) {
      @Nullable String[] names = run.texts(BY);
      Arrays.stream(rows)
          .boxed()
          .collect(
              Collectors.groupingBy(row -> Objects.requireNonNullElse(names[row], "(missing)")))
          .forEach(
              (name, members) ->
                  groups.put(name, new Holdings(members.stream().mapToInt(row -> row))));
    }
    return groups;
  }

  /** The values of an argument that none of these rows may lack: it could be the largest. */
  double[] complete(Evidence run, Argument argument) {
    double[] values = run.numbers(argument);
    int gaps = where(row -> Double.isNaN(values[row])).size();
    if (gaps > 0) {
      throw new MethodException(
          "the %s is missing or not %s in %s of %s rows"
              .formatted(argument.name(), argument.validInWords(), gaps, size()));
    }
    return values;
  }

  int size() {
    return rows.length;
  }

  Holdings where(IntPredicate condition) {
    return new Holdings(Arrays.stream(rows).filter(condition));
  }

  double sum(IntToDoubleFunction value) {
    return Arrays.stream(sorted(value)).sum();
  }

  double mean(IntToDoubleFunction value) {
    return sum(value) / size();
  }

  /** NaN if the weights are all 0. */
  double mean(IntToDoubleFunction value, double[] weights) {
    return sum(row -> weights[row] * value.applyAsDouble(row)) / sum(row -> weights[row]);
  }

  /** Interpolated between neighbours, as in a spreadsheet. The levels are above 0, up to 100. */
  double[] percentiles(IntToDoubleFunction value, double... levels) {
    Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    percentile.setData(sorted(value));
    return Arrays.stream(levels).map(percentile::evaluate).toArray();
  }

  double maximum(IntToDoubleFunction value) {
    return Arrays.stream(rows).mapToDouble(value).max().orElse(Double.NaN);
  }

  private double[] sorted(IntToDoubleFunction value) {
    return Arrays.stream(rows).mapToDouble(value).sorted().toArray();
  }
}
