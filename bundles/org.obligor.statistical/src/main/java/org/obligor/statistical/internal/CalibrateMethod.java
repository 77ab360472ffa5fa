package org.obligor.statistical.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.ClosedForm;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Estimator;
import org.obligor.engine.method.Exhibit;
import org.obligor.engine.method.Exhibit.Heading;
import org.obligor.engine.method.Exportable;
import org.obligor.engine.method.Measure;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Parameters;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.engine.method.RowFunction;
import org.obligor.engine.method.Sample;
import org.obligor.statistical.internal.maths.Calibration;
import org.obligor.statistical.internal.maths.CalibrationCurve;
import org.obligor.statistical.internal.maths.Link;
import org.obligor.statistical.internal.maths.Outcomes;
import org.osgi.service.component.annotations.Component;

/** {@code calibrate}: the final map from a PD to observed default rates and a central tendency. */
@Component(service = Method.class)
public final class CalibrateMethod implements Estimator, Exportable {
  private static final String FINAL_PD = "final_pd";
  private static final String RESULT = "result";
  private static final String CANCELS = "cancels_later_steps";

  private static final Argument INCOMING =
      Argument.probability("pd", "A PD that ranks the obligors, such as a probit's.");
  private static final Argument TENDENCY =
      Argument.number(
              "central_tendency",
              "The long-run default rate over the horizon. Left out, it is the sample's.")
          .within(Calls.INSIDE_0_AND_1)
          .with(Trait.CONSTANT, Trait.OPTIONAL);
  private static final Argument MEAN_OF =
      Calls.setting(
              Argument.choice(
                  "mean_of",
                  "What must meet the central tendency: the model's final PD, or this call's"
                      + " result, on top of which later steps then come. Left out, it is the final"
                      + " PD if that depends on this call.",
                  FINAL_PD,
                  RESULT))
          .with(Trait.OPTIONAL);

  private static final Result PD =
      Result.pd("pd", Measure.REAL_WORLD, Calls.HORIZON, "The calibrated PD.");
  private static final Result SHIFT =
      Result.number(
          "shift", Range.FINITE, "What was added to the log-odds to meet the central tendency.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "calibrate",
              "Maps a PD to observed default rates, keeping its ranking, and meets a central"
                  + " tendency.")
          .arguments(INCOMING, TENDENCY, Calls.HORIZON, MEAN_OF, Calls.OUTCOME)
          .results(PD, SHIFT)
          .formula(
              "The log-odds of the result are g(log-odds of pd) + shift. g is smoothed from the"
                  + " outcomes as in transform, at 51 evenly spaced nodes, and then given a slope"
                  + " of at least 0.1 throughout; its end lines go on beyond the sample. The shift"
                  + " is solved so that the mean PD of the sample, after all adjustments, floors"
                  + " and ceilings, is the central tendency to 9 digits.")
          .assumptions(
              "The sample differs from the population by one factor on everyone's odds.",
              "The mean is over the rows that have an outcome and a PD. Other portfolios will have"
                  + " other means.",
              "Meeting the tendency on the final PD cancels the mean effect of later adjustments."
                  + " Keep a margin of conservatism or a credit cycle with mean_of: \"result\". If"
                  + " later steps change every PD and mean_of is left out, every row gets a"
                  + " warning.",
              "A new central tendency needs a new fit; a scenario cannot change it.",
              "PDs of 0 and 100% stay as they are.")
          .source(Paper.section("2.5 and 3") + " The smoother is Obligor's own choice.")
          .looksDownstream()
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Parameters fit(Sample sample) {
    double[] incoming = sample.numbers(INCOMING);
    double[] outcomes = sample.numbers(Calls.OUTCOME);
    Calibration calibration = new Calibration(incoming, outcomes);
    double tendency =
        sample.has(TENDENCY) ? Calls.number(sample, TENDENCY) : calibration.sample().defaultRate();
    CalibrationCurve curve = calibration.meeting(tendency);
    String asked = sample.has(MEAN_OF) ? Calls.text(sample, MEAN_OF) : "";
    LaterSteps later =
        new LaterSteps(sample, incoming, outcomes, trial -> row -> score(row, trial));
    boolean onFinalPd = !asked.equals(RESULT) && later.follow(curve);
    if (onFinalPd) {
      curve = Calibration.meetingAfter(curve, tendency, later::mean);
    } else if (asked.equals(FINAL_PD)) {
      throw new MethodException("mean_of is \"final_pd\", but the final PD does not depend on it");
    }
    boolean cancels = onFinalPd && asked.isEmpty() && !later.passOn(curve);
    Parameters fitted =
        Parameters.NONE
            .with(SHIFT.name(), curve.shift())
            .with(TENDENCY.name(), tendency)
            .with(MEAN_OF.name(), onFinalPd ? FINAL_PD : RESULT)
            .with(CANCELS, String.valueOf(cancels));
    fitted = Stored.withOutcomes(fitted, List.of(calibration.sample()));
    fitted = Stored.withLine(fitted, "nodes", "log_odds", curve.logOdds());
    return Stored.withLine(fitted, "observed_pds", "observed_rates", calibration.observed());
  }

