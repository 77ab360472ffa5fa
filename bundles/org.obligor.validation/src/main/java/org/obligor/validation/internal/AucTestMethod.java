package org.obligor.validation.internal;

import java.util.stream.IntStream;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Evidence;
import org.obligor.engine.method.Findings;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Statistic;
import org.obligor.validation.internal.maths.Discrimination;
import org.obligor.validation.internal.maths.Estimate;
import org.osgi.service.component.annotations.Component;

/** {@code auc_test}: whether the grades rank worse than when the model was developed. */
@Component(service = Method.class)
public final class AucTestMethod implements Statistic {
  private static final Argument INITIAL =
      Constants.number(
          "initial", Range.PROBABILITY, "The AUC of the grades when the model was developed.");

  private static final Result P_VALUE =
      Result.number("p_value", Range.PROBABILITY, "Small if the AUC has fallen.");
  private static final Result AUC =
      Result.number(
          "auc", Range.PROBABILITY, "Of the grades, which is mostly below that of the PDs.");
  private static final Result STANDARD_ERROR =
      Result.number("standard_error", Range.POSITIVE, "DeLong's, of that AUC.");
  private static final Result STATISTIC =
      Result.number("statistic", "By how many standard errors the AUC has fallen.");

  private static final Declaration DECLARATION =
      Declaration.of("auc_test", "Whether the grades rank worse than when the model was developed.")
          .arguments(INITIAL, Cases.LAST, Cases.OUTCOME)
          .results(P_VALUE, AUC, STANDARD_ERROR, STATISTIC, Power.ROWS, Power.DEFAULTS)
          .formula(
              "statistic = (initial − auc) / standard_error, and p_value = 1 − N(statistic). Rows"
                  + " of one grade tie, and a tie counts half.")
          .assumptions(
              "The initial AUC is exact. If it came from a sample of the same size, the test raises"
                  + " a false alarm over 10% of the time at the 5% level.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void evaluate(Evidence run, Findings findings) {
    Grouping grades = Grouping.ofGrades(run);
    Discrimination power =
        Cases.latest(run, findings)
            .power(IntStream.range(0, run.size()).mapToDouble(grades::of).toArray());
    Estimate auc = power.estimate();
    double initial = Constants.read(run, INITIAL);
    findings.set(P_VALUE, auc.pValueBelow(initial));
    findings.set(AUC, auc.value());
    findings.set(STANDARD_ERROR, auc.standardError());
    findings.set(STATISTIC, -auc.z(initial));
    findings.set(Power.ROWS, power.rows());
    findings.set(Power.DEFAULTS, power.defaults());
    Power.warnOfDoubt(power, auc, findings);
    if (initial < 0.5) {
      findings.warn("the initial AUC is below one half; check that it is no accuracy ratio");
    }
  }
}
