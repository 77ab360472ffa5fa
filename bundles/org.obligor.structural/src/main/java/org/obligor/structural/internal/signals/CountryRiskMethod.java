package org.obligor.structural.internal.signals;

import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.structural.internal.maths.signals.CountryRisk;
import org.obligor.structural.internal.maths.signals.Domain;
import org.osgi.service.component.annotations.Component;

/** {@code country_risk}: the penalty for doing business in a risky country. */
@Component(service = Method.class)
public final class CountryRiskMethod implements Formula {
  private static final Argument PD = Argument.probability("pd", "The PD after the industry shift.");
  private static final Argument COUNTRY_PD =
      Argument.number("country_pd", "The PD that goes with the country's risk score.")
          .within(Domain.BELOW_1);
  private static final Argument THRESHOLD =
      Argument.number(
              "threshold",
              "The country PD up to which there is no penalty. The paper takes that of bbb.")
          .within(Domain.INSIDE_0_AND_1);
  private static final Argument STRENGTH =
      Argument.number(
              "strength",
              "The share of the country's excess log-odds that the firm takes on. It may differ by"
                  + " industry.")
          .within(Range.NOT_NEGATIVE);

  private static final Result ADJUSTED = Result.adjustedPd("pd", PD, "The PD in this country.");
  private static final Result PENALTY =
      Result.number("penalty", Range.NOT_NEGATIVE, "What was added to the log-odds.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "country_risk", "Raises the PD of a firm whose country is riskier than a threshold.")
          .arguments(PD, COUNTRY_PD, THRESHOLD, STRENGTH)
          .results(ADJUSTED, PENALTY)
          .formula(
              "The log-odds, ln(pd / (1 − pd)), rise by strength × max(0, log-odds of country_pd −"
                  + " log-odds of threshold). There is no step at the threshold, and the firms of"
                  + " one country and strength keep their order.")
          .assumptions(
              "Country risk is that of doing business there, not that of the sovereign's default.",
              "The incoming PD is real-world, and does not reflect the country already.",
              "PDs of 0 and 100% never move.")
          .source(Signals.source("Country risk") + Signals.OWN_FORM)
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Row row) {
    double pd = row.number(PD);
    double countryPd = row.number(COUNTRY_PD);
    CountryRisk risk = new CountryRisk(row.number(THRESHOLD), row.number(STRENGTH));
    row.set(ADJUSTED, risk.adjust(pd, countryPd));
    row.set(PENALTY, risk.penalty(countryPd));
  }
}
