package org.obligor.forecast.internal;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.forecast.internal.maths.nar.Contest;
import org.obligor.forecast.internal.maths.nar.Forecast;
import org.obligor.forecast.internal.maths.nar.Member;
import org.obligor.forecast.internal.maths.nar.Selection;

/** The results that {@code nar} and {@code committee} share. */
final class ForecastResults {
  private static final Result FORECAST =
      Result.money("forecast", ForecastArguments.SERIES, "The value after the last step.");
  private static final Result LOWER =
      Result.money("lower", ForecastArguments.SERIES, "The lower end of its interval.");
  private static final Result UPPER =
      Result.money("upper", ForecastArguments.SERIES, "The upper end of its interval.");
  private static final Result PATH =
      Result.series("path", "The forecast of every step, with dates if the series has them.");
  private static final Result LOWER_PATH = Result.series("lower_path", "Its lower ends.");
  private static final Result UPPER_PATH = Result.series("upper_path", "Its upper ends.");
  private static final Result FORECASTER =
      Result.text(
          "forecaster",
          "Whose forecast this is.",
          Stream.of(Member.values()).map(Member::word).toArray(String[]::new));
  private static final Result SKILL =
      Result.flag("skill", "Whether it clearly beats every simpler forecaster in the test period.");
  private static final Result PASSED =
      Result.flag("passed", "Whether the network passed the filters.");
  private static final Result VERDICT = Result.text("verdict", "The same in words.");
  private static final Result TEST_RMSE =
      error(
          "test_rmse", "The forecaster's root mean squared error of one step in the test period.");
  private static final Result WALK_RMSE = error("random_walk_rmse", "That of a random walk.");
  private static final Result LINEAR_RMSE =
      error("linear_rmse", "That of a linear autoregression.");
  private static final Result NETWORK_RMSE = error("network_rmse", "That of the network.");
  private static final Result ARCHITECTURE =
      Result.text("architecture", "The network's lags, and the neurons in its hidden layers.");
  private static final Result LAGS = Result.number("lags", Range.POSITIVE, "The network's lags.");
  private static final Result R_SQUARED =
      Result.number("r_squared", "The network's validation R².");
  private static final Result NETWORKS =
      Result.number("networks", Range.POSITIVE, "How many networks the search trained.");
  private static final Result NEW_VALUES =
      Result.number(
          "new_values", Range.NOT_NEGATIVE, "How many values have come since the search.");

  private ForecastResults() {}

  private static Result error(String name, String meaning) {
    return Result.number(name, Range.NOT_NEGATIVE, meaning);
  }

  static Result[] all() {
    return new Result[] {
      FORECAST,
      LOWER,
      UPPER,
      PATH,
      LOWER_PATH,
      UPPER_PATH,
      FORECASTER,
      SKILL,
      PASSED,
      VERDICT,
      TEST_RMSE,
      WALK_RMSE,
      LINEAR_RMSE,
      NETWORK_RMSE,
      ARCHITECTURE,
      LAGS,
      R_SQUARED,
      NETWORKS,
      NEW_VALUES
    };
  }

  /** The dates are empty for a series without any. */
  static void set(Row row, Forecast forecast, List<LocalDate> dates) {
    row.set(FORECAST, forecast.last().value());
    row.set(LOWER, forecast.last().lower());
    row.set(UPPER, forecast.last().upper());
    Map.<Result, ToDoubleFunction<Forecast.Step>>of(
            PATH,
            Forecast.Step::value,
            LOWER_PATH,
            Forecast.Step::lower,
            UPPER_PATH,
            Forecast.Step::upper)
        .forEach(
            (result, part) -> {
              double[] values = forecast.steps().stream().mapToDouble(part).toArray();
              if (dates.isEmpty()) {
                row.set(result, values);
              } else {
                row.set(result, values, dates);
              }
            });
  }

  static void set(Row row, Judgement judgement, int newValues) {
    Contest contest = judgement.contest();
    Selection selection = judgement.selection();
    row.set(FORECASTER, judgement.member().word());
    row.set(SKILL, judgement.hasSkill());
    row.set(PASSED, selection.passed());
    row.set(VERDICT, judgement.verdict());
    row.set(TEST_RMSE, contest.testRmse(judgement.member()));
    row.set(WALK_RMSE, contest.testRmse(Member.RANDOM_WALK));
    row.set(LINEAR_RMSE, contest.testRmse(Member.LINEAR));
    row.set(NETWORK_RMSE, contest.testRmse(Member.NETWORK));
    row.set(ARCHITECTURE, selection.network().architecture().inWords());
    row.set(LAGS, selection.network().architecture().lags());
    row.set(R_SQUARED, selection.chosen().rSquared());
    row.set(NETWORKS, selection.trained());
    row.set(NEW_VALUES, newValues);
  }
}
