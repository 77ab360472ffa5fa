package org.obligor.engine.internal.account;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.plan.CallResult;
import org.obligor.engine.internal.plan.Graph;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Origin;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.plan.RequirementPlan;
import org.obligor.engine.internal.plan.StandardTest;
import org.obligor.engine.internal.run.Evaluated;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Exhibit;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.Statistic;

/**
 * One statistic of a validation.
 *
 * @param name the model's name for it, its call, or for a standard one its method's name
 * @param rows its own result of that name if it has one, or else the rows that it was given
 * @param results those that have a value, one cell each
 * @param obstacle why it was not evaluated, as a clause; null if it was
 */
public record Assessment(
    String name,
    Declaration method,
    boolean standard,
    Origin origin,
    int rows,
    Map<String, Column> results,
    List<Exhibit> exhibits,
    List<String> warnings,
    @Nullable String obstacle) {
  /** The call as the model writes it, without a result's name; empty for a standard one. */
  public String call() {
    return withoutResult(origin.text());
  }

  /** Whether the model gives the call a name. */
  public boolean isNamed() {
    return !standard && !name.equals(call());
  }

  /** The model's own, in its order, then the standard ones. */
  static List<Assessment> of(Run run) {
    Plan plan = run.plan();
    List<Node> roots =
        Stream.concat(
                plan.statistics().stream(),
                plan.requirements().stream().map(RequirementPlan::condition))
            .toList();
    Stream<Assessment> own =
        Graph.calls(Graph.upstream(roots)).stream()
            .filter(call -> call.method() instanceof Statistic)
            .sorted(Comparator.comparingInt(call -> call.origin().offset()))
            .map(call -> of(run, call, name(plan, call), false));
    Stream<Assessment> standard =
        plan.standardTests().stream()
            .map(
                test -> {
                  if (test instanceof StandardTest.Impossible impossible) {
                    return new Assessment(
                        impossible.method().name(),
                        impossible.method(),
                        true,
                        Origin.NONE,
                        0,
                        Map.of(),
                        List.of(),
                        List.of(),
                        impossible.reason());
                  }
                  MethodCall call = ((StandardTest.Possible) test).call();
                  return of(run, call, call.name(), true);
                });
    return Stream.concat(own, standard).toList();
  }

  private static String name(Plan plan, MethodCall call) {
    return plan.statistics().stream()
        .filter(value -> value.value() instanceof CallResult result && result.call().equals(call))
        .map(value -> value.name().replaceFirst("\\..*", ""))
        .findFirst()
        .orElse(withoutResult(call.origin().text()));
  }

  private static String withoutResult(String call) {
    return call.substring(0, call.lastIndexOf(')') + 1);
  }

  private static Assessment of(Run run, MethodCall call, String name, boolean standard) {
    Evaluated found = run.evaluated(call);
    Map<String, Column> results = new LinkedHashMap<>();
    IntStream.range(0, found.results().size())
        .filter(i -> found.results().get(i).has(0))
        .forEach(
            i -> results.put(call.declaration().results().get(i).name(), found.results().get(i)));
    Column judged = results.get("rows");
    return new Assessment(
        name,
        call.declaration(),
        standard,
        call.origin(),
        judged != null && judged.kind() == Kind.NUMBER ? (int) judged.numbers()[0] : found.rows(),
        results,
        found.exhibits(),
        found.warnings(),
        found.obstacle());
  }
}
