package org.obligor.engine.internal.account;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.plan.Frame;
import org.obligor.engine.internal.plan.Intervals;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.PdStep;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.plan.SegmentPlan;
import org.obligor.engine.internal.run.FittedStep;
import org.obligor.engine.internal.run.ResultColumn;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.run.Status;
import org.obligor.engine.internal.text.Words;

/** Counts what a {@link Summary} holds. */
final class Summariser {
  private final Run run;
  private final Frame frame;
  private final Plan plan;
  private final Column pds;
  private final List<String> notes = new ArrayList<>();

  Summariser(Run run, Frame frame) {
    this.run = run;
    this.frame = frame;
    plan = run.plan();
    pds = frame.column(plan.pd());
  }

  Summary summary() {
    List<Summary.Group> segments =
        plan.segments().stream()
            .map(segment -> group(segment.name(), pds, holds(segment.scope().member())))
            .toList();
    List<Summary.Group> scenarios =
        run.columns(ResultColumn.Role.SCENARIO).stream()
            .map(
                column ->
                    group(column.name().substring("pd.".length()), column.cells(), row -> true))
            .toList();
    Map<String, Integer> imputed = new LinkedHashMap<>();
    IntPredicate anyImputed = row -> false;
    for (Named column : plan.values(Named.Role.IMPUTED)) {
      Column raw = frame.data().portfolio().column(column.name());
      Column filled = frame.column(column);
      IntPredicate wasFilled = row -> !raw.has(row) && filled.has(row);
      imputed.put(column.name(), count(wasFilled));
      anyImputed = anyImputed.or(wasFilled);
    }
    imputed.values().removeIf(cells -> cells == 0);
    for (MethodCall call : plan.fittedSteps().keySet()) {
      FittedStep step = run.learned(call);
      if (step.failure() != null && step.rows() > 0) {
        notes.add(
            "On line %s, %s could not be fitted: %s."
                .formatted(call.origin().line(), call.name(), step.failure()));
      }
    }
    plan.tables().forEach(join -> frame.joined(join).strays().ifPresent(notes::add));
    notes.addAll(AnalystOverrides.in(plan, frame).notes());
    return new Summary(
        group("all", pds, row -> true),
        count(row -> run.status(row) == Status.WARNING),
        segments,
        grades(),
        scenarios,
        kinds(),
        imputed,
        count(anyImputed),
        exclusions(),
        limited(PdStep.Action.FLOOR),
        limited(PdStep.Action.CEILING),
        notes);
  }

  private IntPredicate holds(Node flag) {
    double[] flags = frame.column(flag).numbers();
    return row -> flags[row] == 1;
  }

  private int count(IntPredicate test) {
    return (int) IntStream.range(0, frame.size()).filter(test).count();
  }

  private Summary.Group group(String name, Column values, IntPredicate member) {
    double[] own =
        IntStream.range(0, frame.size())
            .filter(member)
            .mapToDouble(row -> values.numbers()[row])
            .toArray();
    int failed = (int) Arrays.stream(own).filter(Double::isNaN).count();
    return new Summary.Group(
        name,
        own.length,
        failed,
        Arrays.stream(own).filter(pd -> !Double.isNaN(pd)).average().orElse(Double.NaN));
  }

  /** From the lowest PDs to the highest. */
  private List<Summary.Group> grades() {
    Intervals grades = plan.grades();
    if (grades == null) {
      return List.of();
    }
    String[] given = frame.column(grades).texts();
    return plan.gradeNames(frame).stream()
        .map(name -> group(name, pds, row -> name.equals(given[row])))
        .toList();
  }

  private Map<String, Integer> exclusions() {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (Named rule : plan.values(Named.Role.EXCLUSION)) {
      counts.put(rule.name(), count(holds(rule)));
      Column flags = frame.column(rule);
      int undecided = count(row -> !flags.has(row));
      if (undecided > 0) {
        notes.add(
            "The exclusion %s could not be decided for %s, which it left in."
                .formatted(rule.name(), Words.count(undecided, "row")));
      }
    }
    return counts;
  }

  private int limited(PdStep.Action action) {
    int total = 0;
    for (SegmentPlan segment : plan.segments()) {
      List<PdStep> limits =
          plan.chain(segment).stream().filter(step -> step.action() == action).toList();
      IntPredicate bound = row -> false;
      for (PdStep limit : limits) {
        bound = bound.or(row -> limit.binds(frame, row));
      }
      total += count(holds(segment.scope().member()).and(pds::has).and(bound));
    }
    return total;
  }

  private Map<String, List<String>> kinds() {
    Map<String, List<String>> kinds = new LinkedHashMap<>();
    plan.segments()
        .forEach(
            segment ->
                kinds.put(
                    segment.name(),
                    PdKinds.inWords(run, segment, holds(segment.scope().member()))));
    if (kinds.values().stream().flatMap(List::stream).distinct().count() > 1) {
      notes.add("The model mixes kinds of PD, so they are not strictly comparable.");
    }
    return kinds;
  }
}
