package org.obligor.engine.internal.account;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obligor.engine.internal.plan.CallResult;
import org.obligor.engine.internal.plan.Frame;
import org.obligor.engine.internal.plan.Graph;
import org.obligor.engine.internal.plan.Input;
import org.obligor.engine.internal.plan.Literal;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.plan.ScenarioPlan;
import org.obligor.engine.internal.plan.SegmentPlan;
import org.obligor.engine.internal.plan.TableValue;
import org.obligor.engine.internal.run.ResultColumn;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.method.Imputer;

/** Sorts the values of one row into the sections of an {@link Explanation}. */
final class Explainer {
  private final Run run;
  private final Frame frame;
  private final int row;
  private final Plan plan;
  private final Entries entries;
  private final List<Explanation.Section> sections = new ArrayList<>();

  Explainer(Run run, Frame frame, int row) {
    this.run = run;
    this.frame = frame;
    this.row = row;
    plan = run.plan();
    entries = new Entries(run, frame, row);
  }

  Explanation explanation() {
    Optional<SegmentPlan> segment = run.segment(row);
    Set<Node> behind =
        segment.map(plan::behind).orElseGet(() -> Graph.upstream(List.of(plan.segment())));
    List<Named> used = Graph.ofType(behind, Named.class).toList();
    List<MethodCall> called = Graph.calls(behind);
    Set<Node> read = readBy(behind);
    add(
        "Inputs",
        Stream.concat(
            inputs(read::contains),
            Graph.ofType(behind, TableValue.class).map(entries::tableValue)));
    add(
        "Parameters",
        used.stream().filter(value -> value.role() == Named.Role.PARAMETER).map(entries::named));
    add("Segment", conditions());
    add("Values", entries.values(used.stream().filter(Explainer::isComputed).toList()));
    segment.ifPresent(home -> add("PD", chain(home)));
    add("Scenarios", run.columns(ResultColumn.Role.SCENARIO).stream().map(this::scenario));
    add("Other inputs", inputs(input -> !read.contains(input) && !input.field().identifies()));
    add(
        "Values that this PD does not use",
        entries.values(
            plan.values().stream()
                .filter(
                    value ->
                        !behind.contains(value)
                            && !(value.value() instanceof CallResult result
                                && called.contains(result.call()))
                            && isComputed(value)
                            && frame.column(value.scope().member()).numbers()[row] == 1)
                .toList()));
    return new Explanation(
        run.key(row),
        frame.data().portfolio().places().of(row),
        segment.map(SegmentPlan::name).orElse(""),
        frame.column(plan.pd()).numbers()[row],
        segment
            .map(home -> new PdKinds(run.plan(), home).add(frame, row).inWords())
            .orElse(List.of()),
        run.column(ResultColumn.Role.GRADE).spell(row),
        run.status(row),
        run.column(ResultColumn.Role.MESSAGE).spell(row),
        sections);
  }

  private static boolean isComputed(Named value) {
    return value.role() != Named.Role.PARAMETER
        && value.role() != Named.Role.IMPUTED
        && value.role() != Named.Role.ADJUST;
  }

  private void add(String title, Stream<Explanation.Entry> content) {
    List<Explanation.Entry> list = content.toList();
    if (!list.isEmpty()) {
      sections.add(new Explanation.Section(title, list));
    }
  }

  /** Not those that only help to impute others. */
  private Set<Node> readBy(Set<Node> behind) {
    Set<Node> imputationLists =
        Graph.calls(behind).stream()
            .map(call -> call.arguments().get(Imputer.COLUMNS))
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    Set<Node> read = new HashSet<>();
    for (Node node : behind) {
      if (node instanceof CallResult result && result.call().imputes()) {
        read.add(result.call().items(Imputer.COLUMNS).get(result.index()));
      } else if (!imputationLists.contains(node)) {
        read.addAll(node.inputs());
      }
    }
    return read;
  }

  private Stream<Explanation.Entry> inputs(Predicate<Input> wanted) {
    Map<String, Named> imputed =
        plan.values(Named.Role.IMPUTED).stream()
            .collect(Collectors.toMap(Named::name, value -> value));
    return plan.inputs().stream()
        .filter(wanted)
        .map(input -> entries.input(input, imputed.get(input.field().name())));
  }

  private Stream<Explanation.Entry> conditions() {
    List<Explanation.Entry> tried = new ArrayList<>();
    for (SegmentPlan segment : plan.segments()) {
      Node condition = segment.condition() == null ? Literal.TRUE : segment.condition();
      tried.add(
          entries.entry(
              segment.name(),
              condition,
              segment.condition() == null ? "otherwise" : "when " + segment.origin().text(),
              segment.origin()));
      if (frame.column(condition).numbers()[row] != 0) {
        break;
      }
    }
    return tried.stream();
  }

  private Stream<Explanation.Entry> chain(SegmentPlan home) {
    return Stream.concat(
        plan.chain(home).stream().map(entries::step),
        Stream.ofNullable(plan.grades())
            .map(
                grades ->
                    entries.entry(
                        "grade", grades, entries.band(grades), entries.bandOrigin(grades))));
  }

  private Explanation.Entry scenario(ResultColumn column) {
    ScenarioPlan scenario =
        plan.scenarios().get(run.columns(ResultColumn.Role.SCENARIO).indexOf(column));
    return entries.leaf(scenario.name(), column.cells(), true, "", scenario.origin());
  }
}
