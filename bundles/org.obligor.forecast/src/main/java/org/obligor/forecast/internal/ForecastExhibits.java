package org.obligor.forecast.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obligor.engine.maths.Decimals;
import org.obligor.engine.method.Exhibit;
import org.obligor.engine.method.Row;
import org.obligor.forecast.internal.maths.nar.Contest;
import org.obligor.forecast.internal.maths.nar.Forecast;
import org.obligor.forecast.internal.maths.nar.Member;
import org.obligor.forecast.internal.maths.nar.Selection;

/** What one obligor's forecast looks like, and how it was chosen. */
final class ForecastExhibits {
  private ForecastExhibits() {}

  static Exhibit chart(
      Row row,
      double[] values,
      Timeline time,
      Trained trained,
      Judgement judgement,
      Forecast forecast) {
    int last = values.length - 1;
    int seen = trained.seen().length;
    List<Forecast.Step> steps = new ArrayList<>(forecast.steps());
    steps.add(0, new Forecast.Step(values[last], values[last], values[last]));
    Exhibit.Band band =
        new Exhibit.Band(
            Decimals.percent(row.number(ForecastArguments.CONFIDENCE)) + " interval",
            IntStream.range(0, steps.size())
                .mapToObj(
                    i ->
                        new Exhibit.Interval(
                            time.x(last + i), steps.get(i).lower(), steps.get(i).upper()))
                .toList());
    return new Exhibit.Chart(
        "History and forecast" + (judgement.hasSkill() ? "" : " (no skill)"),
        time.heading(),
        Exhibit.Heading.number(row.label(ForecastArguments.SERIES)),
        List.of(
            time.curve("Training and validation", Exhibit.Style.LINE, 0, seen, i -> values[i]),
            time.curve("Test period", Exhibit.Style.LINE, seen - 1, values.length, i -> values[i]),
            time.curve(
                    "Forecast (" + judgement.member().word() + ")",
                    Exhibit.Style.LINE,
                    last,
                    last + steps.size(),
                    i -> steps.get(i - last).value())
                .within(band)));
  }

  static Exhibit contest(Judgement judgement, boolean logarithmic) {
    Contest contest = judgement.contest();
    return new Exhibit.Table(
        "Errors of one step" + (logarithmic ? ", in logarithms" : ""),
        List.of(
            Exhibit.Heading.text("Forecaster"),
            Exhibit.Heading.number("Validation RMSE"),
            Exhibit.Heading.number("Test RMSE"),
            Exhibit.Heading.text("Verdict")),
        Stream.of(Member.values())
            .map(
                member ->
                    List.<Object>of(
                        member.word(),
                        contest.validationRmse(member),
                        contest.testRmse(member),
                        member == judgement.member() ? "taken; " + judgement.verdict() : ""))
            .toList());
  }

  /** The leaders' errors are in deviations of the series. */
  static Exhibit search(Selection selection, double deviation) {
    return new Exhibit.Table(
        "Best of %d networks (%d with uncorrelated errors, of which %d reach the R², of which %d are feasible)"
            .formatted(
                selection.trained(),
                selection.uncorrelated(),
                selection.accurate(),
                selection.feasible()),
        List.of(
            Exhibit.Heading.text("Architecture"),
            Exhibit.Heading.number("Training RMSE"),
            Exhibit.Heading.number("Validation RMSE"),
            Exhibit.Heading.number("Validation R²"),
            Exhibit.Heading.number("Ljung-Box p"),
            Exhibit.Heading.text("Feasible")),
        selection.leaders().stream()
            .map(
                leader ->
                    List.<Object>of(
                        leader.architecture().inWords(),
                        leader.trainingError() * deviation,
                        leader.validationError() * deviation,
                        leader.rSquared(),
                        leader.ljungBoxP(),
                        leader.feasible() ? "yes" : "no"))
            .toList());
  }
}
