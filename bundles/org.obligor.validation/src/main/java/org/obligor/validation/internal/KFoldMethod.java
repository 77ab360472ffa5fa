package org.obligor.validation.internal;

import java.util.stream.IntStream;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Evidence;
import org.obligor.engine.method.Findings;
import org.obligor.engine.method.Method;
import org.obligor.validation.internal.maths.Folds;
import org.osgi.service.component.annotations.Component;

/** {@code k_fold}: the model's power on obligors that it has not learned from. */
@Component(service = Method.class)
public final class KFoldMethod extends Standard {
  private static final Argument FOLDS =
      Constants.whole("folds", 2, 100, "Into how many parts the obligors are split.").orElse(5);
  private static final Argument SEED =
      Constants.whole("seed", 0, Integer.MAX_VALUE, "Another seed gives another split.").orElse(1);

  private static final Declaration DECLARATION =
      Declaration.of("k_fold", "The model's power on obligors that it has not learned from.")
          .arguments(FOLDS, SEED, Power.CONFIDENCE, Cases.OUTCOME)
          .results(
              Power.results(
                  OutOfSample.IN_SAMPLE, OutOfSample.UNSCORED, ParameterStability.SIGN_CHANGES))
          .formula(
              "The obligors are shuffled and dealt into folds, those that defaulted first, each"
                  + " with all its rows. Each fold gets its PDs from the model as fitted on the"
                  + " others. These PDs are pooled, and judged as by discrimination.")
          .assumptions(
              OutOfSample.REFITS,
              OutOfSample.FAILURES.formatted("fold"),
              "Every fold holds all periods, so the model has seen each crisis: see walk_forward.",
              "The interval covers the luck of the sample, not that of the split.")
          .source(Phrases.dwyer("4.5"))
          .build();

  public KFoldMethod() {
    super(DECLARATION);
  }

  @Override
  public void evaluate(Evidence run, Findings findings) {
    OutOfSample.requireLearning(run);
    Cases cases = Cases.of(run, findings);
    boolean[] defaulted = new boolean[run.size()];
    cases.rows().forEach(row -> defaulted[row] = cases.defaulted(row));
    int count = (int) Constants.read(run, FOLDS);
    Grouping folds =
        new Grouping(
            "Fold",
            IntStream.rangeClosed(1, count).mapToObj(String::valueOf).toList(),
            Folds.assign(run.obligors(), defaulted, count, (long) Constants.read(run, SEED)));
    new OutOfSample(run, findings, folds).judge(cases, (scored, fold) -> fold != scored);
  }
}
