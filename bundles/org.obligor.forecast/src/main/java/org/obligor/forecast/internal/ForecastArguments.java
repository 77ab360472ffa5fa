package org.obligor.forecast.internal;

import org.obligor.engine.method.Argument;
import org.obligor.engine.method.CallSite;
import org.obligor.engine.method.Range;
import org.obligor.forecast.internal.maths.nar.Architecture;

/** The arguments that {@code nar} and {@code committee} share. */
final class ForecastArguments {
  static final Argument SERIES =
      Argument.series("series", "Evenly spaced values without gaps, oldest first.");
  static final Argument STEPS = count("steps", 1000, "How many values ahead to forecast.");
  static final Argument CONFIDENCE =
      constant(
              "confidence",
              Range.closed(0.5, 0.99),
              "The probability that the interval is to hold.")
          .orElse(0.9);
  static final Argument TRANSFORM =
      Argument.choice(
              "transform",
              "With \"log\" the logarithm is forecast, as suits a price; errors are then relative.",
              "none",
              "log")
          .with(Argument.Trait.CONSTANT)
          .orElse("none");
  static final Argument FLOOR =
      constant(
              "floor",
              Range.FINITE,
              "A forecast below it is infeasible. Left out, it is 0 if all past values are above"
                  + " 0.")
          .with(Argument.Trait.OPTIONAL);
  static final Argument CEILING =
      constant("ceiling", Range.FINITE, "A forecast above it is infeasible.")
          .with(Argument.Trait.OPTIONAL);
  static final Argument LAGS =
      count("lags", 100, "The most lags to try, up to a third of the training period.").orElse(12);
  static final Argument LAYERS =
      count("layers", Architecture.MOST_LAYERS, "The most hidden layers to try.").orElse(3);
  static final Argument NEURONS =
      count("neurons", 50, "The most neurons to try in each layer.").orElse(10);
  static final Argument BUDGET =
      count("budget", 1_000_000, "The most networks to train per series; a larger grid is sampled.")
          .orElse(200);
  static final Argument SEED =
      constant("seed", Range.closed(0, 1e15), "Decides that sample and the first weights.")
          .with(Argument.Trait.WHOLE)
          .orElse(1);
  static final Argument R_SQUARED =
      constant("min_r_squared", Range.PROBABILITY, "The validation R² that a network must reach.")
          .orElse(0.95);
  static final Argument VALIDATION =
      share(
          "validation",
          "The share of the values, before the test, that stops training and selects.");
  static final Argument TEST =
      share("test", "The share of the values, at the end, on which the choice is judged.");

  private ForecastArguments() {}

  static Argument[] all() {
    return new Argument[] {
      SERIES,
      STEPS,
      CONFIDENCE,
      TRANSFORM,
      FLOOR,
      CEILING,
      LAGS,
      LAYERS,
      NEURONS,
      BUDGET,
      SEED,
      R_SQUARED,
      VALIDATION,
      TEST,
      Staleness.AS_OF
    };
  }

  static void check(CallSite call) {
    if (call.number(FLOOR).orElse(Double.NEGATIVE_INFINITY)
        >= call.number(CEILING).orElse(Double.POSITIVE_INFINITY)) {
      call.reject(CEILING, "The ceiling is not above the floor.", "Swap them, or leave one out.");
    }
  }

  private static Argument constant(String name, Range range, String meaning) {
    return Argument.number(name, meaning).within(range).with(Argument.Trait.CONSTANT);
  }

  private static Argument count(String name, int most, String meaning) {
    return constant(name, Range.closed(1, most), meaning).with(Argument.Trait.WHOLE);
  }

  private static Argument share(String name, String meaning) {
    return constant(name, Range.closed(0.01, 0.4), meaning).orElse(0.2);
  }
}
