package org.obligor.scorecard.internal;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.Set;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.CallSite;
import org.obligor.engine.method.ClosedForm;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Estimator;
import org.obligor.engine.method.Exportable;
import org.obligor.engine.method.Expression;
import org.obligor.engine.method.Measure;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Parameters;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.engine.method.RowFunction;
import org.obligor.engine.method.Sample;
import org.obligor.scorecard.internal.maths.Sigmoid;
import org.obligor.scorecard.internal.maths.SigmoidFit;
import org.osgi.service.component.annotations.Component;

/** {@code sigmoid}: a PD from a score, on a given or a fitted curve. */
@Component(service = Method.class)
public final class SigmoidMethod implements Estimator, Exportable {
  private static final Argument SCORE =
      Argument.number("score", "Any score, on any scale.").within(Range.ALL);
  private static final Argument FLOOR =
      Argument.probability("floor", "The PD that the curve nears at its safe end.");
  private static final Argument CEILING =
      Argument.probability("ceiling", "The PD that the curve nears at its risky end.");
  private static final Argument MIDPOINT =
      Argument.number(
              "midpoint",
              "The score whose PD is halfway between floor and ceiling. Give it with steepness, or"
                  + " give fit_to.")
          .with(Trait.OPTIONAL);
  private static final Argument STEEPNESS =
      Argument.number(
              "steepness",
              "How fast the PD falls as the score rises; negative if a higher score is riskier.")
          .with(Trait.OPTIONAL);
  private static final Argument FIT_TO =
      Argument.probability(
              "fit_to",
              "Benchmark PDs, to which midpoint and steepness are fitted. Most rows"
                  + " may lack one, but at least 3 must have it.")
          .with(Trait.OPTIONAL, Trait.FOR_FITTING);

  private static final Result PD = Result.pd("pd", Measure.REAL_WORLD, "The PD at the score.");
  private static final Result USED_MIDPOINT =
      Result.number("midpoint", Range.FINITE, "The midpoint, given or fitted.");
  private static final Result USED_STEEPNESS =
      Result.number("steepness", Range.FINITE, "The steepness, given or fitted.");
  private static final Result R_SQUARED =
      Result.number(
          "r_squared",
          Range.closed(Double.NEGATIVE_INFINITY, 1),
          "The share of the benchmarks' variance that the fitted curve explains; missing for a"
              + " given curve. Below 0, every row gets a warning.");
  private static final Result BENCHMARKS =
      Result.number(
          "benchmarks",
          Range.NOT_NEGATIVE,
          "How many points the curve was fitted to; 0 for a given curve.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "sigmoid",
              "Turns a score into a PD along an S-shaped curve, which is given or fitted to"
                  + " benchmark PDs.")
          .arguments(SCORE, FLOOR, CEILING, MIDPOINT, STEEPNESS, FIT_TO)
          .results(PD, USED_MIDPOINT, USED_STEEPNESS, R_SQUARED, BENCHMARKS)
          .formula(
              "pd = floor + (ceiling − floor) / (1 + exp(steepness × (score − midpoint))). With"
                  + " fit_to, midpoint and steepness minimise the sum of (pd − benchmark)² over the"
                  + " rows that have a benchmark and a finite score. R² = 1 − that sum / Σ"
                  + " (benchmark − mean benchmark)². The fit is refused if a flat line or a sudden"
                  + " jump does as well as any curve.")
          .assumptions(
              "The PD moves one way with the score.",
              "The benchmarks, or the given curve, stand for real-world PDs over one year.",
              "Errors are measured on PD levels without weights, so the riskiest benchmarks shape"
                  + " the curve most.",
              "R² is measured on the fitted points themselves, which flatters a small sample.",
              "The curve need not come near its floor or ceiling over the scores that occur.")
          .source(Thesis.section("4.4.1"))
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void check(CallSite call) {
    checkOneCurve(call);
    OptionalDouble floor = call.number(FLOOR);
    OptionalDouble ceiling = call.number(CEILING);
    if (floor.isPresent() && ceiling.isPresent() && floor.getAsDouble() > ceiling.getAsDouble()) {
      call.reject(
          FLOOR,
          "The floor of the curve is above its ceiling.",
          "Make the floor the lower PD. If a higher score is riskier, use a negative steepness.");
    }
  }

