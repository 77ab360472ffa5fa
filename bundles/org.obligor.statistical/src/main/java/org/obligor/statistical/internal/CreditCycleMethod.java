package org.obligor.statistical.internal;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.CallSite;
import org.obligor.engine.method.ClosedForm;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Estimator;
import org.obligor.engine.method.Exhibit;
import org.obligor.engine.method.Exhibit.Heading;
import org.obligor.engine.method.Exportable;
import org.obligor.engine.method.Expression;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Parameters;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.engine.method.RowFunction;
import org.obligor.engine.method.Sample;
import org.obligor.statistical.internal.maths.CreditCycle;
import org.obligor.statistical.internal.maths.CycleFit;
import org.osgi.service.component.annotations.Component;

/** {@code credit_cycle}: a PD moved to the current stage of the credit cycle. */
@Component(service = Method.class)
public final class CreditCycleMethod implements Estimator, Exportable {
  private static final Argument PD = Argument.probability("pd", "The PD in neutral times.");
  private static final Argument GAP =
      Argument.number(
          "gap",
          "A distance to default less its long-run mean, as from cycle_gap; negative in bad times."
              + " Subtract a parameter from it to stress the cycle in a scenario.");
  private static final Argument SENSITIVITY =
      Argument.number(
              "sensitivity",
              "By how much the PD's normal quantile falls for each unit of the gap. Left out, it is"
                  + " estimated on the outcomes.")
          .within(Range.NOT_NEGATIVE)
          .with(Trait.OPTIONAL);
  private static final Argument OUTCOME = Argument.outcome().with(Trait.OPTIONAL);

  private static final Result ADJUSTED =
      Result.adjustedPd("pd", PD, "The PD at this stage of the cycle.");
  private static final Result USED_SENSITIVITY =
      Result.number("sensitivity", Range.NOT_NEGATIVE, "The sensitivity, given or estimated.");
  private static final Result STANDARD_ERROR =
      Result.number(
          "standard_error",
          Range.POSITIVE,
          "Of an estimated sensitivity; missing for a given one.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "credit_cycle",
              "Raises a PD when its industry's distance to default is below its long-run mean, and"
                  + " lowers it when above.")
          .arguments(PD, GAP, SENSITIVITY, OUTCOME)
          .results(ADJUSTED, USED_SENSITIVITY, STANDARD_ERROR)
          .formula(
              "N(N⁻¹(pd) − sensitivity × gap), where N is the standard normal distribution"
                  + " function. A gap of 0 leaves the PD exactly as it is, PDs of 0 and 100% never"
                  + " move, and obligors with the same gap keep their order. An estimated"
                  + " sensitivity maximises the likelihood of the outcomes. That fit has a free"
                  + " intercept, which is then dropped, so that a central tendency unlike the"
                  + " sample's default rate is not taken for the cycle. A negative estimate is"
                  + " refused.")
          .assumptions(
              "The incoming PD does not reflect the cycle already.",
              "Bad times raise a low PD by more than equally good times lower it, so its mean over"
                  + " a cycle is somewhat above the neutral PD.",
              "The standard error takes the rows as independent. Those of one industry and period"
                  + " share their luck, so the true error is larger.")
          .source(
              Paper.section("3.4")
                  + " It states the direction and the neutral point, but withholds the function:"
                  + " this form is Obligor's own.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void check(CallSite call) {
    if (call.gives(SENSITIVITY) && call.gives(OUTCOME)) {
      call.reject(
          OUTCOME,
          "With a given sensitivity, nothing is estimated on the outcome.",
          "Give either sensitivity or outcome.");
    }
  }

  @Override
  public boolean learns(Set<Argument> given) {
    return !given.contains(SENSITIVITY);
  }

  @Override
  public Parameters fit(Sample sample) {
    if (!sample.has(OUTCOME)) {
      throw new MethodException(
          "estimating the sensitivity takes outcomes; put 'outcome' before a flag column of the"
              + " portfolio, or give the sensitivity");
    }
    CycleFit fit = CycleFit.of(sample.numbers(PD), sample.numbers(GAP), sample.numbers(OUTCOME));
    return Parameters.NONE
        .with(USED_SENSITIVITY.name(), fit.cycle().sensitivity())
        .with(STANDARD_ERROR.name(), fit.standardError());
  }

  @Override
  public RowFunction apply(Parameters fitted) {
    if (fitted.names().isEmpty()) {
      return row -> adjust(row, new CreditCycle(row.number(SENSITIVITY)));
    }
    CreditCycle cycle = new CreditCycle(read(fitted, USED_SENSITIVITY));
    double standardError = read(fitted, STANDARD_ERROR);
    return row -> {
      adjust(row, cycle);
      row.set(STANDARD_ERROR, standardError);
    };
  }

  @Override
  public void describe(Parameters fitted, ClosedForm form) {
    boolean given = fitted.names().isEmpty();
    Expression sensitivity =
        given ? form.value(SENSITIVITY) : Expression.of(read(fitted, USED_SENSITIVITY));
    Expression pd = form.value(PD);
    Expression shift = sensitivity.times(form.value(GAP));
    Expression moved = pd.normalQuantile().minus(shift).normalCdf();
    form.set(
        ADJUSTED,
        shift.is(0).choose(pd, shift.below(Expression.of(0)).choose(moved.max(pd), moved.min(pd))));
    form.set(USED_SENSITIVITY, sensitivity);
    form.set(
        STANDARD_ERROR, given ? Expression.MISSING : Expression.of(read(fitted, STANDARD_ERROR)));
  }

  @Override
  public List<Exhibit> exhibits(Parameters fitted, Function<Argument, List<String>> labels) {
    return List.of(
        new Exhibit.Table(
            "Sensitivity to the credit cycle",
            List.of(Heading.number("Estimate"), Heading.number("Standard error")),
            List.of(List.of(read(fitted, USED_SENSITIVITY), read(fitted, STANDARD_ERROR)))));
  }

  private static double read(Parameters fitted, Result result) {
    return Stored.number(fitted, result.name(), result.range());
  }

  private static void adjust(Row row, CreditCycle cycle) {
    row.set(ADJUSTED, cycle.adjust(row.number(PD), row.number(GAP)));
    row.set(USED_SENSITIVITY, cycle.sensitivity());
  }
}
