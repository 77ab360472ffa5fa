package org.obligor.forecast.internal;

import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Method;
import org.osgi.service.component.annotations.Component;

/** {@code committee}: a forecast by whichever forecaster validates best. */
@Component(service = Method.class)
public final class CommitteeMethod extends SeriesForecast {
  private static final Declaration DECLARATION =
      Declaration.of(
              "committee",
              "A forecast of a series by the best of a random walk, a linear autoregression and a"
                  + " neural network.")
          .arguments(ForecastArguments.all())
          .results(ForecastResults.all())
          .formula(
              "Of the forecasters with a feasible forecast, the lowest validation RMSE wins. The"
                  + " network is the one that nar finds. As it was picked from many for that very"
                  + " error, it must also lead both others by a one-sided paired t-test at 1%. The"
                  + " autoregression has a constant, and the lags that Schwarz's criterion"
                  + " prefers.")
          .assumptions(
              "The forecaster that did best in the validation period goes on doing so.",
              "The test period plays no part in the choice. A winner that does not clearly beat the"
                  + " simpler forecasters there still forecasts, with a warning.",
              FITTED)
          .source(Paper.at("as proposed in its conclusions"))
          .alwaysWarns()
          .build();

  public CommitteeMethod() {
    super(true);
  }

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }
}
