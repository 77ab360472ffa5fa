package org.obligor.engine.internal.account;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Cells;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.SeriesColumn;
import org.obligor.engine.internal.plan.ExamplePlan;
import org.obligor.engine.internal.plan.Graph;
import org.obligor.engine.internal.plan.Literal;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Operation;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.plan.RequirementPlan;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Kind;

/**
 * The verdicts on a run.
 *
 * @param values the named values of the validation block, one cell each
 */
public record Verdicts(
    List<Verdict> verdicts,
    Map<String, Column> values,
    List<Assessment> assessments,
    List<StepExhibits> steps) {
  public boolean passed() {
    return verdicts.stream().allMatch(Verdict::passed);
  }

  public static Verdicts of(Run run) {
    return of(run, Monitor.SILENT);
  }

  /** May take long: some statistics fit the model again and again. */
  public static Verdicts of(Run run, Monitor monitor) {
    return run.under(monitor, () -> judge(run));
  }

  private static Verdicts judge(Run run) {
    Plan plan = run.plan();
    Map<String, Column> values = new LinkedHashMap<>();
    plan.statistics().stream()
        .filter(value -> isSingle(value) && !value.type().series())
        .forEach(value -> values.put(value.name(), run.single(value)));
    return new Verdicts(
        Stream.concat(
                plan.examples().stream().map(example -> judge(run, example)),
                plan.requirements().stream().map(requirement -> judge(run, requirement)))
            .toList(),
        values,
        Assessment.of(run),
        StepExhibits.of(run));
  }

  private static boolean isSingle(Node node) {
    return node.level().compareTo(Node.Level.ROW) < 0;
  }

  private static Verdict judge(Run run, ExamplePlan example) {
    List<String> faults = new ArrayList<>();
    for (ExamplePlan.Expectation expectation : example.expectations()) {
      Node tolerance = expectation.tolerance();
      List<Column> cells =
          run.inExample(
              example,
              List.of(
                  expectation.actual(),
                  expectation.expected(),
                  tolerance == null ? Literal.TRUE : tolerance));
      Column actual = cells.get(0);
      Cause cause = actual.cause(0);
      if (cause != null) {
        faults.add(expectation.name() + " has no value: " + cause.message());
      } else if (!agree(actual, cells.get(1), tolerance == null ? 0 : cells.get(2).numbers()[0])) {
        boolean percent =
            actual.kind() == Kind.NUMBER && expectation.expected().origin().text().endsWith("%");
        faults.add(
            "%s is %s, not %s"
                .formatted(
                    expectation.name(),
                    percent ? Numbers.percent(actual.numbers()[0]) : Cells.show(actual, 0),
                    expectation.origin().text()));
      }
    }
    return new Verdict(
        Verdict.Subject.EXAMPLE,
        example.title(),
        faults.isEmpty(),
        String.join("; ", faults),
        example.origin());
  }

  private static boolean agree(Column actual, Column expected, double tolerance) {
    if (actual.kind() != Kind.NUMBER) {
      return actual.spell(0).equals(expected.spell(0));
    }
    double a = actual.numbers()[0];
    double b = expected.numbers()[0];
    return Numbers.atEdgePrecision(a) == Numbers.atEdgePrecision(b)
        || Numbers.atEdgePrecision(Math.abs(a - b)) <= tolerance;
  }

  private static Verdict judge(Run run, RequirementPlan requirement) {
    Column result = run.single(requirement.condition());
    Cause cause = result.cause(0);
    if (cause != null) {
      return verdict(requirement, false, "cannot be decided: " + cause.message());
    }
    if (result instanceof SeriesColumn series) {
      double[] flags =
          Arrays.copyOfRange(series.elements().numbers(), series.start(0), series.end(0));
      long broken = Arrays.stream(flags).filter(flag -> flag == 0).count();
      long undecided = Arrays.stream(flags).filter(Double::isNaN).count();
      return verdict(
          requirement,
          flags.length > 0 && broken + undecided == 0,
          "holds for "
              + Numbers.count(flags.length - broken - undecided)
              + " of "
              + Words.count(flags.length, "row")
              + (undecided > 0 ? "; cannot be decided for " + Numbers.count(undecided) : ""));
    }
    List<String> figures =
        Graph.walk(
                List.of(requirement.condition()),
                node -> node instanceof Operation ? node.inputs() : List.of())
            .stream()
            .filter(node -> !(node instanceof Operation || node instanceof Literal))
            .map(
                node ->
                    (node instanceof Named named ? named.name() : node.origin().text())
                        + " is "
                        + Cells.show(run.single(node), 0, 6))
            .toList();
    return verdict(requirement, result.numbers()[0] == 1, String.join(", ", figures));
  }

  private static Verdict verdict(RequirementPlan requirement, boolean passed, String detail) {
    return new Verdict(
        Verdict.Subject.REQUIREMENT,
        requirement.origin().text(),
        passed,
        detail,
        requirement.origin());
  }
}
