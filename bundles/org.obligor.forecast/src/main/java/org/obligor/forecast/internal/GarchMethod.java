package org.obligor.forecast.internal;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import org.obligor.engine.maths.Decimals;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.engine.method.Series;
import org.obligor.forecast.internal.maths.Garch;
import org.obligor.forecast.internal.maths.GarchFit;
import org.obligor.forecast.internal.maths.LjungBox;
import org.osgi.service.component.annotations.Component;

/** {@code garch}: the volatility that GARCH(1,1) expects. */
@Component(service = Method.class)
public final class GarchMethod implements Formula {
  private static final int FEW_RETURNS = 100;
  private static final int SUSPENDED_DAYS = 20;

  private static final Argument RETURNS =
      Argument.series("returns", "The returns, oldest first, in any unit.");
  private static final Argument DAYS =
      Argument.number("days", "Over how many coming trading days the volatility is averaged.")
          .within(Range.atLeast(1))
          .orElse(252);
  private static final Argument MEAN =
      Argument.choice("mean", "Whether the returns' mean is 0, or fitted.", "zero", "constant")
          .orElse("zero");
  private static final Argument START =
      Argument.choice(
              "start",
              "The variance of the first return. \"sample\": the mean squared residual."
                  + " \"presample\": omega + (alpha + beta) × that mean.",
              "sample",
              "presample")
          .orElse("sample");
  private static final Argument AVERAGING =
      Argument.choice(
              "averaging",
              "Whether the expected variance is averaged over continuous time or over whole days.",
              "continuous",
              "discrete")
          .orElse("continuous");
  private static final Argument WINDOW =
      Argument.number("window", "At most this many of the latest returns are used; left out, all.")
          .within(Range.atLeast(GarchFit.FEWEST_RETURNS))
          .with(Argument.Trait.WHOLE, Argument.Trait.OPTIONAL);
  private static final Argument DAYS_PER_YEAR =
      Argument.number("days_per_year", "How many returns make a year.")
          .within(Range.POSITIVE)
          .orElse(252);

  private static final Result VOLATILITY =
      Result.number(
          "volatility",
          Range.POSITIVE,
          "The annual volatility expected over the coming days, in the unit of the returns.");
  private static final Result OMEGA =
      Result.number("omega", Range.POSITIVE, "The constant, in the squared unit of the returns.");
  private static final Result ALPHA =
      Result.number("alpha", Range.PROBABILITY, "The weight of the latest squared residual.");
  private static final Result BETA =
      Result.number("beta", Range.PROBABILITY, "The weight of the latest variance.");
  private static final Result FITTED_MEAN = Result.number("mean", "The mean return.");
  private static final Result LOG_LIKELIHOOD =
      Result.number("log_likelihood", "Of all the returns used, with its constants.");
  private static final Result START_RULE =
      Result.text("start", "The rule for the first variance.", "sample", "presample");
  private static final Result NEXT =
      Result.number(
          "current_volatility", Range.POSITIVE, "The annual volatility of the next return.");
  private static final Result LONG_RUN =
      Result.number("long_run_volatility", Range.POSITIVE, "The level that it returns to.");
  private static final Result Q =
      Result.number("ljung_box_q", Range.NOT_NEGATIVE, "Ljung-Box on the squared residuals.");
  private static final Result P =
      Result.number(
          "ljung_box_p",
          Range.PROBABILITY,
          "Its p-value. A small one shows the changing variance that GARCH is for.");

