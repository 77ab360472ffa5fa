package org.obligor.structural.internal.signals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Shape;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Parameters;
import org.obligor.engine.method.Sample;
import org.obligor.statistical.internal.maths.RatingScale;

/** Ratings from best to worst, with their observed and their smoothed one-year default rates. */
final class RatingHistory {
  static final Argument RATINGS =
      Argument.of(
              "ratings",
              Kind.TEXT,
              Shape.SERIES,
              "The ratings from best to worst, without default itself. A table keeps its file's"
                  + " order if it has no key.")
          .with(Trait.FOR_FITTING);
  static final Argument ONE_YEAR =
      rates("one_year", "Each rating's observed one-year default rate.");

  private final double[] observed;
  private final RatingScale scale;

  private RatingHistory(List<String> ratings, double[] observed) {
    this.observed = observed;
    scale = RatingScale.smoothed(ratings, observed);
  }

  static Argument rates(String name, String meaning) {
    return Argument.series(name, meaning).within(RatingScale.RATES).with(Trait.FOR_FITTING);
  }

  static RatingHistory of(Sample sample) {
    List<String> ratings = new ArrayList<>();
    for (@Nullable String[] rows : sample.textLists(RATINGS)) {
      String rating = rows[0];
      if (rating == null || !Arrays.stream(rows).allMatch(rating::equals)) {
        throw unusable(RATINGS, ratings.size());
      }
      ratings.add(rating);
    }
    return new RatingHistory(ratings, shared(sample, ONE_YEAR));
  }

  /** A series that every row of the sample has alike. */
  static double[] shared(Sample sample, Argument series) {
    List<double[]> items = sample.lists(series);
    for (int item = 0; item < items.size(); item++) {
      double[] rows = items.get(item);
      if (!Arrays.stream(rows).allMatch(value -> value == rows[0])) {
        throw unusable(series, item);
      }
    }
    return items.stream().mapToDouble(rows -> rows[0]).toArray();
  }

  private static MethodException unusable(Argument series, int item) {
    return new MethodException(
        "item %s of %s is missing, unreadable or not the same for every obligor; it takes one complete table for all"
            .formatted(item + 1, series));
  }

  static RatingHistory read(Parameters fitted) {
    return new RatingHistory(fitted.texts(RATINGS.name()), fitted.numbers(ONE_YEAR.name()));
  }

  Parameters parameters() {
    return Parameters.NONE
        .with(RATINGS.name(), scale.ratings().stream().map(RatingScale.Rating::name).toList())
        .with(ONE_YEAR.name(), observed);
  }

  RatingScale scale() {
    return scale;
  }

  double observed(RatingScale.Rating rating) {
    return observed[rating.notch() - 1];
  }

  double[] smoothed() {
    return scale.ratings().stream().mapToDouble(RatingScale.Rating::defaultRate).toArray();
  }
}
