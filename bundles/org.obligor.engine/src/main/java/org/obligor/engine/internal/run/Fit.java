package org.obligor.engine.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Estimator;
import org.obligor.engine.method.Imputer;

/** All that a model learned from data. With it, a PD is a function of one obligor. */
public record Fit(List<FittedStep> steps) {
  public Optional<FittedStep> step(String fingerprint) {
    return steps.stream().filter(step -> step.fingerprint().equals(fingerprint)).findFirst();
  }

  /** Why this fit is not one of the plan, as clauses; empty if it is. */
  public List<String> mismatches(Plan plan) {
    Map<MethodCall, String> wanted = plan.fittedSteps();
    List<String> found = new ArrayList<>();
    wanted.forEach(
        (call, fingerprint) -> {
          Optional<FittedStep> step = step(fingerprint);
          if (step.isEmpty()) {
            found.add(call.label() + " is new, or something that feeds it has changed");
          } else if (step.get().failure() == null) {
            damage(call, step.get())
                .ifPresent(reason -> found.add("for " + call.label() + ", " + reason));
          }
        });
    if (found.isEmpty()) {
      steps.stream()
          .filter(step -> !wanted.containsValue(step.fingerprint()))
          .forEach(step -> found.add(Words.oneLine(step.label()) + " is no longer in the model"));
    }
    return found;
  }

  private static Optional<String> damage(MethodCall call, FittedStep step) {
    if (step.parameters().names().isEmpty()) {
      return Optional.of("the file holds no parameters");
    }

    try {
      if (call.method() instanceof Imputer imputer) {
        imputer.apply(step.parameters());
      } else if (call.method() instanceof Estimator estimator) {
        estimator.apply(step.parameters());
      }
      return Optional.empty();
    } catch (RuntimeException e) {
      return Optional.of(Abort.reason(e));
    }
  }
}
