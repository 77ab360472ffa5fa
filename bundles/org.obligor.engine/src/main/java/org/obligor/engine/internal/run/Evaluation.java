package org.obligor.engine.internal.run;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.ColumnBuilder;
import org.obligor.engine.internal.data.Dataset;
import org.obligor.engine.internal.data.Table;
import org.obligor.engine.internal.plan.CallResult;
import org.obligor.engine.internal.plan.ExamplePlan;
import org.obligor.engine.internal.plan.Graph;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.plan.ScenarioPlan;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.Parameters;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.RowFunction;

/** A plan on one dataset, under one set of parameter values. Not for several threads at once. */
final class Evaluation {
  private final Plan plan;
  private final Dataset data;
  private final Settings settings;
  private final Steps steps;
  private final Map<Node, Column> fixed;
  private final Prepared prepared;
  private final RowFrame portfolio;
  private final Constants constants;
  private final Map<MethodCall, Evaluated> statistics = new HashMap<>();
  private Map<Node, Node> standIns = Map.of();
  private @Nullable BitSet admitted;
  private @Nullable List<CallResult> wanted;
  private @Nullable Family family;
  private @Nullable Precedent precedent;

  Evaluation(Plan plan, Dataset data, Settings settings, @Nullable Fit fit, Prepared prepared) {
    this(
        plan,
        data,
        settings,
        new Steps(plan, fit),
        new Constants().fix(Map.of(), settings.overrides()),
        prepared);
  }

  private Evaluation(
      Plan plan,
      Dataset data,
      Settings settings,
      Steps steps,
      Map<Node, Column> fixed,
      Prepared prepared) {
    this.prepared = prepared;
    this.plan = plan;
    this.data = data;
    this.settings = settings;
    this.steps = steps;
    this.fixed = fixed;
    portfolio = new RowFrame(this, null);
    constants = new Constants(fixed, this);
  }

  /**
   * Under a scenario. All steps must be fitted by now. Columns that the scenario cannot change are
   * shared.
   */
  Evaluation under(ScenarioPlan scenario) {
    return with(scenario.overrides());
  }

  /** The same for any stand-ins: constants for constants, and values of the row for others. */
  Evaluation with(Map<? extends Node, Node> changes) {
    return sharing(changed(changes, steps), changes.keySet());
  }

  /** The same if one call had learned other parameters. */
  Evaluation with(MethodCall call, Parameters parameters) {
    FittedStep step = steps.step(call, this);
    FittedStep other =
        new FittedStep(
            step.fingerprint(),
            step.method(),
            step.label(),
            step.segment(),
            step.rows(),
            parameters,
            null);
    return sharing(
        changed(Map.of(), steps.trying(call, Calls.function(call, other))),
        Graph.ofType(plan.nodes(), CallResult.class)
            .filter(result -> result.call().equals(call))
            .toList());
  }

  private Evaluation sharing(Evaluation changed, Collection<? extends Node> changes) {
    Set<Node> affected = new HashSet<>(changes);
    for (Node node : Graph.upstream(List.of(plan.pd()))) {
      if (node.level() == Node.Level.FAMILY
          || node.inputs().stream().anyMatch(affected::contains)) {
        affected.add(node);
      } else if (!affected.contains(node) && portfolio.columns.containsKey(node)) {
        changed.portfolio.columns.put(node, portfolio.column(node));
      }
    }
    return changed;
  }

  /** With stand-ins, and every step fitted anew. */
  Evaluation refittedWith(Map<? extends Node, Node> changes) {
    return changed(changes, steps.unfitted());
  }

  private Evaluation changed(Map<? extends Node, Node> changes, Steps fitted) {
    Map<Node, Node> ofConstants = new HashMap<>(changes);
    ofConstants.values().removeIf(value -> !value.isConstant());
    Evaluation changed =
        new Evaluation(plan, data, settings, fitted, constants.fix(fixed, ofConstants), prepared);
    changed.standIns = Map.copyOf(changes);
    return changed;
  }

  /** What is computed in the node's place; mostly the node itself. */
  Node standIn(Node node) {
    return standIns.getOrDefault(node, node);
  }

