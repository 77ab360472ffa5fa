package org.obligor.statistical.internal;

import java.util.function.ToDoubleFunction;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.ClosedForm;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Exportable;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Parameters;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.statistical.internal.maths.PointScale;
import org.osgi.service.component.annotations.Component;

/** {@code points}: a PD on a scale of points. */
@Component(service = Method.class)
public final class PointsMethod implements Formula, Exportable {
  private static final Argument PD = Argument.probability("pd", "Any PD.");
  static final Argument BASE_POINTS =
      constant("base_points", "The points at the base odds.", Range.FINITE, 600);
  static final Argument BASE_ODDS =
      constant(
          "base_odds", "The survivors for each default at the base points.", Range.POSITIVE, 50);
  static final Argument STEP =
      constant("step", "The points that multiply the odds by odds_multiple.", Range.POSITIVE, 20);
  static final Argument ODDS_MULTIPLE =
      constant(
          "odds_multiple",
          "What a step multiplies the odds by.",
          new Range(1, false, Double.POSITIVE_INFINITY, false),
          2);
  private static final Result POINTS =
      Result.number("points", "Not rounded. Higher is safer; infinite for a PD of 0 or 100%.");

  private static final Declaration DECLARATION =
      Declaration.of("points", "Puts a PD on a scale of points.")
          .arguments(PD, BASE_POINTS, BASE_ODDS, STEP, ODDS_MULTIPLE)
          .results(POINTS)
          .formula(
              "base_points + step × ln(odds / base_odds) / ln(odds_multiple), where odds = (1 −"
                  + " pd) / pd.")
          .assumptions("The points restate the PD. For points by factor and bin, see points_card.")
          .source(Calls.SCORECARD_PRACTICE)
          .build();

  private static Argument constant(String name, String meaning, Range range, double fallback) {
    return Argument.number(name, meaning).within(range).with(Trait.CONSTANT).orElse(fallback);
  }

  static PointScale scale(ToDoubleFunction<Argument> number) {
    return new PointScale(
        number.applyAsDouble(BASE_POINTS),
        number.applyAsDouble(BASE_ODDS),
        number.applyAsDouble(STEP),
        number.applyAsDouble(ODDS_MULTIPLE));
  }

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Row row) {
    row.set(POINTS, scale(row::number).points(row.number(PD)));
  }

  @Override
  public void describe(Parameters fitted, ClosedForm form) {
    form.set(POINTS, RegressionForms.points(scale(form::constant), form.value(PD)));
  }
}
