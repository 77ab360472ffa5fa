package org.obligor.forecast.internal.maths.nar;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A network against a random walk and a linear autoregression, on one series. */
public final class Contest {
  private record Entry(Forecaster validated, Forecaster tested) {}

  private final SplitSeries series;
  private final Entry linear;
  private final Entry network;

  /** The autoregression may have as many lags as the search allowed the network. */
  public Contest(SplitSeries series, Network trained, int mostLags) {
    this.series = series;
    int lags = series.usableLags(mostLags);
    // The network has profited from the validation period, so for the test its rival may too.
    linear =
        new Entry(
            Autoregression.fit(series, lags, series.trainingEnd()),
            Autoregression.fit(series, lags, series.validationEnd()));
    network = new Entry(trained.on(series), trained.on(series));
  }

  private Entry entry(Member member) {
    return switch (member) {
      case RANDOM_WALK -> new Entry(Forecaster.RANDOM_WALK, Forecaster.RANDOM_WALK);
      case LINEAR -> linear;
      case NETWORK -> network;
    };
  }

  private double[] validationErrors(Member member) {
    return series.errors(entry(member).validated, series.trainingEnd(), series.validationEnd());
  }

  private double[] testErrors(Member member) {
    return series.errors(entry(member).tested, series.validationEnd(), series.size());
  }

  /** Of forecasts one step ahead. */
  public double validationRmse(Member member) {
    return Errors.rmse(validationErrors(member));
  }

  /** Of forecasts one step ahead. */
  public double testRmse(Member member) {
    return Errors.rmse(testErrors(member));
  }

  /** The simpler members that this one does not beat significantly in the test period. */
  public List<Member> unbeaten(Member member) {
    return simplerThan(member)
        .filter(other -> !Errors.clearlyBelow(testErrors(member), testErrors(other)))
        .toList();
  }

  /** Whether it beats every simpler member in the test period. A random walk has no skill. */
  public boolean hasSkill(Member member) {
    return member != Member.RANDOM_WALK && unbeaten(member).isEmpty();
  }

  private static Stream<Member> simplerThan(Member member) {
    return Stream.of(Member.values()).filter(other -> other.compareTo(member) < 0);
  }

  /** Whether its forecast from the end of the series is. */
  public boolean isFeasible(Member member, int steps, Limits limits) {
    return limits.allow(
        series.path(entry(member).tested, series.size(), steps), series.values(0, series.size()));
  }

  /**
   * The committee's choice: the feasible member with the lowest validation error. The network was
   * picked from many for that very error, so it must lead significantly.
   */
  public Member best(int steps, Limits limits) {
    double[] errors = validationErrors(Member.NETWORK);
    boolean leads =
        simplerThan(Member.NETWORK)
            .allMatch(other -> Errors.clearlyBelow(errors, validationErrors(other)));
    return Stream.of(Member.values())
        .filter(member -> (member != Member.NETWORK || leads) && isFeasible(member, steps, limits))
        .min(Comparator.comparingDouble(this::validationRmse))
        .orElse(Member.RANDOM_WALK);
  }

  /**
   * From the end of the series, with an interval of this confidence. While the series may well be a
   * random walk, the interval covers that one's too.
   */
  public Forecast forecast(Member member, int steps, double confidence, Limits limits) {
    Forecast own = alone(member, steps, confidence, limits);
    return unbeaten(member).contains(Member.RANDOM_WALK)
        ? own.covering(alone(Member.RANDOM_WALK, steps, confidence, limits))
        : own;
  }

  private Forecast alone(Member member, int steps, double confidence, Limits limits) {
    double noise = Math.max(validationRmse(member), testRmse(member));
    return Forecast.of(series, entry(member).tested, steps, confidence, noise, limits);
  }
}
