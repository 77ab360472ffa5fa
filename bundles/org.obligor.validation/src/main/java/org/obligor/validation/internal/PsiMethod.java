package org.obligor.validation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.CallSite;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Evidence;
import org.obligor.engine.method.Exhibit.Heading;
import org.obligor.engine.method.Exhibit.Table;
import org.obligor.engine.method.Findings;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.validation.internal.maths.Classes;
import org.obligor.validation.internal.maths.PopulationStability;
import org.osgi.service.component.annotations.Component;

/** {@code psi}: how far the spread of the grades, or of any number, has shifted. */
@Component(service = Method.class)
public final class PsiMethod extends Standard {
  private static final int BINS = 10;

  /** Room for shares that were rounded to a tenth of a point. */
  private static final double ROUNDING = 0.005;

  private static final Argument VALUE =
      Argument.number(
              "value", "What to follow. If left out, the grades, or without them the final PD.")
          .within(Range.ALL)
          .with(Trait.OPTIONAL);
  private static final Argument EDGES =
      Argument.list(
              "edges",
              "Where to cut the value or the PD; each edge starts a bin. If left out, at the tenths"
                  + " of the first period.")
          .with(Trait.OPTIONAL, Trait.CONSTANT);
  private static final Argument EXPECTED =
      Argument.list(
              "expected",
              "A share for each grade or bin, lowest first, to compare the latest period with. They"
                  + " add up to 100%.")
          .within(Range.PROBABILITY)
          .with(Trait.OPTIONAL, Trait.CONSTANT);

  private static final Result INDEX =
      Result.number(
          "index",
          Range.NOT_NEGATIVE,
          "Of the latest period, against the expected shares or else the period before.");
  private static final Result LARGEST =
      Result.number(
          "largest",
          Range.NOT_NEGATIVE,
          "The largest from one period to the next; missing with expected shares.");
  private static final Result SINCE_FIRST =
      Result.number(
          "since_first",
          Range.NOT_NEGATIVE,
          "Of the latest period against the first; missing with expected shares.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "psi",
              "The population stability index: how far the spread of the grades, or of any number,"
                  + " has shifted.")
          .arguments(VALUE, EDGES, EXPECTED)
          .results(INDEX, LARGEST, SINCE_FIRST)
          .formula(
              "index = Σ (a − e) × ln(a / e) over the bins' actual and expected shares. Missing"
                  + " values have a bin of their own. A bin that is empty on both sides adds"
                  + " nothing. One that is empty on one side is given the share of half a row"
                  + " there, with a warning; for expected shares, half of one of the actual rows.")
          .assumptions(
              "The index has no test. By chance alone it is larger in small samples and with more"
                  + " bins.")
          .build();

  public PsiMethod() {
    super(DECLARATION);
  }

  @Override
  public void check(CallSite call) {
    if (call.gives(VALUE) && call.gives(EXPECTED) && !call.gives(EDGES)) {
      call.reject(
          EXPECTED,
          "Expected shares of a value need the bins that they belong to.",
          "Add edges: [...], with one edge fewer than shares.");
    }
  }

  @Override
  public void evaluate(Evidence run, Findings findings) {
    if (run.has(EXPECTED)) {
      againstShares(run, findings);
    } else {
      betweenPeriods(run, findings);
    }
  }

  private static boolean byGrade(Evidence run) {
    return !run.has(VALUE) && !run.has(EDGES) && !run.gradeNames().isEmpty();
  }

  private static double[] values(Evidence run) {
    return run.has(VALUE) ? run.numbers(VALUE) : run.pds();
  }

