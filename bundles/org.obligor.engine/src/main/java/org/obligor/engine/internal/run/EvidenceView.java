package org.obligor.engine.internal.run;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.Periods;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.plan.Frame;
import org.obligor.engine.internal.plan.Graph;
import org.obligor.engine.internal.plan.Intervals;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Origin;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.plan.ScenarioPlan;
import org.obligor.engine.internal.plan.Scope;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Evidence;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Parameters;
import org.obligor.engine.method.Range;

/** A finished run as a statistic sees it. */
final class EvidenceView extends SampleView implements Evidence {
  private final MethodCall call;
  private final Evaluation evaluation;
  private final Plan plan;
  private final Frame frame;

  EvidenceView(MethodCall call, Evaluation evaluation) {
    super(call, evaluation);
    this.call = call;
    this.evaluation = evaluation;
    plan = evaluation.plan();
    frame = evaluation.portfolio();
  }

  private Column cells(Node node) {
    return frame.column(node).gather(rows());
  }

  private Column cells(Field field) {
    return frame.data().portfolio().column(field.name()).gather(rows());
  }

  @Override
  public String label(Argument argument) {
    Node value = call.arguments().get(argument);
    if (plan.segment().equals(value)) {
      return "segment";
    }
    return value != null && value.equals(plan.grades()) ? "grade" : call.label(argument);
  }

  @Override
  public double[] pds() {
    return cells(plan.pd()).numbers();
  }

  @Override
  public String[] segments() {
    return cells(plan.segment()).texts();
  }

  @Override
  public List<String> gradeNames() {
    return plan.gradeNames(evaluation.constants());
  }

  @Override
  public int[] grades() {
    Intervals grades = plan.grades();
    return grades == null ? none() : indexes(cells(grades), gradeNames());
  }

  private int[] none() {
    return IntStream.range(0, size()).map(row -> -1).toArray();
  }

  private static int[] indexes(Column cells, List<String> names) {
    Map<String, Integer> index =
        IntStream.range(0, names.size()).boxed().collect(Collectors.toMap(names::get, i -> i));
    return IntStream.range(0, cells.size())
        .map(row -> index.getOrDefault(cells.spell(row), -1))
        .toArray();
  }

  @Override
  public String[] obligors() {
    List<Field> keys = plan.portfolio().withRole(Field.Role.KEY);
    if (!keys.isEmpty()) {
      return spelled(keys).toArray(String[]::new);
    }
    // Not the row's number, or folds would depend on the order of the rows.
    Map<String, Integer> seen = new HashMap<>();
    return spelled(plan.portfolio().fields())
        .map(cells -> cells + "\0" + seen.merge(cells, 1, Integer::sum))
        .toArray(String[]::new);
  }

  private Stream<String> spelled(List<Field> fields) {
    List<Column> columns = frame.data().portfolio().columns(fields);
    return Arrays.stream(rows())
        .mapToObj(
            row ->
                columns.stream().map(cells -> cells.spell(row)).collect(Collectors.joining("\0")));
  }

  private Optional<Column> period() {
    return plan.portfolio().period().map(this::cells);
  }

  @Override
  public List<String> periodNames() {
    return period()
        .map(
            cells -> {
              Set<Object> seen = new HashSet<>();
              return IntStream.range(0, size())
                  .filter(row -> seen.add(cells.identity(row)) && isOrdered(cells, row))
                  .boxed()
                  .sorted(cells::compare)
                  .map(cells::spell)
                  .toList();
            })
        .orElse(List.of());
  }

  private static boolean isOrdered(Column periods, int row) {
    Cause disorder = Periods.disorder(periods, row);
    if (disorder != null) {
      throw new MethodException(disorder.message());
    }
    return true;
  }

  @Override
  public int[] periods() {
    return period().map(cells -> indexes(cells, periodNames())).orElseGet(this::none);
  }

  @Override
  public double[] years() {
    Column cells =
        period()
            .filter(column -> column.kind() == Kind.NUMBER || column.kind() == Kind.DATE)
            .orElse(null);
    return IntStream.range(0, size())
        .mapToDouble(
            row ->
                cells == null
                    ? Double.NaN
                    : cells.kind() == Kind.DATE
                        ? LocalDate.ofEpochDay((long) cells.numbers()[row]).getYear()
                        : cells.numbers()[row])
        .toArray();
  }

