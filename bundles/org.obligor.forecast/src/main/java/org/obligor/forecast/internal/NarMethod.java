package org.obligor.forecast.internal;

import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Method;
import org.osgi.service.component.annotations.Component;

/** {@code nar}: a forecast by a non-linear autoregressive neural network. */
@Component(service = Method.class)
public final class NarMethod extends SeriesForecast {
  private static final Declaration DECLARATION =
      Declaration.of("nar", "A forecast of a series by a neural network on its own past values.")
          .arguments(ForecastArguments.all())
          .results(ForecastResults.all())
          .formula(
              "next value = latest value + network(latest values), with hidden neurons x / √(1 +"
                  + " x²); each forecast is fed back for the next. Networks learn on the training"
                  + " period by L-BFGS, and stop early by the validation period. Of those with"
                  + " uncorrelated errors (Ljung-Box, up to 10 lags, 5%) and a validation R² of"
                  + " min_r_squared, the lowest validation error wins; if its forecast is"
                  + " infeasible, the lowest mean of training and validation error among the"
                  + " feasible ones. The interval comes from 2,000 simulated paths, widened to the"
                  + " errors seen since the training period,"
                  + " and to a random walk's interval unless that is clearly beaten.")
          .assumptions(
              "The series goes on as it did in the training period.",
              "The test period plays no part in the choice. Skill means a lower test RMSE than a"
                  + " random walk and a linear autoregression, and lower absolute errors by a"
                  + " one-sided paired t-test at 1%. It is judged one step ahead.",
              "A network without skill, or the best one if none passes the filters, still"
                  + " forecasts, with a warning. If its forecast is infeasible, the latest value"
                  + " stands in.",
              "A forecast is infeasible beyond the floor or ceiling, or if it leaves the range of"
                  + " the history by more than that range's width.",
              FITTED)
          .source(Paper.at("section 2.2"))
          .alwaysWarns()
          .build();

  public NarMethod() {
    super(false);
  }

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }
}
