package org.obligor.statistical.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Parameters;
import org.obligor.engine.method.Range;
import org.obligor.statistical.internal.maths.Outcomes;
import org.obligor.statistical.internal.maths.Polyline;

/** Writes the parts that several fits share as parameters, and reads them back with checks. */
final class Stored {
  private Stored() {}

  static Parameters withLine(Parameters fitted, String xs, String ys, Polyline line) {
    return fitted.with(xs, line.xs()).with(ys, line.ys());
  }

  static Polyline line(Parameters fitted, String xs, String ys) {
    return new Polyline(fitted.numbers(xs), fitted.numbers(ys));
  }

  // Arrays even for one group: single numbers are taken for estimates, whose stability is reported.
  static Parameters withOutcomes(Parameters fitted, List<Outcomes> groups) {
    return fitted
        .with("rows", groups.stream().mapToDouble(Outcomes::rows).toArray())
        .with("defaults", groups.stream().mapToDouble(Outcomes::defaults).toArray());
  }

  static List<Outcomes> outcomes(Parameters fitted, int groups) {
    int[] rows = counts(fitted, "rows", groups);
    int[] defaults = counts(fitted, "defaults", groups);
    return IntStream.range(0, groups).mapToObj(i -> new Outcomes(rows[i], defaults[i])).toList();
  }

  private static int[] counts(Parameters fitted, String name, int size) {
    double[] counts = numbers(fitted, name, size);
    require(Arrays.stream(counts).allMatch(count -> count == (int) count), name, "whole numbers");
    return Arrays.stream(counts).mapToInt(count -> (int) count).toArray();
  }

  static double[] numbers(Parameters fitted, String name, int size) {
    double[] numbers = fitted.numbers(name);
    require(numbers.length == size, name, "of length " + size);
    return numbers;
  }

  static double number(Parameters fitted, String name, Range range) {
    double number = fitted.number(name);
    require(range.contains(number), name, range.inWords());
    return number;
  }

  static String choice(Parameters fitted, String name, List<String> choices) {
    String text = fitted.text(name);
    require(choices.contains(text), name, String.join(" or ", choices));
    return text;
  }

  static void require(boolean holds, String name, String valid) {
    if (!holds) {
      throw new MethodException("the fitted parameter %s must be %s".formatted(name, valid));
    }
  }
}