  private static CalibrationCurve read(Parameters fitted) {
    return new CalibrationCurve(
        Stored.line(fitted, "nodes", "log_odds"), fitted.number(SHIFT.name()));
  }

  @Override
  public RowFunction apply(Parameters fitted) {
    CalibrationCurve curve = read(fitted);
    double tendency = Stored.number(fitted, TENDENCY.name(), Calls.INSIDE_0_AND_1);
    boolean cancels = Stored.choice(fitted, CANCELS, List.of("true", "false")).equals("true");
    return row -> {
      Calls.requireAsFitted(row, TENDENCY, tendency);
      score(row, curve);
      if (cancels) {
        row.warn(
            "later steps change every PD, and meeting the central tendency cancels their mean"
                + " effect; give mean_of: \"result\" to keep it, or \"final_pd\" if that is meant");
      }
    };
  }

  @Override
  public void describe(Parameters fitted, ClosedForm form) {
    Calls.requireAsFitted(form, TENDENCY, fitted.number(TENDENCY.name()));
    CurveForms.calibrate(read(fitted), INCOMING, PD, SHIFT, form);
  }

  private static void score(Row row, CalibrationCurve curve) {
    row.set(PD, curve.pd(row.number(INCOMING)));
    row.set(SHIFT, curve.shift());
  }

  @Override
  public List<Exhibit> exhibits(Parameters fitted, Function<Argument, List<String>> labels) {
    CalibrationCurve curve = read(fitted);
    double[] pds = Arrays.stream(curve.logOdds().xs()).map(Link.LOGIT::pd).toArray();
    Outcomes sample = Stored.outcomes(fitted, 1).get(0);
    return List.of(
        new Exhibit.Chart(
            "Calibration",
            Heading.percent("Incoming PD"),
            Heading.percent("PD"),
            List.of(
                Calls.curve("Calibrated", Exhibit.Style.LINE, pds, curve::pd),
                Calls.curve("Before the shift", Exhibit.Style.GUIDE, pds, curve.withShift(0)::pd),
                Calls.observed(Stored.line(fitted, "observed_pds", "observed_rates")))),
        new Exhibit.Table(
            "Central tendency",
            List.of(
                Heading.count("Rows"),
                Heading.percent("Default rate"),
                Heading.percent("Central tendency"),
                Heading.text("Met by the mean of"),
                Heading.number("Shift")),
            List.of(
                List.of(
                    sample.rows(),
                    sample.defaultRate(),
                    fitted.number(TENDENCY.name()),
                    fitted.text(MEAN_OF.name()),
                    curve.shift()))));
  }
}
