package org.obligor.validation.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Evidence;
import org.obligor.engine.method.Exhibit.Heading;
import org.obligor.engine.method.Exhibit.Point;
import org.obligor.engine.method.Findings;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.validation.internal.maths.Backtest;
import org.osgi.service.component.annotations.Component;

/** {@code calibration}: the binomial and Jeffreys tests, for the portfolio and by grade. */
@Component(service = Method.class)
public final class CalibrationMethod extends Standard {
  private static final Result JEFFREYS =
      Result.number(
          "jeffreys_p", Range.PROBABILITY, "For all rows together. Small if the PDs are too low.");
  private static final Result BINOMIAL =
      Result.number("binomial_p", Range.PROBABILITY, "The same by the binomial test.");
  private static final Result LOWEST_JEFFREYS =
      Result.number(
          "lowest_jeffreys_p",
          Range.PROBABILITY,
          "The lowest of any grade; missing without grades.");
  private static final Result LOWEST_BINOMIAL =
      Result.number("lowest_binomial_p", Range.PROBABILITY, "The same by the binomial test.");
  private static final Result MEAN_PD =
      Result.number("mean_pd", Range.PROBABILITY, "Of the rows that were judged.");
  private static final Result DEFAULT_RATE =
      Result.number("default_rate", Range.PROBABILITY, "The share of them that defaulted.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "calibration",
              "Whether the PDs are too low for the defaults seen, in all and by grade: the Jeffreys"
                  + " and binomial tests.")
          .arguments(Cases.LAST, Cases.OUTCOME)
          .results(
              JEFFREYS,
              BINOMIAL,
              LOWEST_JEFFREYS,
              LOWEST_BINOMIAL,
              MEAN_PD,
              DEFAULT_RATE,
              Power.ROWS,
              Power.DEFAULTS)
          .formula(
              "With D defaults in N rows, jeffreys_p is the distribution function of Beta(D + 1/2,"
                  + " N − D + 1/2) at their mean PD, and binomial_p the exact chance of D defaults"
                  + " or more at that PD. Without grades, the table and chart are by tenths of the"
                  + " rows in order of PD.")
          .assumptions(
              Backtests.INDEPENDENT,
              Backtests.HORIZON,
              "The tests are one-sided: PDs that are far too high pass.",
              "The lowest p-value is not corrected for the number of grades.",
              "On the rows that the level of the PDs was fitted to, passing shows little.")
          .build();

  public CalibrationMethod() {
    super(DECLARATION);
  }

  @Override
  public void evaluate(Evidence run, Findings findings) {
    Cases cases = Cases.latest(run, findings);
    double[] pds = run.pds();
    Backtest all = cases.backtest(pds);
    findings.set(JEFFREYS, all.jeffreysP());
    findings.set(BINOMIAL, all.binomialP());
    findings.set(MEAN_PD, all.pd());
    findings.set(DEFAULT_RATE, all.defaultRate());
    findings.set(Power.ROWS, all.rows());
    findings.set(Power.DEFAULTS, all.defaults());

    boolean graded = !run.gradeNames().isEmpty();
    Backtests groups =
        Backtests.of(cases, graded ? Grouping.ofGrades(run) : cases.classes("PD", pds, 10), pds);
    List<Backtest> tests = groups.tests();
    if (graded) {
      findings.set(
          LOWEST_JEFFREYS, tests.stream().mapToDouble(Backtest::jeffreysP).min().orElseThrow());
      findings.set(
          LOWEST_BINOMIAL, tests.stream().mapToDouble(Backtest::binomialP).min().orElseThrow());
    }
    String title = "Calibration by " + (graded ? "grade" : "class of PD") + cases.span(run);
    findings.show(
        groups.table(
            title,
            List.of(
                Heading.percent("Mean PD"),
                Heading.percent("Default rate"),
                Heading.number("Jeffreys p"),
                Heading.number("Binomial p")),
            test -> List.of(test.pd(), test.defaultRate(), test.jeffreysP(), test.binomialP())));
    findings.show(
        Agreement.chart(
            title,
            "Mean PD",
            "Default rate",
            IntStream.range(0, tests.size())
                .mapToObj(
                    i ->
                        new Point(
                            tests.get(i).pd(),
                            tests.get(i).defaultRate(),
                            graded ? groups.names().get(i) : ""))
                .toList()));
  }
}
