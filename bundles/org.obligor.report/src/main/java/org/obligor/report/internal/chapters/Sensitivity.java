package org.obligor.report.internal.chapters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.SeriesColumn;
import org.obligor.engine.internal.plan.Graph;
import org.obligor.engine.internal.plan.ListOf;
import org.obligor.engine.internal.plan.Literal;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Origin;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.plan.WeightedSum;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Kind;
import org.obligor.workflow.internal.Scoring;

/** Shifts each weight and each parameter in turn, and counts what that does to PDs and grades. */
final class Sensitivity {
  static final double WEIGHT_STEP = 0.05;
  static final double RELATIVE_STEP = 0.1;
  static final double STEP_FROM_ZERO = 0.01;

  /**
   * One shift.
   *
   * @param scorecard empty for a parameter
   * @param effect null if the shift was not tried
   * @param remark why not, or what else to know of it
   */
  record Trial(
      String scorecard,
      String name,
      String from,
      String to,
      @Nullable Effect effect,
      String remark) {
    String title() {
      return scorecard.isEmpty() ? name : "The weight of " + name + " in " + scorecard;
    }
  }

  /**
   * What a shift did to the rows that have a PD before and after.
   *
   * @param largest the largest change of a PD, either way
   * @param lost rows that had a PD only before
   * @param gained rows that had one only after
   */
  record Effect(
      int compared, int better, int worse, double meanPd, double largest, int lost, int gained) {
    int regraded() {
      return better + worse;
    }
  }

  private record Shift(String words, Node value) {}

  private final Scoring scoring;
  private final Run run;
  private final Monitor monitor;
  private final List<Node> outputs;
  private final List<Column> base;
  private final List<String> grades;
  private final Set<Node> scoringNodes;
  private final Set<Node> fittingNodes;
  private @Nullable Boolean refitReproduces;

  Sensitivity(Scoring scoring, Monitor monitor) {
    this.scoring = scoring;
    this.monitor = monitor;
    run = scoring.run();
    Plan plan = run.plan();
    outputs = Stream.<Node>concat(Stream.of(plan.pd()), Stream.ofNullable(plan.grades())).toList();
    base = outputs.stream().map(run::column).toList();
    grades = run.read(plan::gradeNames);
    scoringNodes = Graph.upstream(outputs);
    fittingNodes = Graph.upstreamWithFitting(outputs);
  }

  List<Trial> trials() {
    List<Trial> trials = new ArrayList<>();
    run.plan().values(Named.Role.SCORECARD).forEach(scorecard -> trials.addAll(weights(scorecard)));
    run.plan()
        .values(Named.Role.PARAMETER)
        .forEach(parameter -> trials.addAll(parameter(parameter)));
    return trials;
  }

  private List<Trial> weights(Named scorecard) {
    WeightedSum sum = (WeightedSum) scorecard.value();
    String title =
        scorecard.name()
            + (scorecard.scope().isSegment() ? " of " + scorecard.scope().segment() : "");
    double[] weights =
        sum.terms().stream().mapToDouble(term -> run.single(term.weight()).numbers()[0]).toArray();
    List<Trial> trials = new ArrayList<>();
    for (int i = 0; i < weights.length; i++) {
      String name = Notation.of(sum.terms().get(i).value()).plain();
      String from = Numbers.percent(weights[i]);
      if (weights.length == 1 || !scoringNodes.contains(sum) || Double.isNaN(weights[i])) {
        trials.add(
            new Trial(
                title,
                name,
                from,
                "",
                null,
                weights.length == 1
                    ? "It is the only weight."
                    : Double.isNaN(weights[i])
                        ? "It has no value."
                        : "The score does not enter the final PD."));
        continue;
      }
      monitor.working("Shifting the weight of " + name);
      for (double step : new double[] {-WEIGHT_STEP, WEIGHT_STEP}) {
        double weight = Math.max(0, Math.min(1, Numbers.atEdgePrecision(weights[i] + step)));
        if (weight != weights[i]) {
          List<Column> shifted =
              run.whatIf(Map.of(sum, reweighted(sum, weights, i, weight)), outputs);
          trials.add(
              new Trial(
                  title, name, from, Numbers.percent(weight), effect(shifted), losses(shifted)));
        }
      }
    }
    return trials;
  }

