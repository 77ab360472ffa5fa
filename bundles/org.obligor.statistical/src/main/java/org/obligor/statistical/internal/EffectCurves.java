package org.obligor.statistical.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.obligor.engine.method.Exhibit;
import org.obligor.engine.method.Parameters;
import org.obligor.statistical.internal.maths.Factor;
import org.obligor.statistical.internal.maths.FactorModel;
import org.obligor.statistical.internal.maths.Polyline;

/** Shows each transform as it enters a regression's index: with its coefficient and its bends. */
final class EffectCurves {
  private static final int SPACING = 4;
  private static final String PERCENTILES = "charted percentiles of ";
  private static final String EFFECTS = "charted effects of ";

  private EffectCurves() {}

  /** Keeps points of the curves, since the regression's own parameters do not tell them. */
  static Parameters add(
      Parameters fitted, FactorModel model, List<double[]> values, List<double[]> percentiles) {
    Parameters more = fitted;
    List<Factor> factors = model.specification().factors();
    for (int i = 0; i < factors.size(); i++) {
      if (factors.get(i).ranked()) {
        int factor = i;
        double[] ranks = percentiles.get(i);
        int[] rows = evenlySpread(ranks);
        String name = factors.get(i).name();
        more =
            more.with(PERCENTILES + name, Arrays.stream(rows).mapToDouble(r -> ranks[r]).toArray())
                .with(
                    EFFECTS + name,
                    Arrays.stream(rows)
                        .mapToDouble(r -> model.ownEffect(factor, values.get(factor)[r], ranks[r]))
                        .toArray());
      }
    }
    return more;
  }

  /** The lowest row of each stretch of percentiles, and in the last the highest. */
  private static int[] evenlySpread(double[] percentiles) {
    int[] rows = new int[100 / SPACING + 1];
    Arrays.fill(rows, -1);
    for (int row = 0; row < percentiles.length; row++) {
      if (!Double.isNaN(percentiles[row])) {
        int stretch = (int) Math.round(percentiles[row] / SPACING);
        int sign = stretch == rows.length - 1 ? -1 : 1;
        if (rows[stretch] < 0 || sign * (percentiles[row] - percentiles[rows[stretch]]) < 0) {
          rows[stretch] = row;
        }
      }
    }
    return Arrays.stream(rows).filter(row -> row >= 0).toArray();
  }

  /** The names are the model's present ones. Empty if no factor is a transform. */
  static Optional<Exhibit> chart(Parameters fitted, FactorModel model, List<String> names) {
    List<Factor> factors = model.specification().factors();
    List<Exhibit.Curve> curves = new ArrayList<>();
    for (int i = 0; i < factors.size(); i++) {
      String name = factors.get(i).name();
      if (factors.get(i).ranked() && fitted.numbers(PERCENTILES + name).length > 0) {
        Polyline line = Stored.line(fitted, PERCENTILES + name, EFFECTS + name);
        curves.add(
            Calls.curve(
                names.size() == factors.size() ? names.get(i) : name,
                Exhibit.Style.LINE,
                line.xs(),
                line::at));
      }
    }
    return curves.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Exhibit.Chart(
                "Effects, with the other factors at their middle",
                Exhibit.Heading.number("Percentile"),
                Exhibit.Heading.number("Effect on the index"),
                curves));
  }
}