  Settings settings() {
    return settings;
  }

  /** On the one obligor that an example describes. All steps must be fitted by now. */
  Evaluation on(ExamplePlan example) {
    Table row = Table.blankRow(plan.portfolio(), "the example on", example.origin().line());
    return new Evaluation(
        plan,
        new Dataset(row, data.tables()),
        settings,
        steps,
        constants.fix(fixed, example.given()),
        prepared);
  }

  /** The final PDs if a call that is being fitted had this apply half. */
  Column tryOut(MethodCall call, RowFunction candidate) {
    Evaluation trial =
        new Evaluation(plan, data, settings, steps.trying(call, candidate), fixed, prepared);
    trial.admitted = admitted;
    trial.wanted = wanted;
    // What is computed so far cannot depend on the call.
    trial.portfolio.columns.putAll(portfolio.columns);
    trial.portfolio.outcomes.putAll(portfolio.outcomes);
    if (call.scope().isSegment() && plan.pd().level() != Node.Level.FAMILY) {
      // Other segments do not matter here, and may be waiting to be fitted themselves.
      plan.segments().stream()
          .filter(other -> !other.scope().equals(call.scope()))
          .forEach(
              other ->
                  trial.portfolio.columns.put(
                      other.pd(),
                      ColumnBuilder.gaps(
                          Kind.NUMBER, portfolio.size(), Cause.missing("another segment"))));
    }
    return trial.portfolio.column(plan.pd());
  }

  /**
   * The model fitted anew on some rows, for its PDs alone. The supplier may run on another thread;
   * columns that no fit can change are shared.
   */
  Supplier<Evaluation> learningFrom(BitSet rows) {
    Set<Node> learned = new HashSet<>();
    Map<Node, Column> shared = new HashMap<>();
    Set<Node> needed = Graph.upstreamWithFitting(List.of(plan.pd()));
    for (Node node : needed) {
      if (node.level() == Node.Level.FAMILY
          || (node instanceof CallResult result && result.call().learns())
          || node.inputs().stream().anyMatch(learned::contains)) {
        learned.add(node);
      } else if (portfolio.columns.containsKey(node)) {
        shared.put(node, portfolio.column(node));
      }
    }
    Monitor quiet = settings.monitor().quiet();
    return () -> {
      Evaluation anew =
          new Evaluation(
              plan,
              data,
              new Settings(settings.overrides(), settings.asOf(), 1, quiet),
              steps.unfitted(),
              fixed,
              prepared);
      anew.admitted = rows;
      anew.wanted = Graph.ofType(needed, CallResult.class).toList();
      anew.portfolio.columns.putAll(shared);
      return anew;
    };
  }

  boolean wants(MethodCall call, Result result) {
    return wanted == null
        || wanted.stream()
            .anyMatch(read -> read.call().equals(call) && read.result().equals(result));
  }

  /** Whether steps may learn from the row, if it is not excluded. */
  boolean admits(int row) {
    return admitted == null || admitted.get(row);
  }

  Evaluated evaluated(MethodCall statistic) {
    Evaluated found = statistics.get(statistic);
    if (found == null) {
      found = FindingsView.evaluate(statistic, this);
      statistics.put(statistic, found);
    }
    return found;
  }

  Plan plan() {
    return plan;
  }

  Dataset data() {
    return data;
  }

  Prepared prepared() {
    return prepared;
  }

  /** Takes over what it can from the other; null lets that go. */
  void follow(@Nullable Evaluation earlier) {
    precedent = earlier == null ? null : new Precedent(earlier, this);
  }

  Optional<Precedent> precedent() {
    return Optional.ofNullable(precedent);
  }

  Steps steps() {
    return steps;
  }

  RowFrame portfolio() {
    return portfolio;
  }

  Constants constants() {
    return constants;
  }

  boolean isFixed(Node node) {
    return fixed.containsKey(node);
  }

  Workers workers() {
    return new Workers(settings.threads(), settings.monitor());
  }

  @Nullable LocalDate valuation() {
    return settings.asOf() != null ? settings.asOf() : plan.valuation();
  }

  Family family() {
    if (family == null) {
      family = new Family(this);
    }
    return family;
  }
}
