package org.obligor.structural.internal.climate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Shape;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Estimator;
import org.obligor.engine.method.Exhibit;
import org.obligor.engine.method.Exhibit.Heading;
import org.obligor.engine.method.Exhibit.Table;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Parameters;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.RowFunction;
import org.obligor.engine.method.Sample;
import org.osgi.service.component.annotations.Component;

/** {@code deviation}: the standard deviation of a value in the obligor's group. */
@Component(service = Method.class)
public final class DeviationMethod implements Estimator {
  private static final String GROUPS = "groups";
  private static final String DEVIATIONS = "deviations";
  private static final String MEANS = "means";
  private static final String COUNTS = "counts";

  private static final Argument VALUE = Argument.number("value", "What varies within a group.");
  private static final Argument BY =
      Argument.of(
              "by",
              Kind.TEXT,
              Shape.VALUE,
              "The group, such as the industry. Left out, all rows are one group.")
          .orElse("(all)");

  private static final Result DEVIATION =
      Result.number("deviation", Range.NOT_NEGATIVE, "The standard deviation in the group.");
  private static final Result MEAN = Result.number("mean", "The mean in the group.");
  private static final Result COUNT =
      Result.number("count", Range.POSITIVE, "How many values the group had.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "deviation",
              "The standard deviation of a value among the fitted sample's rows of the same group.")
          .arguments(VALUE, BY)
          .results(DEVIATION, MEAN, COUNT)
          .formula(
              "deviation = √(Σ (value − mean)² / n), over the group's n finite values. A group of"
                  + " one has a deviation of 0, and a row whose group had no value fails.")
          .assumptions(
              "It is fitted once, on the base values. Scenarios and sweeps do not change it, so"
                  + " take the deviation of what they leave alone, and multiply by the carbon price"
                  + " afterwards.")
          .source(Thesis.at("equation 3.23"))
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Parameters fit(Sample sample) {
    double[] values = sample.numbers(VALUE);
    @Nullable String[] names = sample.texts(BY);
    Map<String, DoubleStream.Builder> members = new TreeMap<>();
    for (int row = 0; row < values.length; row++) {
      String name = names[row];
      if (name != null && !Double.isNaN(values[row])) {
        members.computeIfAbsent(name, key -> DoubleStream.builder()).add(values[row]);
      }
    }
    if (members.isEmpty()) {
      throw new MethodException("no row has both a value and a group");
    }
    // Sorted, so that rounding does not depend on the order of the rows.
    List<double[]> groups =
        members.values().stream().map(group -> group.build().sorted().toArray()).toList();
    return Parameters.NONE
        .with(GROUPS, List.copyOf(members.keySet()))
        .with(
            DEVIATIONS,
            groups.stream()
                .mapToDouble(group -> Math.sqrt(Math.max(0, StatUtils.populationVariance(group))))
                .toArray())
        .with(MEANS, groups.stream().mapToDouble(StatUtils::mean).toArray())
        .with(COUNTS, groups.stream().mapToDouble(group -> group.length).toArray());
  }

  private record Group(double deviation, double mean, double count) {}

  private static Map<String, Group> groups(Parameters fitted) {
    List<String> names = fitted.texts(GROUPS);
    double[] deviations = fitted.numbers(DEVIATIONS);
    double[] means = fitted.numbers(MEANS);
    double[] counts = fitted.numbers(COUNTS);
    Map<String, Group> groups = new LinkedHashMap<>();
    if (Stream.of(deviations, means, counts).allMatch(array -> array.length == names.size())) {
      for (int i = 0; i < names.size(); i++) {
        if (Range.NOT_NEGATIVE.contains(deviations[i])
            && Double.isFinite(means[i])
            && counts[i] >= 1) {
          groups.put(names.get(i), new Group(deviations[i], means[i], counts[i]));
        }
      }
    }
    if (groups.isEmpty() || groups.size() < names.size()) {
      throw new MethodException(
          "the fitted groups must differ, and each have a finite deviation from 0 up, a mean and a"
              + " count");
    }
    return groups;
  }

  @Override
  public RowFunction apply(Parameters fitted) {
    Map<String, Group> groups = groups(fitted);
    return row -> {
      Group group = groups.get(row.text(BY));
      if (group == null) {
        throw new MethodException(
            "the fitted sample has no value in the group \"" + row.text(BY) + "\"");
      }
      row.set(DEVIATION, group.deviation());
      row.set(MEAN, group.mean());
      row.set(COUNT, group.count());
    };
  }

  @Override
  public List<Exhibit> exhibits(Parameters fitted, Function<Argument, List<String>> labels) {
    List<List<Object>> rows = new ArrayList<>();
    groups(fitted)
        .forEach(
            (name, group) ->
                rows.add(List.of(name, group.count(), group.mean(), group.deviation())));
    return List.of(
        new Table(
            "Groups",
            List.of(
                Heading.text("Group"),
                Heading.count("Values"),
                Heading.number("Mean"),
                Heading.number("Deviation")),
            rows));
  }
}
