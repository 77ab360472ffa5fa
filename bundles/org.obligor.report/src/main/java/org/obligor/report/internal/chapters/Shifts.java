package org.obligor.report.internal.chapters;

import static org.obligor.report.internal.chapters.Sensitivity.RELATIVE_STEP;
import static org.obligor.report.internal.chapters.Sensitivity.STEP_FROM_ZERO;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.SeriesColumn;
import org.obligor.engine.internal.plan.Graph;
import org.obligor.engine.internal.plan.ListOf;
import org.obligor.engine.internal.plan.Literal;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Origin;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Kind;

/**
 * The neighbouring values at which a constant is tried.
 *
 * @param fittingNodes all that the PD and the grade rest on, also through a fit
 */
record Shifts(Run run, Set<Node> fittingNodes) {
  record Shift(String words, Node value) {}

  List<Shift> of(Node parameter) {
    Column cell = run.single(parameter);
    if (!cell.has(0)) {
      return List.of();
    }
    if (cell instanceof SeriesColumn list) {
      return cell.kind() != Kind.NUMBER || list.length(0) == 0
          ? List.of()
          : Stream.of(1 - RELATIVE_STEP, 1 + RELATIVE_STEP)
              .map(
                  factor ->
                      new Shift(
                          "each × " + Numbers.exact(factor),
                          new ListOf(
                              Arrays.stream(list.elements().numbers(), list.start(0), list.end(0))
                                  .<Node>mapToObj(item -> literal(item * factor))
                                  .toList(),
                              Origin.NONE)))
              .toList();
    }
    if (cell.kind() == Kind.FLAG) {
      boolean other = cell.numbers()[0] == 0;
      return List.of(new Shift(String.valueOf(other), new Literal(other, Origin.NONE)));
    }
    if (cell.kind() != Kind.NUMBER || !Double.isFinite(cell.numbers()[0])) {
      return List.of();
    }
    double value = cell.numbers()[0];
    double step = step(parameter, value);
    return Stream.of(value - step, value + step)
        .map(
            other ->
                new Shift(
                    Show.isPercent(parameter) ? Numbers.percent(other) : Numbers.exact(other),
                    literal(Numbers.atEdgePrecision(other))))
        .toList();
  }

  private double step(Node parameter, double value) {
    double size =
        value != 0
            ? Math.abs(value)
            : run.plan().scenarios().stream()
                .flatMap(scenario -> scenario.overrides().entrySet().stream())
                .filter(set -> set.getKey().equals(parameter))
                .map(Map.Entry::getValue)
                .mapToDouble(other -> Math.abs(run.single(other).numbers()[0]))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    double step = size > 0 ? RELATIVE_STEP * size : STEP_FROM_ZERO;
    boolean whole =
        Graph.calls(fittingNodes).stream()
            .flatMap(call -> call.arguments().entrySet().stream())
            .anyMatch(
                given ->
                    given.getKey().is(Argument.Trait.WHOLE)
                        && Graph.upstream(List.of(given.getValue())).contains(parameter));
    return whole ? Math.max(1, Math.rint(step)) : step;
  }

  static Literal literal(double value) {
    return new Literal(value, Origin.NONE);
  }
}
