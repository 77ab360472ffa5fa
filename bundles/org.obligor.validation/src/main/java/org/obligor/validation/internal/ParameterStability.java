package org.obligor.validation.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.obligor.engine.method.Evidence.Refit;
import org.obligor.engine.method.Exhibit.Heading;
import org.obligor.engine.method.Exhibit.Table;
import org.obligor.engine.method.Findings;
import org.obligor.engine.method.Parameters;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;

/** How the single numbers that a model learns vary from one refit to the next. */
final class ParameterStability {
  static final Result SIGN_CHANGES =
      Result.number(
          "sign_changes",
          Range.NOT_NEGATIVE,
          "How many fitted numbers are positive in one fit and negative in another; missing unless"
              + " two fits have a single number to compare.");

  private record Name(String step, String parameter) {}

  private ParameterStability() {}

  static void report(List<Refit> refits, Findings findings) {
    List<List<Object>> rows = new ArrayList<>();
    int compared = 0;
    int changed = 0;
    for (Map.Entry<Name, DoubleStream.Builder> entry : numbers(refits).entrySet()) {
      double[] values = entry.getValue().build().toArray();
      if (values.length < 2) {
        continue;
      }
      double lowest = StatUtils.min(values);
      double highest = StatUtils.max(values);
      boolean changesSign = lowest < 0 && highest > 0;
      compared++;
      changed += changesSign ? 1 : 0;
      if (lowest < highest || values.length < refits.size()) {
        rows.add(
            List.of(
                entry.getKey().step(),
                entry.getKey().parameter(),
                values.length,
                StatUtils.mean(values),
                Math.sqrt(StatUtils.variance(values)),
                changesSign ? "changes" : ""));
      }
    }
    if (compared > 0) {
      findings.set(SIGN_CHANGES, changed);
    }
    if (!rows.isEmpty()) {
      // A parameter that only a later fit has still belongs with its step.
      List<Object> steps = rows.stream().map(row -> row.get(0)).distinct().toList();
      rows.sort(Comparator.comparingInt(row -> steps.indexOf(row.get(0))));
      findings.show(
          new Table(
              "Parameters that vary between the fits",
              List.of(
                  Heading.text("Step"),
                  Heading.text("Parameter"),
                  Heading.count("Fits"),
                  Heading.number("Mean"),
                  Heading.number("Standard deviation"),
                  Heading.text("Sign")),
              rows));
    }
  }

  private static Map<Name, DoubleStream.Builder> numbers(List<Refit> refits) {
    Map<Name, DoubleStream.Builder> numbers = new LinkedHashMap<>();
    for (Refit refit : refits) {
      for (Map.Entry<String, Parameters> step : refit.steps().entrySet()) {
        for (String name : step.getValue().names()) {
          if (step.getValue().value(name) instanceof Double value && !value.isNaN()) {
            numbers
                .computeIfAbsent(new Name(step.getKey(), name), unseen -> DoubleStream.builder())
                .add(value);
          }
        }
      }
    }
    return numbers;
  }
}
