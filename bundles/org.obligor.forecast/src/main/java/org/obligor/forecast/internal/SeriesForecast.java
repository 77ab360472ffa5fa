package org.obligor.forecast.internal;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.CallSite;
import org.obligor.engine.method.Estimator;
import org.obligor.engine.method.Exhibit;
import org.obligor.engine.method.Parameters;
import org.obligor.engine.method.Row;
import org.obligor.engine.method.RowFunction;
import org.obligor.engine.method.Sample;
import org.obligor.engine.method.Work;
import org.obligor.forecast.internal.maths.nar.Forecast;

/** The fit and apply halves of {@code nar} and {@code committee}. */
abstract sealed class SeriesForecast implements Estimator permits NarMethod, CommitteeMethod {
  static final String FITTED =
      "A fit holds a network for each series, and the values that it learned from. A series that"
          + " has grown, or has been shifted or scaled as a whole, keeps its network; new values"
          + " join the test period. Any other series is trained during the run, with a warning.";

  private static final int REMEMBERED = 256;

  private final boolean committee;

  // A row is computed again for each scenario, explanation and sensitivity. A search depends on
  // nothing but its assignment, so remembering it changes no result.
  private final Map<Assignment, Trained> recent = new LinkedHashMap<>();

  SeriesForecast(boolean committee) {
    this.committee = committee;
  }

  @Override
  public void check(CallSite call) {
    ForecastArguments.check(call);
  }

  @Override
  public Parameters fit(Sample sample) {
    List<Optional<Assignment>> tasks = sample.read(SeriesForecast::trainable);
    List<String> names = sample.names();
    Map<Assignment, List<String>> owners = new HashMap<>();
    for (int row = 0; row < tasks.size(); row++) {
      String name = names.get(row);
      tasks
          .get(row)
          .ifPresent(task -> owners.computeIfAbsent(task, any -> new ArrayList<>()).add(name));
    }
    List<Assignment> distinct =
        owners.keySet().stream()
            .sorted(
                Comparator.comparing((Assignment task) -> Collections.min(owners.get(task)))
                    .thenComparing(Assignment::array, Arrays::compare))
            .toList();
    List<Trained> all = new ArrayList<>();
    List<FitSummary.Line> lines = new ArrayList<>();
    for (Assignment task : distinct) {
      String what = "Training networks for series " + (all.size() + 1) + " of " + distinct.size();
      Trained trained = train(task, sample.work(), what);
      all.add(trained);
      List<String> sharing = requireNonNull(owners.get(task));
      String name = Collections.min(sharing).isEmpty() ? "a row" : Collections.min(sharing);
      lines.add(
          new FitSummary.Line(
              sharing.size() == 1 ? name : name + " and " + (sharing.size() - 1) + " more",
              Judgement.of(task, trained, committee)));
    }
    String settings = distinct.isEmpty() ? "" : distinct.get(0).settings();
    return new Networks(settings, all).addTo(FitSummary.of(lines));
  }

  /** Throws what the row would fail with. */
  private static Assignment trainable(Row row) {
    Observations series = Observations.of(row.series(ForecastArguments.SERIES));
    series.dates();
    Assignment task = Assignment.of(row, series);
    task.split();
    return task;
  }

  private Trained train(Assignment task, Work work, String what) {
    synchronized (recent) {
      Trained known = recent.get(task);
      if (known != null) {
        return known;
      }
    }
    Trained trained = Trained.on(task, work, what);
    synchronized (recent) {
      recent.put(task, trained);
      if (recent.size() > REMEMBERED) {
        recent.remove(recent.keySet().iterator().next());
      }
    }
    return trained;
  }

  @Override
  public RowFunction apply(Parameters fitted) {
    Networks networks = Networks.of(fitted);
    FitSummary.check(fitted, networks.all().size());
    return row -> compute(row, networks);
  }

  private void compute(Row row, Networks networks) {
    Observations series = Observations.of(row.series(ForecastArguments.SERIES));
    List<LocalDate> dates = series.dates();
    Assignment task = Assignment.of(row, series);
    Trained trained = networks.find(task).orElseGet(() -> trainNow(row, task, networks));
    Judgement judgement = Judgement.of(task, trained, committee);
    judgement.doubts().forEach(row::warn);
    List<LocalDate> coming = List.of();
    if (!dates.isEmpty()) {
      Spacing spacing = Spacing.of(dates);
      spacing.unevenness().ifPresent(row::warn);
      Staleness.check(row, Staleness.AS_OF, spacing.last(), spacing.longestGap());
      coming = spacing.next(task.steps());
    }
    Forecast forecast =
        judgement
            .contest()
            .forecast(
                judgement.member(),
                task.steps(),
                row.number(ForecastArguments.CONFIDENCE),
                task.limits())
            .map(value -> task.logarithmic() ? StrictMath.exp(value) : value);
    ForecastResults.set(row, forecast, coming);
    ForecastResults.set(row, judgement, series.size() - trained.size());
    if (row.wantsExhibits()) {
      Timeline time = Timeline.of(dates, coming);
      row.show(ForecastExhibits.chart(row, series.values(), time, trained, judgement, forecast));
      row.show(ForecastExhibits.contest(judgement, task.logarithmic()));
      row.show(
          ForecastExhibits.search(trained.selection(), trained.split(task.array()).deviation()));
    }
  }

  private Trained trainNow(Row row, Assignment task, Networks networks) {
    Trained trained = train(task, row.work(), "Training networks for a series that the fit lacks");
    row.warn(
        (networks.all().isEmpty() || networks.settings().equals(task.settings())
                ? "the fit has no network for this series"
                : "the fit's networks were searched with other settings")
            + ", so one was trained during the run");
    return trained;
  }

  @Override
  public List<Exhibit> exhibits(Parameters fitted, Function<Argument, List<String>> labels) {
    return FitSummary.exhibits(fitted);
  }
}