  // The whole sum is replaced, since a weight may be a parameter that serves elsewhere too.
  private static WeightedSum reweighted(
      WeightedSum sum, double[] weights, int shifted, double weight) {
    double rest =
        IntStream.range(0, weights.length)
            .filter(i -> i != shifted)
            .mapToDouble(i -> weights[i])
            .sum();
    return new WeightedSum(
        IntStream.range(0, weights.length)
            .mapToObj(
                i -> {
                  double share = rest > 0 ? weights[i] / rest : 1.0 / (weights.length - 1);
                  WeightedSum.Term term = sum.terms().get(i);
                  return new WeightedSum.Term(
                      term.value(),
                      literal(i == shifted ? weight : (1 - weight) * share),
                      term.origin());
                })
            .toList(),
        sum.origin());
  }

  private List<Trial> parameter(Named parameter) {
    String from = Show.exact(run, parameter, false);
    List<Shift> shifts = shifts(parameter);
    if (!fittingNodes.contains(parameter) || shifts.isEmpty()) {
      return List.of(
          new Trial(
              "",
              parameter.name(),
              from,
              "",
              null,
              fittingNodes.contains(parameter)
                  ? "It has no neighbouring value to try."
                  : "It enters neither the final PD nor the grade."));
    }
    monitor.working("Shifting " + parameter.name());
    return shifts.stream().map(shift -> trial(parameter, from, shift)).toList();
  }

  private Trial trial(Named parameter, String from, Shift shift) {
    Optional<String> refusal = refusal(parameter, shift.value);
    if (refusal.isPresent()) {
      return new Trial("", parameter.name(), from, shift.words, null, refusal.get());
    }
    Map<Node, Node> change = Map.of(parameter, shift.value);
    if (scoringNodes.contains(parameter)) {
      List<Column> frozen = run.whatIf(change, outputs);
      if (!(feedsAFit(parameter) && effect(frozen).lost > 0)) {
        return new Trial("", parameter.name(), from, shift.words, effect(frozen), losses(frozen));
      }
    }
    if (!refitReproduces()) {
      return new Trial(
          "",
          parameter.name(),
          from,
          shift.words,
          null,
          "It is built into the fit, which was not learned from these rows.");
    }
    List<Column> refitted = run.whatIfRefitted(change, outputs);
    return new Trial(
        "",
        parameter.name(),
        from,
        shift.words,
        effect(refitted),
        ("Fitted anew. " + losses(refitted)).strip());
  }

  // Such a method may refuse, row by row, any value but the one that it was fitted with.
  private boolean feedsAFit(Named parameter) {
    return run.plan().fittedSteps().keySet().stream()
        .flatMap(call -> call.arguments().values().stream())
        .anyMatch(
            value -> value.isConstant() && Graph.upstream(List.of(value)).contains(parameter));
  }

  // Otherwise the effect of another sample would pass for that of the parameter.
  private boolean refitReproduces() {
    if (refitReproduces == null) {
      refitReproduces =
          scoring.stored() == null
              || Arrays.equals(
                  run.whatIfRefitted(Map.of(), outputs).get(0).numbers(), base.get(0).numbers());
    }
    return refitReproduces;
  }

  private Optional<String> refusal(Named parameter, Node value) {
    Map<Named, Node> overrides = new HashMap<>(run.overrides());
    overrides.put(parameter, value);
    return scoring.model().compiled().errorsWith(overrides).stream()
        .findFirst()
        .map(error -> "The model refuses it. " + error.message());
  }

  private List<Shift> shifts(Named parameter) {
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

  private double step(Named parameter, double value) {
    double size =
        value != 0
            ? Math.abs(value)
            : run.plan().scenarios().stream()
                .flatMap(scenario -> Stream.ofNullable(scenario.overrides().get(parameter)))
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

  private static Literal literal(double value) {
    return new Literal(value, Origin.NONE);
  }

  private Effect effect(List<Column> shifted) {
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

  private String losses(List<Column> shifted) {
    Effect effect = effect(shifted);
    String lost =
        IntStream.range(0, run.size())
            .filter(base.get(0)::has)
            .mapToObj(shifted.get(0)::cause)
            .filter(Objects::nonNull)
            .findFirst()
            .map(
                cause ->
                    "No PD for "
                        + Words.count(effect.lost, "more row")
                        + "; in the first, "
                        + cause.message()
                        + ".")
            .orElse("");
    return (lost
            + (effect.gained > 0
                ? " A PD for " + Words.count(effect.gained, "more row") + "."
                : ""))
        .strip();
  }
}