  private static final Declaration DECLARATION =
      Declaration.of("garch", "The volatility that GARCH(1,1) expects, from a series of returns.")
          .arguments(
              RETURNS,
              DAYS,
              MEAN,
              START,
              AVERAGING,
              WINDOW,
              DAYS_PER_YEAR,
              LjungBoxMethod.LAGS,
              Staleness.AS_OF)
          .results(
              VOLATILITY,
              OMEGA,
              ALPHA,
              BETA,
              FITTED_MEAN,
              LOG_LIKELIHOOD,
              START_RULE,
              NEXT,
              LONG_RUN,
              Q,
              P)
          .formula(
              "next variance = omega + alpha × (return − mean)² + beta × variance, fitted to each"
                  + " row's own returns by maximum likelihood. With L = omega / (1 − alpha − beta),"
                  + " a = −ln(alpha + beta) and V the variance of the next return, volatility ="
                  + " √(days_per_year × (L + w (V − L))), where w = (1 − exp(−a × days)) / (a ×"
                  + " days); with discrete averaging, 1 − alpha − beta stands for the last a.")
          .assumptions(
              "Residuals are normal given their variance, and rises and falls raise it alike.",
              "A row fails if it has fewer than 30 returns, if they do not vary or look like"
                  + " prices, if the last 20 are 0, or if alpha + beta is 1 or more.",
              "If the likelihood is highest where the variance has no long-run level, but not"
                  + " significantly (at 5%) above a stationary maximum or a constant variance, that"
                  + " one is taken, with a warning.")
          .source(Paper.at("eq. 24 to 28, with T in trading days"))
          .alwaysWarns()
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Row row) {
    Series series = row.series(RETURNS);
    Observations returns =
        Observations.latest(series, row.gives(WINDOW) ? row.number(WINDOW) : series.size());
    double[] values = returns.values();
    double perYear = row.number(DAYS_PER_YEAR);
    refuseSuspended(values);
    Garch.Start start = Garch.Start.valueOf(row.text(START).toUpperCase(Locale.ROOT));
    GarchFit fit = GarchFit.of(values, row.text(MEAN).equals("constant"), start);
    warn(row, returns, fit);
    if (series.isDated()) {
      checkDates(row, returns.dates(), perYear);
    }

    Garch process = fit.process();
    double[] variances = process.variances(values, start);
    double next = variances[values.length];
    Garch.Averaging averaging =
        Garch.Averaging.valueOf(row.text(AVERAGING).toUpperCase(Locale.ROOT));
    row.set(
        VOLATILITY, Math.sqrt(perYear * process.meanVariance(next, row.number(DAYS), averaging)));
    row.set(OMEGA, process.omega());
    row.set(ALPHA, process.alpha());
    row.set(BETA, process.beta());
    row.set(FITTED_MEAN, process.mean());
    row.set(LOG_LIKELIHOOD, process.logLikelihood(values, start));
    row.set(START_RULE, row.text(START));
    row.set(NEXT, Math.sqrt(perYear * next));
    row.set(LONG_RUN, Math.sqrt(perYear * process.longRunVariance()));
    testSquares(row, values, process.mean());
    if (row.wantsExhibits()) {
      GarchExhibits exhibits = new GarchExhibits(process, variances, perYear);
      row.show(exhibits.path(returns.dates(), row.number(DAYS)));
      row.show(exhibits.termStructure(row.number(DAYS), averaging));
    }
  }

  private static void refuseSuspended(double[] returns) {
    int zeros = 0;
    while (zeros < returns.length && returns[returns.length - 1 - zeros] == 0) {
      zeros++;
    }
    if (zeros >= SUSPENDED_DAYS) {
      throw new MethodException(
          "the last "
              + zeros
              + " returns are 0 and so have zero variance, as for a suspended share");
    }
  }

  private static void warn(Row row, Observations returns, GarchFit fit) {
    returns.warnOfBlanks(row, "return");
    if (returns.size() < FEW_RETURNS) {
      row.warn(returns.size() + " returns are too few for a reliable fit");
    }
    switch (fit.maximum()) {
      case PROPER -> {}
      case RUNNER_UP ->
          row.warn(
              "a variance that is not stationary fits a little better than the stationary one that"
                  + " was taken");
      case CONSTANT ->
          row.warn("the returns show no clustering of volatility, so it is taken as constant");
      case TREND ->
          row.warn(
              "the returns may not be stationary: their variance follows a trend, which the"
                  + " forecast continues; try a longer window");
    }
  }

  // Monthly returns taken for daily ones would give over four times the volatility.
  private static void checkDates(Row row, List<LocalDate> dates, double perYear) {
    LocalDate last = dates.get(dates.size() - 1);
    double pace = 365.25 * (dates.size() - 1) / ChronoUnit.DAYS.between(dates.get(0), last);
    if (pace > 2 * perYear || pace < perYear / 2) {
      row.warn(
          "the dates show about %d returns a year, but days_per_year is %s"
              .formatted(Math.round(pace), Decimals.exact(perYear)));
    }
    Staleness.check(row, Staleness.AS_OF, last, 366 / Math.min(pace, perYear));
  }

  private static void testSquares(Row row, double[] returns, double mean) {
    double[] squares = new double[returns.length];
    for (int i = 0; i < squares.length; i++) {
      squares[i] = (returns[i] - mean) * (returns[i] - mean);
    }
    if (LjungBox.varies(squares)) {
      LjungBox test = LjungBox.of(squares, (int) row.number(LjungBoxMethod.LAGS));
      row.set(Q, test.q());
      row.set(P, test.pValue());
    }
  }
}
