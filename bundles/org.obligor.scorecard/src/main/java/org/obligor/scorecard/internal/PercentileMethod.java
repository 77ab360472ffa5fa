package org.obligor.scorecard.internal;

import java.util.Arrays;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.ClosedForm;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Estimator;
import org.obligor.engine.method.Exportable;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Parameters;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.RowFunction;
import org.obligor.engine.method.Sample;
import org.obligor.scorecard.internal.maths.Percentiles;
import org.osgi.service.component.annotations.Component;

/** {@code percentile}: the rank of a value in the fitted sample. */
@Component(service = Method.class)
public final class PercentileMethod implements Estimator, Exportable {
  private static final String VALUES = "values";

  private static final Argument VALUE =
      Argument.number("value", "What to rank. Negate it if lower is better.").within(Range.ALL);

  private static final Result PERCENTILE =
      Result.number(
          "percentile",
          Range.closed(0, 100),
          "From near 0 for the lowest value to 100 for the highest.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "percentile", "Where a value stands among those of the fitted sample, from 0 to 100.")
          .arguments(VALUE)
          .results(PERCENTILE)
          .formula(
              "percentile = 100 × (values below + (equal values + 1) / 2) / n, at most 100, where n"
                  + " counts the sample's values that are not missing. So ties share their average"
                  + " rank. Values within a relative 1e-13 count as equal, and infinities rank at"
                  + " their end.")
          .assumptions(
              "Only the order of the values matters, not how far apart they are.",
              "The rank is relative: the best of a weak sample still gets 100.",
              "The fit file holds the sample's values, sorted and without their keys.")
          .source(
              Thesis.section("4.3")
                  + " The thesis does not define the percentile; rank / n reproduces its scores,"
                  + " and the rule for ties is Obligor's.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Parameters fit(Sample sample) {
    return Parameters.NONE.with(VALUES, Percentiles.of(sample.numbers(VALUE)).sample());
  }

  @Override
  public RowFunction apply(Parameters fitted) {
    double[] values = fitted.numbers(VALUES);
    Percentiles ranks = Percentiles.of(values);
    Fitted.require(Arrays.equals(values, ranks.sample()), VALUES, "ascending, with none missing");
    return row -> row.set(PERCENTILE, ranks.percentile(row.number(VALUE)));
  }

  @Override
  public void describe(Parameters fitted, ClosedForm form) {
    Percentiles ranks = Percentiles.of(fitted.numbers(VALUES));
    form.set(PERCENTILE, form.value(VALUE).steps(ranks.sample(), ranks::percentile));
  }
}
