package org.obligor.structural.internal.signals;

import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.structural.internal.maths.signals.BankingRisk;
import org.obligor.structural.internal.maths.signals.Domain;
import org.osgi.service.component.annotations.Component;

/** {@code banking_risk}: the penalty for being a bank in a risky banking system. */
@Component(service = Method.class)
public final class BankingRiskMethod implements Formula {
  private static final Argument PD =
      Argument.probability("pd", "The bank's PD, as from distance_to_pd.");
  private static final Argument ECONOMIC_RISK =
      score("economic_risk", "The score of the country's economy; 1 is the best.");
  private static final Argument INDUSTRY_RISK =
      score("industry_risk", "The score of its banking industry.");
  private static final Argument SCALE =
      Argument.series(
              "scale",
              "The rising PDs of the scores 1, 2, 3 and so on, with none left out. The paper has"
                  + " 19.")
          .within(Domain.INSIDE_0_AND_1);
  private static final Argument CUT_OFF =
      score("cut_off", "The score up to which there is no penalty. It may differ by region.");
  private static final Argument WEIGHT =
      Argument.number("weight", "The share of the system's excess hazard that the bank takes on.")
          .within(Range.NOT_NEGATIVE);

  private static final Result ADJUSTED =
      Result.adjustedPd("pd", PD, "The PD in this banking system.");
  private static final Result SYSTEM_PD =
      Result.adjustedPd("system_pd", PD, "The PD of the mean of the two scores.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "banking_risk",
              "Raises the PD of a bank whose country's banking industry is riskier than a cut-off.")
          .arguments(PD, ECONOMIC_RISK, INDUSTRY_RISK, SCALE, CUT_OFF, WEIGHT)
          .results(ADJUSTED, SYSTEM_PD)
          .formula(
              "max(pd, 1 − (1 − pd) × ((1 − s) / (1 − c)) ^ weight), where s is the PD of the mean"
                  + " of the two scores and c that of the cut-off. Between whole scores the"
                  + " log-odds are interpolated. There is no step at the cut-off, and the banks of"
                  + " one country keep their order.")
          .assumptions(
              "The system's excess risk strikes independently of the bank's own, so even the safest"
                  + " bank bears it.",
              "The incoming PD is real-world, and the scale has its horizon.")
          .source(Signals.source("Country risk") + Signals.OWN_FORM)
          .build();

  private static Argument score(String name, String meaning) {
    return Argument.number(name, meaning).within(Range.atLeast(1));
  }

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Row row) {
    double pd = row.number(PD);
    BankingRisk risk = new BankingRisk(row.list(SCALE), row.number(CUT_OFF), row.number(WEIGHT));
    double systemPd = risk.systemPd(row.number(ECONOMIC_RISK), row.number(INDUSTRY_RISK));
    row.set(ADJUSTED, risk.adjust(pd, systemPd));
    row.set(SYSTEM_PD, systemPd);
  }
}
