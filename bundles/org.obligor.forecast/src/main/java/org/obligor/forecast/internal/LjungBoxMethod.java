package org.obligor.forecast.internal;

import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.forecast.internal.maths.LjungBox;
import org.osgi.service.component.annotations.Component;

/** {@code ljung_box}: whether a series is autocorrelated. */
@Component(service = Method.class)
public final class LjungBoxMethod implements Formula {
  static final Argument LAGS =
      Argument.number("lags", "How many autocorrelations the Ljung-Box test sums.")
          .within(Range.closed(1, 1000))
          .with(Argument.Trait.WHOLE)
          .orElse(20);

  private static final Argument SERIES = Argument.series("series", "The values, oldest first.");
  private static final Result P_VALUE =
      Result.number("p_value", Range.PROBABILITY, "A small one is evidence of autocorrelation.");
  private static final Result Q = Result.number("q", Range.NOT_NEGATIVE, "The statistic.");

  private static final Declaration DECLARATION =
      Declaration.of("ljung_box", "The Ljung-Box test of a series for autocorrelation.")
          .arguments(SERIES, LAGS)
          .results(P_VALUE, Q)
          .formula(
              "q = n (n + 2) Σ r(k)² / (n − k) for k from 1 to lags, where r(k) is the"
                  + " autocorrelation of the demeaned values at lag k. The p-value is that of"
                  + " chi-squared with lags degrees of freedom.")
          .assumptions(
              "A changing variance shows in the squares of returns, not in returns or prices. It is"
                  + " a small p-value on the squares that speaks for GARCH.",
              "A blank is skipped with a warning.")
          .source(Paper.at("eq. 23"))
          .alwaysWarns()
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Row row) {
    Observations series = Observations.of(row.series(SERIES));
    LjungBox test = LjungBox.of(series.values(), (int) row.number(LAGS));
    series.warnOfBlanks(row, "value");
    row.set(P_VALUE, test.pValue());
    row.set(Q, test.q());
  }
}
