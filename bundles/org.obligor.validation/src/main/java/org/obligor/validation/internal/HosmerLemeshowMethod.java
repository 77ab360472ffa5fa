package org.obligor.validation.internal;

import java.util.List;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Evidence;
import org.obligor.engine.method.Exhibit.Heading;
import org.obligor.engine.method.Findings;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.validation.internal.maths.HosmerLemeshow;
import org.osgi.service.component.annotations.Component;

/** {@code hosmer_lemeshow}: one test of the PDs of all grades, in both directions. */
@Component(service = Method.class)
public final class HosmerLemeshowMethod extends Standard {
  /** The customary least expected count for a chi-squared test. */
  private static final int FEW = 5;

  private static final Argument GROUPS =
      Constants.whole(
              "groups",
              2,
              100,
              "Groups the rows into at most so many classes of PD, of equal count. If left out the"
                  + " groups are the grades, or ten classes in a model without grades.")
          .with(Trait.OPTIONAL);

  private static final Result BACKTEST =
      Result.number(
          "p_value_backtest",
          Range.PROBABILITY,
          "For PDs that were not fitted to these outcomes: as many degrees of freedom as groups.");
  private static final Result FITTED =
      Result.number(
          "p_value_fitted",
          Range.PROBABILITY,
          "For PDs that were: two degrees fewer. Missing for fewer than three groups.");
  private static final Result STATISTIC =
      Result.number("statistic", Range.closed(0, Double.POSITIVE_INFINITY), "The chi-squared sum.");
  private static final Result COUNTED =
      Result.number("groups", Range.NOT_NEGATIVE, "The groups that count.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "hosmer_lemeshow", "Whether the PDs of all grades together are too low or too high.")
          .arguments(GROUPS, Cases.LAST, Cases.OUTCOME)
          .results(BACKTEST, FITTED, STATISTIC, COUNTED, Power.ROWS, Power.DEFAULTS)
          .formula(
              "statistic = Σ (O − E)² / (E × (1 − E / n)) over groups of n rows with O defaults,"
                  + " where E is the sum of their PDs. Equal PDs stay in one group. Empty groups do"
                  + " not count, nor those with a PD of 0 or 1 that proved right.")
          .assumptions(
              Backtests.INDEPENDENT,
              Backtests.HORIZON,
              "Each group expects at least five defaults and five others; a warning says if not.")
          .build();

  public HosmerLemeshowMethod() {
    super(DECLARATION);
  }

  @Override
  public void evaluate(Evidence run, Findings findings) {
    Cases cases = Cases.latest(run, findings);
    double[] pds = run.pds();
    Grouping grouping =
        run.has(GROUPS)
            ? cases.classes("PD", pds, (int) Constants.read(run, GROUPS))
            : run.gradeNames().isEmpty() ? cases.classes("PD", pds, 10) : Grouping.ofGrades(run);
    Backtests groups = Backtests.of(cases, grouping, pds);
    HosmerLemeshow test = HosmerLemeshow.of(groups.tests());
    if (test.groups() == 0) {
      throw new MethodException("every PD is 0 or 1 and proved right, which leaves no test");
    }
    findings.set(BACKTEST, test.pValueBacktest());
    findings.set(FITTED, test.pValueFitted());
    findings.set(STATISTIC, test.statistic());
    findings.set(COUNTED, test.groups());
    findings.set(Power.ROWS, cases.size());
    findings.set(Power.DEFAULTS, cases.defaults());
    long thin =
        groups.tests().stream()
            .filter(group -> group.rows() * Math.min(group.pd(), 1 - group.pd()) < FEW)
            .count();
    if (thin > 0) {
      findings.warn(
          "fewer than %s defaults, or others, are expected in %s of %s, so the p-values are rough"
              .formatted(FEW, thin, Phrases.count(groups.tests().size(), "group")));
    }
    findings.show(
        groups.table(
            "Defaults seen and expected" + cases.span(run),
            List.of(Heading.number("Expected"), Heading.number("Adds")),
            group -> List.of(group.expectedDefaults(), HosmerLemeshow.term(group))));
  }
}