  private static void checkOneCurve(CallSite call) {
    boolean midpoint = call.gives(MIDPOINT);
    boolean steepness = call.gives(STEEPNESS);
    if (call.gives(FIT_TO)) {
      if (midpoint || steepness) {
        call.reject(
            midpoint ? MIDPOINT : STEEPNESS,
            "With fit_to, the midpoint and steepness are fitted, so they cannot be given too.",
            "Give either fit_to, or midpoint and steepness.");
      }
    } else if (!midpoint || !steepness) {
      call.reject(
          midpoint ? STEEPNESS : MIDPOINT,
          "The curve needs both a midpoint and a steepness.",
          "Give both, or give benchmark PDs as fit_to instead to have them fitted.");
    }
  }

  @Override
  public boolean learns(Set<Argument> given) {
    return given.contains(FIT_TO);
  }

  @Override
  public Parameters fit(Sample sample) {
    double[] floors = sample.numbers(FLOOR);
    double[] ceilings = sample.numbers(CEILING);
    // A row whose floor is above its ceiling fails alone when it is scored, and must not stop the
    // fit.
    Arrays.setAll(floors, row -> floors[row] > ceilings[row] ? Double.NaN : floors[row]);
    SigmoidFit fit = SigmoidFit.of(sample.numbers(SCORE), sample.numbers(FIT_TO), floors, ceilings);
    return Parameters.NONE
        .with(USED_MIDPOINT.name(), fit.curve().midpoint())
        .with(USED_STEEPNESS.name(), fit.curve().steepness())
        .with(R_SQUARED.name(), fit.rSquared())
        .with(BENCHMARKS.name(), fit.benchmarks());
  }

  @Override
  public RowFunction apply(Parameters fitted) {
    if (fitted.names().isEmpty()) {
      return row -> score(row, new Sigmoid(row.number(MIDPOINT), row.number(STEEPNESS)), 0);
    }
    Sigmoid curve =
        new Sigmoid(fitted.number(USED_MIDPOINT.name()), fitted.number(USED_STEEPNESS.name()));
    Fitted.require(curve.steepness() != 0, USED_STEEPNESS.name(), "other than 0");
    double rSquared = fitted.number(R_SQUARED.name());
    Fitted.require(R_SQUARED.range().contains(rSquared), R_SQUARED.name(), "at most 1");
    int benchmarks = Fitted.count(fitted, BENCHMARKS.name(), SigmoidFit.FEWEST_BENCHMARKS);
    return row -> {
      score(row, curve, benchmarks);
      row.set(R_SQUARED, rSquared);
      if (rSquared < 0) {
        row.warn(
            "the fitted curve is further from the benchmarks than their mean is; check that they"
                + " lie between its floor and ceiling");
      }
    };
  }

  @Override
  public void describe(Parameters fitted, ClosedForm form) {
    boolean given = fitted.names().isEmpty();
    Expression midpoint = given ? form.value(MIDPOINT) : learned(fitted, USED_MIDPOINT);
    Expression steepness = given ? form.value(STEEPNESS) : learned(fitted, USED_STEEPNESS);
    Expression score = form.value(SCORE);
    Expression floor = form.value(FLOOR);
    Expression ceiling = form.value(CEILING);
    form.reject(ceiling.below(floor));
    Expression exponent =
        steepness.is(0).choose(Expression.of(0), steepness.times(score.minus(midpoint)));
    form.set(PD, floor.plus(ceiling.minus(floor).over(exponent.exp().plus(1))).min(ceiling));
    form.set(USED_MIDPOINT, midpoint);
    form.set(USED_STEEPNESS, steepness);
    form.set(R_SQUARED, given ? Expression.MISSING : learned(fitted, R_SQUARED));
    form.set(BENCHMARKS, given ? Expression.of(0) : learned(fitted, BENCHMARKS));
  }

  private static Expression learned(Parameters fitted, Result result) {
    return Expression.of(fitted.number(result.name()));
  }

  private static void score(Row row, Sigmoid curve, int benchmarks) {
    row.set(PD, curve.pd(row.number(SCORE), row.number(FLOOR), row.number(CEILING)));
    row.set(USED_MIDPOINT, curve.midpoint());
    row.set(USED_STEEPNESS, curve.steepness());
    row.set(BENCHMARKS, benchmarks);
  }
}
