package org.obligor.engine.internal.plan;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.data.Schema;

/**
 * A checked model, ready to be fitted and run.
 *
 * @param segment the name of each row's segment
 * @param merged each row's PD as it leaves its segment
 * @param steps the model's own adjustments, floor and ceiling
 * @param values every named value outside the validation block, in the order of the text
 * @param statistics the named values of the validation block
 */
public record Plan(
    String name,
    String version,
    @Nullable LocalDate valuation,
    Schema portfolio,
    List<Input> inputs,
    List<Join> tables,
    List<Named> values,
    List<SegmentPlan> segments,
    Node segment,
    Node merged,
    List<PdStep> steps,
    FinalPd pd,
    @Nullable Intervals grades,
    List<ScenarioPlan> scenarios,
    List<ExamplePlan> examples,
    List<Named> statistics,
    List<RequirementPlan> requirements,
    List<StandardTest> standardTests) {

  /** From the lowest PDs to the highest; empty without grades. */
  public List<String> gradeNames(Frame frame) {
    return grades == null
        ? List.of()
        : grades.bands().stream()
            .sorted(
                Comparator.comparingDouble(
                    band ->
                        frame.column(
                                band instanceof Bin.Between between
                                    ? between.low()
                                    : ((Bin.Exactly) band).value())
                            .numbers()[0]))
            .map(band -> frame.column(band.outcome()).spell(0))
            .distinct()
            .toList();
  }

  /** The portfolio, then the tables. */
  public List<Schema> schemas() {
    return Stream.concat(Stream.of(portfolio), tables.stream().map(Join::table)).toList();
  }

  public List<Named> values(Named.Role role) {
    return values.stream().filter(value -> value.role() == role).toList();
  }

  /** The named values that results report. */
  public List<Output> outputs() {
    Map<String, List<Named>> byName = new LinkedHashMap<>();
    values.stream()
        .filter(
            value ->
                !value.type().series()
                    && value.role() != Named.Role.PARAMETER
                    && value.role() != Named.Role.IMPUTED)
        .forEach(
            value -> byName.computeIfAbsent(value.name(), key -> new ArrayList<>()).add(value));
    return byName.entrySet().stream()
        .map(entry -> new Output(entry.getKey(), entry.getValue()))
        .toList();
  }

  /** All that a run computes, each node after its inputs. */
  public Set<Node> nodes() {
    List<Node> roots = new ArrayList<>(values);
    Collections.addAll(roots, segment, grades == null ? pd : grades);
    return Graph.upstreamWithFitting(roots);
  }

  /** The calls that learn from data, each after those it builds on, with their fingerprints. */
  public Map<MethodCall, String> fittedSteps() {
    return Fingerprints.of(Graph.calls(nodes()), pd);
  }

  /** What a row of the segment needs for its PD, each node after its inputs. */
  public Set<Node> behind(SegmentPlan home) {
    return Graph.walk(
        List.of(home.scope().member(), pd), node -> onlyFrom(home, node, node.inputs()));
  }

  /** Keeps a walk up the PD chain out of the other segments. */
  List<Node> onlyFrom(SegmentPlan home, Node node, List<Node> edges) {
    return node.equals(merged) && !node.equals(home.pd()) ? List.of(home.pd()) : edges;
  }

  /** The steps from a segment's pd to the final PD. */
  public List<PdStep> chain(SegmentPlan home) {
    return Stream.concat(home.steps().stream(), steps.stream()).toList();
  }

  /** Columns of the portfolio that a fitted model can score without. */
  public Set<Field> onlyForFitting() {
    Set<Node> forScoring = Graph.upstream(List.of(pd));
    List<Node> fitting =
        Graph.calls(nodes()).stream().flatMap(call -> call.fittingInputs().stream()).toList();
    Set<Node> reported = Graph.upstream(values);
    Set<Node> forFitting = Graph.upstream(fitting);
    return inputs.stream()
        .filter(input -> !forScoring.contains(input) && !input.field().identifies())
        .filter(
            input ->
                forFitting.contains(input)
                    || !reported.contains(input)
                    || input.field().role() == Field.Role.OUTCOME)
        .map(Input::field)
        .collect(Collectors.toSet());
  }
}
