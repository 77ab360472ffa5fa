package org.obligor.engine.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.plan.Graph;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Learner;
import org.obligor.engine.method.Parameters;
import org.obligor.engine.method.RowFunction;

/** The fitted steps of a run: taken from a fit, or learned when first needed. */
final class Steps {
  private final Map<MethodCall, String> fingerprints;
  private final Map<String, FittedStep> known;
  private final Map<MethodCall, RowFunction> candidates;
  private final Set<String> learned = new HashSet<>();

  private Steps(
      Map<MethodCall, String> fingerprints,
      Map<String, FittedStep> known,
      Map<MethodCall, RowFunction> candidates) {
    this.fingerprints = fingerprints;
    this.known = known;
    this.candidates = candidates;
  }

  /** What the fit lacks is learned. */
  Steps(Plan plan, @Nullable Fit fit) {
    this(plan.fittedSteps(), new HashMap<>(), Map.of());
    if (fit != null) {
      fingerprints
          .values()
          .forEach(
              fingerprint -> fit.step(fingerprint).ifPresent(step -> known.put(fingerprint, step)));
    }
  }

  /**
   * A copy in which a call that is being fitted has a trial apply half. What the copy learns is
   * thrown away.
   */
  Steps trying(MethodCall call, RowFunction candidate) {
    Map<MethodCall, RowFunction> more = new HashMap<>(candidates);
    more.put(call, candidate);
    return new Steps(fingerprints, new HashMap<>(known), more);
  }

  /** A copy that has learned nothing. */
  Steps unfitted() {
    return new Steps(fingerprints, new HashMap<>(), Map.of());
  }

  RowFunction function(MethodCall call, Evaluation evaluation) {
    RowFunction candidate = candidates.get(call);
    return candidate != null
        ? candidate
        : call.learns()
            ? evaluation.prepared().function(call, step(call, evaluation))
            : Calls.function(call, null);
  }

  FittedStep step(MethodCall call, Evaluation evaluation) {
    String fingerprint = requireNonNull(fingerprints.get(call));
    FittedStep step = known.get(fingerprint);
    if (step == null) {
      step =
          evaluation
              .precedent()
              .flatMap(earlier -> earlier.step(call, fingerprint))
              .orElseGet(() -> learn(call, fingerprint, evaluation));
      known.put(fingerprint, step);
      learned.add(fingerprint);
    }
    return step;
  }

  /** False for a step that was given. */
  boolean learnedHere(MethodCall call) {
    return learned.contains(fingerprints.get(call));
  }

  /** Learns whatever is still unknown. */
  Fit complete(Evaluation evaluation) {
    return new Fit(
        fingerprints.keySet().stream().map(call -> step(call, evaluation)).distinct().toList());
  }

  private FittedStep learn(MethodCall call, String fingerprint, Evaluation evaluation) {
    SampleView sample = new SampleView(call, evaluation);
    evaluation.workers().monitor().working("Fitting " + call.name());
    Parameters parameters = Parameters.NONE;
    String failure = null;
    if (sample.size() == 0) {
      failure = "it had no rows to learn from";
    } else {
      try {
        parameters = ((Learner) call.method()).fit(sample);
        failure = parameters.names().isEmpty() ? "the method gave no parameters" : null;
      } catch (RuntimeException | LinkageError e) {
        failure = earlierFailure(call).orElseGet(() -> Abort.reason(e));
      }
    }
    return new FittedStep(
        fingerprint,
        call.name(),
        call.origin().text(),
        call.scope().segment(),
        failure == null ? learnedFrom(call, sample) : sample.size(),
        parameters,
        failure);
  }

  // A row whose outcome is not known yet teaches nothing about defaults.
  private static int learnedFrom(MethodCall call, SampleView sample) {
    return call.arguments().keySet().stream()
        .filter(argument -> argument.is(Argument.Trait.OUTCOME))
        .map(
            outcome ->
                (int) Arrays.stream(sample.numbers(outcome)).filter(Double::isFinite).count())
        .findFirst()
        .orElse(sample.size());
  }

  // A step that is fed by a failed one only sees that it has no usable rows.
  private Optional<String> earlierFailure(MethodCall call) {
    for (MethodCall earlier : Graph.calls(Graph.upstream(call.inputs()))) {
      FittedStep step = earlier.learns() ? known.get(fingerprints.get(earlier)) : null;
      String segment = earlier.scope().segment();
      if (step != null
          && step.failure() != null
          && (segment.isEmpty() || segment.equals(call.scope().segment()))) {
        return Optional.of(
            "it needs %s on line %d, which failed: %s"
                .formatted(earlier.name(), earlier.origin().line(), step.failure()));
      }
    }
    return Optional.empty();
  }
}
