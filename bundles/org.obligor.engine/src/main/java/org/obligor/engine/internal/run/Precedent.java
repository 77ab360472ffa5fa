package org.obligor.engine.internal.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.obligor.engine.internal.plan.Graph;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.internal.plan.Node;

/**
 * An earlier run, whose fits and results stand for those of calls that read the very same cells.
 * Cells are compared, not formulas, so no edit of the model or the data can leave a stale result.
 */
final class Precedent {
  private final Evaluation earlier;
  private final Evaluation now;
  private final Map<MethodCall, Optional<MethodCall>> twins = new HashMap<>();

  Precedent(Evaluation earlier, Evaluation now) {
    this.earlier = earlier;
    this.now = now;
  }

  /** What the call would learn, under its present fingerprint. */
  Optional<FittedStep> step(MethodCall call, String fingerprint) {
    return call.declaration().looksDownstream()
        ? Optional.empty()
        : twin(call)
            .filter(twin -> earlier.steps().learnedHere(twin))
            .filter(twin -> sameCells(twin.fittingInputs(), call.fittingInputs()))
            .map(twin -> earlier.steps().step(twin, earlier))
            .filter(step -> step.failure() == null && step.label().equals(call.origin().text()))
            .map(step -> step.under(fingerprint));
  }

  /** What the call would give. */
  Optional<CallOutcome> outcome(MethodCall call) {
    return call.relation().isPresent()
        ? Optional.empty()
        : twin(call)
            // Outside its segment, a result names the line of its call.
            .filter(
                twin -> !call.scope().isSegment() || twin.origin().line() == call.origin().line())
            .filter(twin -> !call.learns() || sameParameters(twin, call))
            .map(earlier.portfolio().outcomes::get);
  }

  private boolean sameParameters(MethodCall twin, MethodCall call) {
    FittedStep before = earlier.steps().step(twin, earlier);
    FittedStep after = now.steps().step(call, now);
    List<String> names = after.parameters().names();
    return before.failure() == null
        && after.failure() == null
        && before.parameters().names().equals(names)
        && names.stream()
            .allMatch(
                name ->
                    Objects.deepEquals(
                        before.parameters().value(name), after.parameters().value(name)));
  }

  // No computeIfAbsent: comparing a call's inputs comes back here for the calls among them.
  private Optional<MethodCall> twin(MethodCall call) {
    Optional<MethodCall> twin = twins.get(call);
    if (twin == null) {
      twin =
          Graph.calls(earlier.plan().nodes()).stream()
              .filter(other -> spelling(other).equals(spelling(call)))
              .filter(other -> sameCells(other.inputs(), call.inputs()))
              .findFirst();
      twins.put(call, twin);
    }
    return twin;
  }

  /** All of a call that can get into its parameters and messages, other than cells. */
  private static List<Object> spelling(MethodCall call) {
    return List.of(
        call.method().getClass(),
        call.origin().text(),
        call.scope().segment(),
        call.arguments().entrySet().stream()
            .map(
                argument ->
                    List.of(
                        argument.getKey().name(),
                        argument.getValue().origin().text(),
                        call.label(argument.getKey()),
                        call.labels(argument.getKey())))
            .toList());
  }

  private boolean sameCells(List<Node> before, List<Node> after) {
    return before.size() == after.size()
        && IntStream.range(0, after.size())
            .allMatch(
                i ->
                    after.get(i).level() != Node.Level.FAMILY
                        && earlier
                            .portfolio()
                            .column(before.get(i))
                            .sameAs(now.portfolio().column(after.get(i))));
  }
}
