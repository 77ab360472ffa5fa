package org.obligor.structural.internal.signals;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Estimator;
import org.obligor.engine.method.Exhibit;
import org.obligor.engine.method.Exhibit.Heading;
import org.obligor.engine.method.Exhibit.Point;
import org.obligor.engine.method.Exhibit.Style;
import org.obligor.engine.method.Measure;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Parameters;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.RowFunction;
import org.obligor.engine.method.Sample;
import org.obligor.statistical.internal.maths.Link;
import org.obligor.statistical.internal.maths.RatingScale;
import org.osgi.service.component.annotations.Component;

/** {@code letter_score}: the smoothed scale of {@code implied_rating}, fitted and shown. */
@Component(service = Method.class)
public final class LetterScoreMethod implements Estimator {
  private static final Argument PD = Argument.probability("pd", "A real-world one-year PD.");

  private static final Result SCORE =
      Result.text("score", "The rating in lower case, since it is not an agency's opinion.");
  private static final Result NOTCH =
      Result.number("notch", Range.atLeast(1), "Its place on the scale; 1 is the best.");
  private static final Result DEFAULT_RATE =
      Result.pd("default_rate", Measure.REAL_WORLD, "Its smoothed default rate.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "letter_score",
              "A lower-case score for a PD, on a scale fitted to ratings' observed default rates.")
          .arguments(PD, RatingHistory.RATINGS, RatingHistory.ONE_YEAR)
          .results(SCORE, NOTCH, DEFAULT_RATE)
          .formula(
              "The scale is that of implied_rating with smooth: true, whose odds grow exponentially"
                  + " from one rating to the next. Here it is a fitted step, so a fit file freezes"
                  + " it and reviewers see it. A PD takes the score whose smoothed rate is nearest"
                  + " as a ratio.")
          .assumptions(
              "The ratings are evenly spaced and equally well observed.",
              "Rates of 0 are left out of the smoothing, and get a rate from the others.")
          .source(
              Signals.source("PD mapping to credit score")
                  + " It names exponential smoothing without writing it out: this form is Obligor's"
                  + " own.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Parameters fit(Sample sample) {
    return RatingHistory.of(sample).parameters();
  }

  @Override
  public RowFunction apply(Parameters fitted) {
    RatingScale scale = RatingHistory.read(fitted).scale();
    return row -> {
      RatingScale.Rating rating = scale.nearest(row.number(PD));
      row.set(SCORE, score(rating));
      row.set(NOTCH, rating.notch());
      row.set(DEFAULT_RATE, rating.defaultRate());
    };
  }

  private static String score(RatingScale.Rating rating) {
    return rating.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public List<Exhibit> exhibits(Parameters fitted, Function<Argument, List<String>> labels) {
    RatingHistory history = RatingHistory.read(fitted);
    List<List<Object>> rows = new ArrayList<>();
    List<Point> observed = new ArrayList<>();
    List<Point> smoothed = new ArrayList<>();
    for (RatingScale.Rating rating : history.scale().ratings()) {
      double rate = history.observed(rating);
      rows.add(
          List.of(
              score(rating), rate, rating.defaultRate(), history.scale().lowestPd(rating.notch())));
      observed.add(new Point(rating.notch(), Link.LOGIT.index(rate), score(rating)));
      smoothed.add(new Point(rating.notch(), Link.LOGIT.index(rating.defaultRate())));
    }
    return List.of(
        new Exhibit.Table(
            "Letter scores",
            List.of(
                Heading.text("Score"),
                Heading.percent("Observed rate"),
                Heading.percent("Smoothed rate"),
                Heading.percent("From a PD of")),
            rows),
        new Exhibit.Chart(
            "Default rates by score",
            Heading.count("Notch"),
            Heading.number("Log-odds of default"),
            List.of(
                Signals.curve("Smoothed", Style.LINE, smoothed.stream()),
                Signals.curve("Observed", Style.POINTS, observed.stream()))));
  }
}
