package org.obligor.report.internal.chapters;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.plan.Graph;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.PdStep;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.plan.WeightedSum;
import org.obligor.engine.internal.run.FittedStep;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Kind;
import org.obligor.workflow.internal.Scoring;

/** Shifts each weight and each parameter in turn, and counts what that does to PDs and grades. */
final class Sensitivity {
  static final double WEIGHT_STEP = 0.05;
  static final double RELATIVE_STEP = 0.1;
  static final double STEP_FROM_ZERO = 0.01;

  /** What can be shifted. */
  enum Sort {
    WEIGHT,
    PARAMETER,
    OF_A_STEP
  }

  /**
   * A value that is shifted.
   *
   * @param owner its scorecard or step; empty for a parameter
   */
  record Target(Sort kind, String owner, String name, String from) {
    String title() {
      return kind == Sort.WEIGHT ? "The weight of " + name + " in " + owner : name;
    }

    Trial untried(String to, String why) {
      return new Trial(this, to, null, why);
    }
  }

  /**
   * One shift.
   *
   * @param effect null if the shift was not tried
   * @param remark why not, or what else to know of it
   */
  record Trial(Target target, String to, @Nullable Effect effect, String remark) {}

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

  private final Scoring scoring;
  private final Run run;
  private final Monitor monitor;
  private final List<Node> outputs;
  private final Baseline baseline;
  private final Set<Node> scoringNodes;
  private final Set<Node> fittingNodes;
  private @Nullable Boolean refitReproduces;

  Sensitivity(Scoring scoring, Monitor monitor) {
    this.scoring = scoring;
    this.monitor = monitor;
    run = scoring.run();
    Plan plan = run.plan();
    outputs = Stream.<Node>concat(Stream.of(plan.pd()), Stream.ofNullable(plan.grades())).toList();
    baseline = new Baseline(outputs.stream().map(run::column).toList(), run.read(plan::gradeNames));
    scoringNodes = Graph.upstream(outputs);
    fittingNodes = Graph.upstreamWithFitting(outputs);
  }

