package org.obligor.language.internal.compile;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.plan.Graph;
import org.obligor.engine.internal.plan.Input;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Origin;
import org.obligor.engine.internal.plan.Scope;
import org.obligor.engine.internal.plan.StandardTest;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Statistic;

/** Makes the calls of the statistics that every validation runs. */
record StandardTests(Compilation compilation) {
  /** Leaves out those that the validation block already calls on the model's own PD. */
  List<StandardTest> beside(List<Node> block) {
    Set<String> covered =
        Graph.calls(Graph.upstream(block)).stream()
            .filter(StandardTests::isPlain)
            .map(MethodCall::name)
            .collect(Collectors.toSet());
    return compilation.methods.all().stream()
        .filter(
            method ->
                method instanceof Statistic statistic
                    && statistic.isStandard()
                    && !covered.contains(method.declaration().name()))
        .map(this::test)
        .toList();
  }

  private static boolean isPlain(MethodCall call) {
    return call.arguments().entrySet().stream()
        .allMatch(
            given ->
                given.getValue().isConstant()
                    || (given.getValue() instanceof Input input
                        && input.field().role() == Field.Role.OUTCOME));
  }

  private StandardTest test(Method method) {
    Map<Argument, Node> arguments = new LinkedHashMap<>();
    for (Argument argument : method.declaration().arguments()) {
      Optional<Node> value = compilation.learning.standIn(argument);
      if (value.isEmpty() && !argument.is(Argument.Trait.OPTIONAL)) {
        return new StandardTest.Impossible(
            method.declaration(),
            argument.is(Argument.Trait.OUTCOME)
                ? "the portfolio has no outcome column"
                : "it needs the argument " + argument);
      }
      value.ifPresent(node -> arguments.put(argument, node));
    }
    return new StandardTest.Possible(
        new MethodCall(
            method,
            arguments,
            new Scope("", compilation.learning.reviewed(List.of())),
            null,
            Origin.NONE));
  }
}
