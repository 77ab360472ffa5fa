package org.obligor.market.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Exhibit;
import org.obligor.engine.method.Exhibit.Curve;
import org.obligor.engine.method.Exhibit.Heading;
import org.obligor.engine.method.Exhibit.Point;
import org.obligor.engine.method.Exhibit.Style;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.market.internal.maths.CdsPricer;
import org.obligor.market.internal.maths.HazardCurve;
import org.obligor.market.internal.maths.LinearCurve;
import org.obligor.market.internal.maths.PremiumSchedule;
import org.obligor.market.internal.maths.Tenors;
import org.osgi.service.component.annotations.Component;

/** {@code cds_bootstrap}: the survival curve that reprices all CDS quotes of an obligor. */
@Component(service = Method.class)
public final class CdsBootstrapMethod implements Formula {

  private static final Argument TENOR =
      Argument.series("tenor", "The tenors of the swaps, in years and in any order.")
          .within(Range.POSITIVE);
  private static final Argument SPREAD =
      Argument.series(
              "spread",
              "The par premium of each, as a fraction a year. Of a history, the latest date counts."
                  + " A blank one is left out with a warning.")
          .within(Range.NOT_NEGATIVE);
  private static final Argument SCHEDULE =
      Argument.choice(
              "schedule",
              "With dated, premiums fall every three calendar months from as_of and accrue on"
                  + " ACT/360, and times are ACT/365F. With quarters, every period is exactly 0.25"
                  + " years and no date is needed; hazards are about 1.4% lower.",
              "dated",
              "quarters")
          .orElse("dated");

  private static final Result HAZARD =
      Result.number(
          "hazard", Range.NOT_NEGATIVE, "The mean rate of default up to the horizon, per year.");
  private static final Result YEARS =
      Result.series("years", "When each swap ends, shortest first.");
  private static final Result HAZARDS =
      Result.series("hazards", "The hazard from the previous of those times to each.");
  private static final Result SURVIVAL =
      Result.series("survival", "The probability of no default up to each.");
  private static final Result REPRICED =
      Result.series("repriced", "The par premium of each swap on the curve that was found.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "cds_bootstrap",
              "The hazard and survival curves on which all of an obligor's CDS quotes are fair.")
          .arguments(
              TENOR,
              SPREAD,
              Terms.RECOVERY,
              Terms.HORIZON,
              RiskFree.TENOR,
              RiskFree.RATE,
              RiskFree.COMPOUNDING,
              RiskFree.DAY_COUNT,
              SCHEDULE,
              Terms.AS_OF)
          .results(Terms.PD, HAZARD, YEARS, HAZARDS, SURVIVAL, REPRICED)
          .formula(
              "From the shortest tenor on, the hazard since the previous tenor is found at which,"
                  + " summed over the premium periods, (1 − recovery) × ΔQ × P(middle) equals"
                  + " spread × (accrual × Q(end) × P(end) + accrual to the middle × ΔQ ×"
                  + " P(middle)). Q is survival, ΔQ its fall in the period, and P the discount"
                  + " factor. pd = 1 − Q(horizon). If a quote needs a negative hazard, or more than"
                  + " certain default, the row fails and names its tenor.")
          .assumptions(
              Terms.RISK_NEUTRAL,
              "The hazard is flat between tenors, and after the last. It has no upper limit, and"
                  + " the recovery is never changed to make a curve fit.",
              "Defaults fall in the middle of a premium period. This is not the ISDA standard"
                  + " model: there are no standard roll dates, holidays or upfront payments.")
          .source(
              "The mid-point model; see Hull, Options, Futures, and Other Derivatives, on the"
                  + " valuation of credit default swaps.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Row row) {
    Points points = new Points(row, TENOR, SPREAD);
    Points.Day quotes = points.latest(points.isDated());
    if (quotes.date() != null) {
      Terms.warnIfStale(row, Terms.AS_OF, "quotes", quotes.date());
    }
    Terms.warnIfImplausible(row, StatUtils.max(quotes.ys()));
    PremiumSchedule schedule =
        row.text(SCHEDULE).equals("dated")
            ? PremiumSchedule.dated(Terms.valuation(row))
            : PremiumSchedule.quarters();
    CdsPricer pricer =
        new CdsPricer(schedule, new RiskFree(row).latest(), row.number(Terms.RECOVERY));
    LinearCurve spreads = quotes.curve();
    if (row.wantsExhibits()) {
      row.show(
          new Exhibit.Chart(
              "CDS premiums" + quotes.when(),
              Pictures.TENOR,
              Heading.percent("Premium"),
              List.of(
                  Pictures.dots("Quoted", quotes.xs(), quotes.ys()),
                  Pictures.line(
                      "Term structure", Style.GUIDE, Arrays.stream(quotes.xs()), spreads::at))));
    }
    HazardCurve curve = pricer.bootstrap(quotes.xs(), quotes.ys());
    double horizon = row.number(Terms.HORIZON);
    row.set(Terms.PD, curve.pd(horizon));
    row.set(HAZARD, curve.cumulative(horizon) / horizon);
    row.set(YEARS, curve.ends());
    row.set(HAZARDS, curve.hazards());
    row.set(SURVIVAL, Arrays.stream(curve.ends()).map(curve::survival).toArray());
    row.set(
        REPRICED,
        Arrays.stream(spreads.xs()).map(tenor -> pricer.parSpread(curve, tenor)).toArray());
    if (row.wantsExhibits()) {
      show(row, spreads, curve, horizon);
    }
  }

  private static void show(Row row, LinearCurve spreads, HazardCurve curve, double horizon) {
    double[] tenors = spreads.xs();
    double[] ends = curve.ends();
    double[] hazards = curve.hazards();
    List<List<Object>> rows = new ArrayList<>();
    List<Point> steps = new ArrayList<>();
    for (int i = 0; i < ends.length; i++) {
      rows.add(
          List.of(
              Tenors.name(tenors[i]),
              ends[i],
              spreads.at(tenors[i]),
              hazards[i],
              curve.survival(ends[i]),
              curve.pd(ends[i])));
      steps.add(new Point(i == 0 ? 0 : tenors[i - 1], hazards[i]));
      steps.add(new Point(tenors[i], hazards[i]));
    }
    row.show(
        new Exhibit.Chart(
            "Hazard rates",
            Pictures.TENOR,
            Heading.percent("Hazard per year"),
            List.of(new Curve("Hazard", Style.LINE, steps))));
    row.show(
        new Exhibit.Chart(
            "Survival curve",
            Pictures.YEARS,
            Heading.percent("Risk-neutral survival"),
            List.of(
                Pictures.line(
                    "Survival",
                    Style.LINE,
                    Pictures.upTo(Math.max(horizon, tenors[tenors.length - 1])),
                    curve::survival),
                Pictures.dot("At the horizon", horizon, curve.survival(horizon)))));
    row.show(
        new Exhibit.Table(
            "Bootstrapped curve",
            List.of(
                Heading.text("Tenor"),
                Heading.number("Years"),
                Heading.percent("Premium"),
                Heading.percent("Hazard"),
                Heading.percent("Survival"),
                Heading.percent("Cumulative PD")),
            rows));
  }
}
