package org.obligor.structural.internal;

import org.obligor.engine.method.CallSite;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.structural.internal.maths.Duan;
import org.osgi.service.component.annotations.Component;

/** {@code merton_duan}: a PD from a history of share prices, by maximum likelihood. */
@Component(service = Method.class)
public final class MertonDuanMethod implements Formula {
  private static final Result LOG_LIKELIHOOD =
      Result.number(
          "log_likelihood",
          Range.FINITE,
          "Of the values of equity, given the first. It depends on their unit.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "merton_duan",
              "The PD of a listed firm, at the asset volatility under which its prices are"
                  + " likeliest.")
          .arguments(
              ListedFirm.EQUITY,
              ListedFirm.DEBT,
              Market.RATE,
              Market.HORIZON,
              Market.WINDOW,
              ListedFirm.MIN_RETURNS,
              Market.DAYS_PER_YEAR,
              ListedFirm.PROJECT_DEBT,
              ListedFirm.AS_OF)
          .results(ListedFirm.results(LOG_LIKELIHOOD))
          .formula(
              "The drift μ and the asset volatility σ maximise the sum over the days of −ln(2π σ²"
                  + " h) / 2 − (x − (μ − σ² / 2) h)² / (2 σ² h) − ln A − ln N(d1). Here A is the"
                  + " day's assets as σ implies them, x their log return, h is 1 / days_per_year,"
                  + " and N(d1) is as in merton. "
                  + ListedFirm.DISTANCES_IN_WORDS
                  + PriceChecks.IN_WORDS)
          .assumptions(ListedFirm.ASSUMPTIONS.toArray(String[]::new))
          .source("The transformed-data likelihood of Duan (1994).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void check(CallSite call) {
    ListedFirm.check(call);
  }

  @Override
  public void compute(Row row) {
    ListedFirm firm = new ListedFirm(row);
    Duan estimate = Duan.estimate(firm.history());
    firm.report(estimate.assets(), estimate.drift());
    row.set(LOG_LIKELIHOOD, estimate.logLikelihood());
  }
}
