package org.obligor.forecast.internal;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.engine.method.Series;
import org.obligor.forecast.internal.maths.LognormalDebt;
import org.osgi.service.component.annotations.Component;

/** {@code debt_scenario}: future debt at a confidence level. */
@Component(service = Method.class)
public final class DebtScenarioMethod implements Formula {
  private static final double YEAR = 365.25;

  private static final Argument DEBT =
      Argument.series("debt", "Today's debt, or its past balances, oldest first.")
          .within(Range.NOT_NEGATIVE)
          .with(Argument.Trait.MONEY, Argument.Trait.OR_SINGLE);
  private static final Argument CONFIDENCE =
      Argument.number("confidence", "The probability that debt ends at or below the scenario.")
          .within(new Range(0, false, 1, false));
  private static final Argument HORIZON =
      Argument.number("horizon", "The years from the latest balance.")
          .within(Range.POSITIVE)
          .orElse(1);
  private static final Argument DRIFT =
      Argument.number(
              "drift", "The expected growth per year, continuous. Left out, it is estimated.")
          .within(Range.closed(-5, 5))
          .with(Argument.Trait.OPTIONAL);
  private static final Argument VOLATILITY =
      Argument.number("volatility", "The annual volatility of debt. Left out, it is estimated.")
          .within(Range.closed(0, 5))
          .with(Argument.Trait.OPTIONAL);
  private static final Argument PER_YEAR =
      Argument.number(
              "balances_per_year", "How many balances make a year. Left out, their dates tell.")
          .within(Range.POSITIVE)
          .with(Argument.Trait.OPTIONAL);
  private static final Argument AS_OF =
      Staleness.asOf()
          .with(Argument.Trait.OPTIONAL, Argument.Trait.SERIES_END, Argument.Trait.ADDED);

  private static final Result SCENARIO =
      Result.money("debt", DEBT, "The debt that is not exceeded with that confidence.");
  private static final Result LOWER =
      Result.money("lower", DEBT, "The debt that is exceeded with that confidence.");
  private static final Result MEDIAN = Result.money("median", DEBT, "The scenario at 50%.");
  private static final Result EXPECTED = Result.money("expected", DEBT, "The mean.");
  private static final Result USED_DRIFT = Result.number("drift", "As given or estimated.");
  private static final Result USED_VOLATILITY =
      Result.number("volatility", Range.NOT_NEGATIVE, "As given or estimated.");

  private static final Declaration DECLARATION =
      Declaration.of("debt_scenario", "Future debt at a confidence level, if it is log-normal.")
          .arguments(DEBT, CONFIDENCE, HORIZON, DRIFT, VOLATILITY, PER_YEAR, AS_OF)
          .results(SCENARIO, LOWER, MEDIAN, EXPECTED, USED_DRIFT, USED_VOLATILITY)
          .formula(
              "latest debt × exp((drift − volatility² / 2) × horizon + N⁻¹(confidence) × volatility"
                  + " × √horizon). Estimated from at least 4 balances, volatility is the sample"
                  + " deviation of their logarithmic changes per √year, and drift is their mean per"
                  + " year + volatility² / 2.")
          .assumptions(
              "Debt follows a geometric Brownian motion, whatever happens to the firm's equity.",
              "The confidence is one-sided. The source's rows for 95% and 99% are two-sided: they"
                  + " are 97.5% and 99.5% here.")
          .source(Paper.at("eq. 21 and 22, and table 7"))
          .alwaysWarns()
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Row row) {
    Series series = row.series(DEBT);
    if (series.size() == 0) {
      throw new MethodException("the series of debt is empty");
    }
    double debt = series.number(series.size() - 1);
    if (series.isDated()) {
      Staleness.check(row, AS_OF, series.observedOn(series.size() - 1), 2 * YEAR + 1);
    }
    LognormalDebt process = process(row, series);
    if (row.gives(DRIFT) && Math.abs(process.drift()) > 1) {
      row.warn(
          "the drift is beyond 100%; if 8 stands for 8%, write 8% or declare the column in"
              + " percent");
    }
    double years = row.number(HORIZON);
    double confidence = row.number(CONFIDENCE);
    row.set(SCENARIO, process.quantile(debt, years, confidence));
    row.set(LOWER, process.quantile(debt, years, 1 - confidence));
    row.set(MEDIAN, process.quantile(debt, years, 0.5));
    row.set(EXPECTED, process.expected(debt, years));
    row.set(USED_DRIFT, process.drift());
    row.set(USED_VOLATILITY, process.volatility());
  }

  private static LognormalDebt process(Row row, Series series) {
    if (row.gives(DRIFT) && row.gives(VOLATILITY)) {
      return new LognormalDebt(row.number(DRIFT), row.number(VOLATILITY));
    }
    Observations balances = Observations.of(series);
    LognormalDebt past = LognormalDebt.estimate(balances.values(), years(row, balances));
    balances.warnOfBlanks(row, "balance");
    double volatility = row.gives(VOLATILITY) ? row.number(VOLATILITY) : past.volatility();
    double growth = past.drift() - past.volatility() * past.volatility() / 2;
    return new LognormalDebt(
        row.gives(DRIFT) ? row.number(DRIFT) : growth + volatility * volatility / 2, volatility);
  }

  private static double[] years(Row row, Observations balances) {
    List<LocalDate> dates = balances.dates();
    if (row.gives(PER_YEAR)) {
      double perYear = row.number(PER_YEAR);
      return IntStream.range(0, balances.withoutGaps().size())
          .mapToDouble(i -> i / perYear)
          .toArray();
    }
    if (dates.isEmpty() && balances.size() >= LognormalDebt.FEWEST_BALANCES) {
      throw new MethodException(
          "the balances of debt have no dates, so it needs balances_per_year");
    }
    return dates.stream().mapToDouble(date -> date.toEpochDay() / YEAR).toArray();
  }
}