  @Override
  public Map<String, double[]> ratios() {
    Map<String, double[]> ratios = new LinkedHashMap<>();
    Set<Origin> declarations = new HashSet<>();
    for (Named ratio : plan.values(Named.Role.RATIO)) {
      // A ratio that is a call with several results stands for the first.
      if (declarations.add(ratio.origin())) {
        ratios.merge(ratio.name(), within(ratio.scope(), ratio), EvidenceView::either);
      }
    }
    return ratios;
  }

  @Override
  public Optional<double[]> benchmarks() {
    return plan.fittedSteps().keySet().stream()
        .flatMap(
            step ->
                step.arguments().entrySet().stream()
                    .filter(
                        given ->
                            given.getKey().is(Argument.Trait.FOR_FITTING)
                                && given.getKey().range().equals(Range.PROBABILITY)
                                && given.getKey().shape() == Argument.Shape.VALUE
                                && !given.getValue().isConstant())
                    .map(given -> within(step.scope(), given.getValue())))
        .reduce(EvidenceView::either);
  }

  private double[] within(Scope scope, Node value) {
    double[] member = cells(scope.member()).numbers();
    double[] values = cells(value).numbers();
    return IntStream.range(0, size())
        .mapToDouble(row -> member[row] == 1 ? values[row] : Double.NaN)
        .toArray();
  }

  private static double[] either(double[] first, double[] second) {
    return IntStream.range(0, first.length)
        .mapToDouble(row -> Double.isNaN(first[row]) ? second[row] : first[row])
        .toArray();
  }

  @Override
  public List<Scenario> scenarios() {
    return plan.scenarios().stream().map(this::under).toList();
  }

  private Scenario under(ScenarioPlan scenario) {
    Frame changed = evaluation.under(scenario).portfolio();
    Column pds = changed.column(plan.pd()).gather(rows());
    Intervals grades = plan.grades();
    return new Scenario(
        scenario.name(),
        pds.numbers(),
        grades == null ? none() : indexes(changed.column(grades).gather(rows()), gradeNames()),
        IntStream.range(0, size())
            .mapToObj(pds::cause)
            .filter(Objects::nonNull)
            .map(Cause::message)
            .findFirst()
            .orElse(""));
  }

  @Override
  public boolean learns() {
    return Graph.calls(Graph.upstream(List.of(plan.pd()))).stream().anyMatch(MethodCall::learns);
  }

  @Override
  public List<Refit> refit(List<boolean[]> samples) {
    List<Supplier<Refit>> work = new ArrayList<>();
    for (boolean[] sample : samples) {
      BitSet admitted = new BitSet();
      IntStream.range(0, size())
          .filter(row -> sample[row])
          .forEach(row -> admitted.set(rows()[row]));
      Supplier<Evaluation> anew = evaluation.learningFrom(admitted);
      work.add(() -> refitted(anew.get()));
    }
    return evaluation.workers().all(work);
  }

  private Refit refitted(Evaluation anew) {
    Column pds = anew.portfolio().column(plan.pd()).gather(rows());
    Map<String, Parameters> steps = new LinkedHashMap<>();
    Map<String, Integer> namesakes = new HashMap<>();
    for (MethodCall call : Graph.calls(Graph.upstream(List.of(plan.pd())))) {
      if (call.learns()) {
        String name = call.title() + ", line " + call.origin().line();
        int number = namesakes.merge(name, 1, Integer::sum);
        FittedStep step = anew.steps().step(call, anew);
        if (step.failure() == null) {
          steps.put(number == 1 ? name : name + " (" + number + ")", step.parameters());
        }
      }
    }
    return new Refitted(pds, steps);
  }

  private record Refitted(Column cells, Map<String, Parameters> steps) implements Refit {
    @Override
    public double[] pds() {
      return cells.numbers().clone();
    }

    @Override
    public String failure(int row) {
      Cause cause = cells.cause(row);
      return cause == null ? "" : cause.message();
    }
  }
}