  List<Trial> trials() {
    List<Trial> trials = new ArrayList<>();
    run.plan().values(Named.Role.SCORECARD).forEach(scorecard -> trials.addAll(weights(scorecard)));
    run.plan()
        .values(Named.Role.PARAMETER)
        .forEach(
            parameter -> trials.addAll(constant(Sort.PARAMETER, "", parameter.name(), parameter)));
    for (MethodCall call : MethodsChapter.calls(run.plan())) {
      if (Graph.calls(scoringNodes).contains(call) && !call.imputes()) {
        trials.addAll(arguments(call));
        trials.addAll(learned(call));
      }
    }
    Graph.ofType(scoringNodes, PdStep.class)
        .filter(step -> step.isLimit() && isWrittenNumber(step.written()))
        .forEach(
            step ->
                trials.addAll(
                    constant(
                        Sort.OF_A_STEP,
                        "Limits",
                        step.name() + ", line " + step.origin().line(),
                        step.written())));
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
      Target target = new Target(Sort.WEIGHT, title, name, Numbers.percent(weights[i]));
      if (weights.length == 1 || !scoringNodes.contains(sum) || Double.isNaN(weights[i])) {
        trials.add(
            target.untried(
                "",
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
          trials.add(tried(target, Numbers.percent(weight), shifted, ""));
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
                      Shifts.literal(i == shifted ? weight : (1 - weight) * share),
                      term.origin());
                })
            .toList(),
        sum.origin());
  }

  private List<Trial> arguments(MethodCall call) {
    return call.arguments().entrySet().stream()
        .filter(
            given ->
                isWrittenNumber(given.getValue())
                    && !given.getKey().is(Argument.Trait.FOR_FITTING)
                    && !MethodsChapter.isDefault(call, given.getKey(), given.getValue()))
        .flatMap(
            given ->
                constant(
                    Sort.OF_A_STEP,
                    Show.step(call),
                    given.getKey().name() + " (given)",
                    given.getValue())
                    .stream())
        .toList();
  }

  // What comes from a parameter moves with the parameter.
  private static boolean isWrittenNumber(Node value) {
    return value.isConstant()
        && value.type().kind() == Kind.NUMBER
        && !value.type().series()
        && Graph.ofType(Graph.upstream(List.of(value)), Named.class)
            .noneMatch(named -> named.role() == Named.Role.PARAMETER);
  }

  // A fit also stores counts and measures of its quality, which move no PD.
  private List<Trial> learned(MethodCall call) {
    if (!call.learns()) {
      return List.of();
    }
    FittedStep step = run.learned(call);
    List<Trial> trials = new ArrayList<>();
    for (String name : MethodsChapter.learned(call, step)) {
      if (step.parameters().value(name) instanceof Double value
          && Double.isFinite(value)
          && value != Math.rint(value)) {
        monitor.working("Shifting " + name);
        Target target =
            new Target(
                Sort.OF_A_STEP,
                Show.step(call),
                name + " (fitted)",
                Numbers.rounded(value, Show.DIGITS));
        List<Trial> both =
            Stream.of(
                    value - RELATIVE_STEP * Math.abs(value),
                    value + RELATIVE_STEP * Math.abs(value))
                .map(
                    other ->
                        tried(
                            target,
                            Numbers.rounded(other, Show.DIGITS),
                            run.whatIf(call, step.parameters().with(name, other), outputs),
                            ""))
                .toList();
        if (both.stream()
            .map(trial -> requireNonNull(trial.effect))
            .anyMatch(effect -> effect.largest > 0)) {
          trials.addAll(both);
        }
      }
    }
    return trials;
  }

  private List<Trial> constant(Sort kind, String owner, String name, Node value) {
    Target target = new Target(kind, owner, name, Show.exact(run, value, false));
    if (!fittingNodes.contains(value)) {
      return List.of(target.untried("", "It enters neither the final PD nor the grade."));
    }
    monitor.working("Shifting " + name);
    List<Trial> trials =
        new Shifts(run, fittingNodes)
            .of(value).stream().map(shift -> trial(target, value, shift)).toList();
    return trials.isEmpty()
        ? List.of(target.untried("", "It has no neighbouring value to try."))
        : trials;
  }

  private Trial trial(Target target, Node value, Shifts.Shift shift) {
    Optional<String> refusal =
        value instanceof Named parameter ? refusal(parameter, shift.value()) : Optional.empty();
    if (refusal.isPresent()) {
      return target.untried(shift.words(), refusal.get());
    }
    Map<Node, Node> change = Map.of(value, shift.value());
    if (scoringNodes.contains(value) && !isBuiltIn(value)) {
      return tried(target, shift.words(), run.whatIf(change, outputs), "");
    }
    return refitReproduces()
        ? tried(target, shift.words(), run.whatIfRefitted(change, outputs), "Fitted anew. ")
        : target.untried(
            shift.words(), "It is built into the fit, which was not learned from these rows.");
  }

  private Trial tried(Target target, String to, List<Column> shifted, String remark) {
    Effect effect = baseline.effect(shifted);
    return new Trial(target, to, effect, (remark + baseline.losses(effect, shifted)).strip());
  }

  // A step stores such an argument with its fit, and refuses or ignores any other value of it.
  private boolean isBuiltIn(Node value) {
    return Graph.calls(scoringNodes).stream()
        .filter(MethodCall::learns)
        .flatMap(
            call ->
                call.arguments().entrySet().stream()
                    .filter(
                        given ->
                            run.learned(call).parameters().names().contains(given.getKey().name())))
        .anyMatch(
            given ->
                given.getValue().isConstant()
                    && Graph.upstream(List.of(given.getValue())).contains(value));
  }

  // Otherwise the effect of another sample would pass for that of the parameter.
  private boolean refitReproduces() {
    if (refitReproduces == null) {
      refitReproduces =
          scoring.stored() == null
              || Arrays.equals(
                  run.whatIfRefitted(Map.of(), outputs).get(0).numbers(),
                  baseline.base().get(0).numbers());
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
}