  private static void againstShares(Evidence run, Findings findings) {
    if (!byGrade(run) && !run.has(EDGES)) {
      throw new MethodException("the model has no grades, so the expected shares need edges");
    }
    double[] edges = run.has(EDGES) ? Constants.list(run, EDGES) : new double[0];
    Grouping bins =
        byGrade(run)
            ? Grouping.ofGrades(run)
            : Grouping.ofClasses("Bin", Classes.at(edges), values(run));
    double[] shares = Constants.list(run, EXPECTED);
    int wanted = byGrade(run) ? bins.size() : edges.length + 1;
    if (shares.length != wanted) {
      throw new MethodException(
          "it needs " + wanted + " expected shares, and has " + shares.length);
    }
    if (Math.abs(StatUtils.sum(shares) - 1) > ROUNDING) {
      throw new MethodException("the expected shares do not add up to 100%");
    }
    PopulationStability shift =
        PopulationStability.against(
            Arrays.copyOf(shares, bins.size()), bins.counts(Periods.latestRows(run, findings)));
    report(shift, bins, "Expected", "Actual", findings);
    warnOfEmptyBins(List.of(shift), findings);
  }

  private static void betweenPeriods(Evidence run, Findings findings) {
    Grouping periods = Periods.several(run);
    Periods.warnIfStaggered(run, findings);
    List<int[]> rows = periods.split(IntStream.range(0, run.size()));
    Grouping bins = byGrade(run) ? Grouping.ofGrades(run) : classes(run, rows.get(0));
    if (bins.size() < 2) {
      throw new MethodException("there is only one bin, so no shift could show");
    }
    List<double[]> counts = rows.stream().map(bins::counts).toList();
    List<PopulationStability> steps = new ArrayList<>();
    List<PopulationStability> drifts = new ArrayList<>();
    List<List<Object>> table = new ArrayList<>();
    for (int i = 1; i < counts.size(); i++) {
      PopulationStability step = PopulationStability.between(counts.get(i - 1), counts.get(i));
      PopulationStability drift = PopulationStability.between(counts.get(0), counts.get(i));
      steps.add(step);
      drifts.add(drift);
      table.add(List.of(periods.names().get(i), rows.get(i).length, step.index(), drift.index()));
    }
    int last = steps.size() - 1;
    report(
        steps.get(last), bins, periods.names().get(last), periods.names().get(last + 1), findings);
    findings.set(
        LARGEST, steps.stream().mapToDouble(PopulationStability::index).max().orElseThrow());
    findings.set(SINCE_FIRST, drifts.get(last).index());
    warnOfEmptyBins(Stream.concat(steps.stream(), drifts.stream()).toList(), findings);
    findings.show(
        new Table(
            "Index by period",
            List.of(
                Heading.text("Period"),
                Heading.count("Rows"),
                Heading.number("Against the one before"),
                Heading.number("Against " + periods.names().get(0))),
            table));
  }

  private static Grouping classes(Evidence run, int[] firstRows) {
    double[] values = values(run);
    Classes classes =
        run.has(EDGES)
            ? Classes.at(Constants.list(run, EDGES))
            : Classes.ofEqualSize(
                Arrays.stream(firstRows).mapToDouble(row -> values[row]).toArray(), BINS);
    if (classes.count() < 2) {
      throw new MethodException("the values of the first period do not vary, so it needs edges");
    }
    return Grouping.ofClasses("Bin", classes, values);
  }

  private static void report(
      PopulationStability shift, Grouping bins, String expected, String actual, Findings findings) {
    findings.set(INDEX, shift.index());
    findings.show(
        new Table(
            "Shares by " + bins.heading().toLowerCase(Locale.ROOT),
            List.of(
                Heading.text(bins.heading()),
                Heading.percent(expected),
                Heading.percent(actual),
                Heading.number("Adds")),
            IntStream.range(0, bins.size())
                .mapToObj(
                    bin ->
                        List.<Object>of(
                            bins.names().get(bin),
                            shift.expected(bin),
                            shift.actual(bin),
                            shift.term(bin)))
                .toList()));
  }

  private static void warnOfEmptyBins(List<PopulationStability> shifts, Findings findings) {
    if (shifts.stream().anyMatch(PopulationStability::fillsEmptyBins)) {
      findings.warn("a bin that is empty on one side only was given the share of half a row there");
    }
  }
}
