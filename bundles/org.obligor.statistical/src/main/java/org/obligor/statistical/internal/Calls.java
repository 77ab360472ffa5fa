package org.obligor.statistical.internal;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.obligor.engine.maths.Decimals;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.ClosedForm;
import org.obligor.engine.method.Exhibit;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Row;
import org.obligor.engine.method.Sample;
import org.obligor.statistical.internal.maths.Factor;
import org.obligor.statistical.internal.maths.Polyline;
import org.obligor.statistical.internal.maths.RiskShape;

/** What the methods estimated on defaults declare and read alike. */
final class Calls {
  static final String SCORECARD_PRACTICE = "Common practice in credit scoring.";
  static final Argument RATIO =
      Argument.number("value", "A ratio or any other number. It may be missing or infinite.")
          .within(Range.ALL);
  static final Argument OUTCOME = Argument.outcome();
  static final Argument HORIZON =
      Argument.number("horizon", "The years within which the outcome counts a default.")
          .within(Range.POSITIVE)
          .with(Trait.CONSTANT)
          .orElse(1);
  static final Range INSIDE_0_AND_1 = new Range(0, false, 1, false);

  private Calls() {}

  /** An argument that steers the fit, and is the same for every row. */
  static Argument setting(Argument argument) {
    return argument.with(Trait.CONSTANT, Trait.FOR_FITTING);
  }

  static Argument shape(String more) {
    return setting(
        Argument.choice(
            "shape",
            "How the default rate may move as the value rises. A u falls and then rises. " + more,
            Arrays.stream(RiskShape.values()).map(RiskShape::word).toArray(String[]::new)));
  }

  static double number(Sample sample, Argument setting) {
    return valid(sample.numbers(setting)[0], setting);
  }

  /** None if the list is left out. */
  static double[] numbers(Sample sample, Argument setting) {
    return sample.has(setting)
        ? sample.lists(setting).stream().mapToDouble(item -> valid(item[0], setting)).toArray()
        : new double[0];
  }

  static String text(Sample sample, Argument setting) {
    String text = sample.texts(setting)[0];
    if (text == null) {
      throw invalid(setting);
    }
    return text;
  }

  private static double valid(double number, Argument setting) {
    if (Double.isNaN(number)) {
      throw invalid(setting);
    }
    return number;
  }

  private static MethodException invalid(Argument setting) {
    return new MethodException(setting + " must be " + setting.validInWords());
  }

  /**
   * The outcomes, but NaN where the value is invalid. Such a row gets no score, so it must not
   * teach what a missing value means.
   */
  static double[] outcomesUnlessInvalid(Sample sample, Argument value) {
    double[] outcomes = sample.numbers(OUTCOME);
    sample.invalid(value).stream().forEach(row -> outcomes[row] = Double.NaN);
    return outcomes;
  }

  /** The warning for a ratio in a state, such as missing, that the sample did not have. */
  static String unseen(Row row, String state, String neutral) {
    return "%s is %s, which it never was in the sample, so it gets %s"
        .formatted(row.label(RATIO), state, neutral);
  }

  static void warnOfFlat(Row row, Argument list, List<Factor> factors) {
    for (int i = 0; i < factors.size(); i++) {
      if (factors.get(i).deviation() == 0) {
        row.warn(row.labels(list).get(i) + " came out flat and has no weight; check its shape");
      }
    }
  }

  /** For a constant that is built into the fit, so that a scenario cannot seem to change it. */
  static void requireAsFitted(Row row, Argument constant, double fitted) {
    requireAsFitted(constant, row.has(constant) ? row.number(constant) : fitted, fitted);
  }

  static void requireAsFitted(ClosedForm form, Argument constant, double fitted) {
    requireAsFitted(constant, form.gives(constant) ? form.constant(constant) : fitted, fitted);
  }

  private static void requireAsFitted(Argument constant, double given, double fitted) {
    if (given != fitted) {
      throw new MethodException(
          "it was fitted with %s %s, not %s; fit it again"
              .formatted(constant, Decimals.exact(fitted), Decimals.exact(given)));
    }
  }

  /** Numbers the repeats, since one ratio may enter twice. */
  static List<String> distinct(List<String> labels) {
    Set<String> names = new LinkedHashSet<>();
    for (String label : labels) {
      String name = label;
      for (int use = 2; !names.add(name); use++) {
        name = label + " (" + use + ")";
      }
    }
    return List.copyOf(names);
  }

  static Exhibit.Curve curve(
      String name, Exhibit.Style style, double[] xs, DoubleUnaryOperator function) {
    return new Exhibit.Curve(
        name,
        style,
        Arrays.stream(xs).mapToObj(x -> new Exhibit.Point(x, function.applyAsDouble(x))).toList());
  }

  static Exhibit.Curve observed(Polyline rates) {
    return curve("Observed", Exhibit.Style.POINTS, rates.xs(), rates::at);
  }
}
