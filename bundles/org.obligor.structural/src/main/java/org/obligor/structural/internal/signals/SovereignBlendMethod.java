package org.obligor.structural.internal.signals;

import java.util.stream.Stream;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.CallSite;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Measure;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.structural.internal.maths.signals.Domain;
import org.obligor.structural.internal.maths.signals.SovereignBlend;
import org.osgi.service.component.annotations.Component;

/** {@code sovereign_blend}: sovereign risk as a pull on the PD, and not as a floor. */
@Component(service = Method.class)
public final class SovereignBlendMethod implements Formula {
  private static final double HIGHEST_PLAUSIBLE_SPREAD = 1;

  private static final Argument PD = Argument.probability("pd", "The firm's own one-year PD.");
  private static final Argument WEIGHT =
      Argument.number("weight", "How far a PD below the sovereign's is drawn towards it.")
          .within(Domain.BELOW_1);
  private static final Argument RATING_PD =
      optional(
          "rating_pd",
          Range.PROBABILITY,
          "The PD of the sovereign's rating. The paper uses it for financial firms.");
  private static final Argument TRANSFER_PD =
      optional(
          "transfer_pd",
          Range.PROBABILITY,
          "The PD of its transfer and convertibility score. The paper uses it for other firms.");
  private static final Argument TRANSFER_SHARE =
      optional(
          "transfer_share",
          Range.PROBABILITY,
          "The share of transfer_pd in the assessment, if rating_pd is given too.");
  private static final Argument CDS_SPREAD =
      optional(
          "cds_spread",
          Range.NOT_NEGATIVE,
          "The sovereign's CDS spread, such as 120bp; missing where there is no liquid market."
              + " Above 100% the row gets a warning.");
  private static final Argument CDS_SHARE =
      optional("cds_share", Range.PROBABILITY, "The share of the CDS in the sovereign's PD.");
  private static final Argument RECOVERY =
      optional("recovery", Domain.BELOW_1, "The recovery rate at which the spread is quoted.");
  private static final Argument RISK_PREMIUM =
      optional(
          "risk_premium",
          Range.atLeast(1),
          "The hazard that the spread implies, over the real-world one. 1 takes it as it is.");
  private static final Argument WEIGHT_WITHOUT_CDS =
      optional(
          "weight_without_cds",
          Domain.BELOW_1,
          "Replaces the weight where the spread is missing. Left out, the weight holds there too.");

  private static final Result ADJUSTED = Result.adjustedPd("pd", PD, "The PD with sovereign risk.");
  private static final Result SOVEREIGN_PD =
      Result.pd("sovereign_pd", Measure.REAL_WORLD, "The blend of assessment and CDS.");
  private static final Result CDS_PD =
      Result.pd("cds_pd", Measure.REAL_WORLD, "What the spread signals; missing without one.");
  private static final Result USES_CDS = Result.flag("uses_cds", "Whether there was a spread.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "sovereign_blend",
              "Draws a PD that is better than its sovereign's towards a blend of rating, transfer"
                  + " risk and CDS.")
          .arguments(
              PD,
              WEIGHT,
              RATING_PD,
              TRANSFER_PD,
              TRANSFER_SHARE,
              CDS_SPREAD,
              CDS_SHARE,
              RECOVERY,
              RISK_PREMIUM,
              WEIGHT_WITHOUT_CDS)
          .results(ADJUSTED, SOVEREIGN_PD, CDS_PD, USES_CDS)
          .formula(
              "max(pd, (1 − weight) × pd + weight × sovereign_pd). The assessment is rating_pd,"
                  + " transfer_pd, or their mean weighted by transfer_share. sovereign_pd = (1 −"
                  + " cds_share) × assessment + cds_share × cds_pd, or the assessment alone without"
                  + " a spread. cds_pd = 1 − exp(−cds_spread / (1 − recovery) / risk_premium)."
                  + " Below the sovereign, 1 − weight of every move in the firm's PD still shows.")
          .assumptions(
              "All PDs are real-world and over one year.",
              "The CDS curve is flat.",
              "The sovereign is that of the firm's headquarters.")
          .source(Signals.source("Sovereign risk") + Signals.OWN_FORM)
          .build();

  private static Argument optional(String name, Range range, String meaning) {
    return Argument.number(name, meaning).within(range).with(Trait.OPTIONAL);
  }

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void check(CallSite call) {
    if (!call.gives(RATING_PD) && !call.gives(TRANSFER_PD)) {
      call.reject(
          RATING_PD, "The sovereign has no assessment.", "Give rating_pd, transfer_pd or both.");
    } else if (call.gives(TRANSFER_SHARE) != (call.gives(RATING_PD) && call.gives(TRANSFER_PD))) {
      call.reject(
          TRANSFER_SHARE,
          "transfer_share weighs transfer_pd against rating_pd.",
          "Give all three, or only one of the two PDs.");
    }
    if (Stream.of(CDS_SHARE, RECOVERY, RISK_PREMIUM)
        .anyMatch(term -> call.gives(term) != call.gives(CDS_SPREAD))) {
      call.reject(
          CDS_SPREAD,
          "cds_spread, cds_share, recovery and risk_premium go together.",
          "Give all four, or none.");
    } else if (call.gives(WEIGHT_WITHOUT_CDS) && !call.gives(CDS_SPREAD)) {
      call.reject(
          WEIGHT_WITHOUT_CDS,
          "Without cds_spread there is only one weight.",
          "Give cds_spread, or leave weight_without_cds out.");
    }
  }

  @Override
  public void compute(Row row) {
    double pd = row.number(PD);
    double sovereignPd = assessment(row);
    boolean usesCds = row.has(CDS_SPREAD);
    if (usesCds) {
      double cdsPd = cdsPd(row);
      sovereignPd = SovereignBlend.mix(sovereignPd, cdsPd, row.number(CDS_SHARE));
      row.set(CDS_PD, cdsPd);
    }
    Argument weight = !usesCds && row.gives(WEIGHT_WITHOUT_CDS) ? WEIGHT_WITHOUT_CDS : WEIGHT;
    row.set(ADJUSTED, new SovereignBlend(sovereignPd, row.number(weight)).adjust(pd));
    row.set(SOVEREIGN_PD, sovereignPd);
    row.set(USES_CDS, usesCds);
  }

  // An assessment that the call gives but the row lacks fails it: no country is safe by omission.
  private static double assessment(Row row) {
    return row.gives(TRANSFER_SHARE)
        ? SovereignBlend.mix(
            row.number(RATING_PD), row.number(TRANSFER_PD), row.number(TRANSFER_SHARE))
        : row.number(row.gives(RATING_PD) ? RATING_PD : TRANSFER_PD);
  }

  private static double cdsPd(Row row) {
    double spread = row.number(CDS_SPREAD);
    if (spread > HIGHEST_PLAUSIBLE_SPREAD) {
      row.warn(
          "the CDS spread is above 100%; if 120 stands for 120bp, write 120bp or declare the column"
              + " in bp");
    }
    return SovereignBlend.cdsPd(spread, row.number(RECOVERY), row.number(RISK_PREMIUM));
  }
}
