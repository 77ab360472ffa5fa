package org.obligor.validation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Evidence;
import org.obligor.engine.method.Exhibit.Heading;
import org.obligor.engine.method.Exhibit.Table;
import org.obligor.engine.method.Findings;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.validation.internal.maths.Concentration;
import org.osgi.service.component.annotations.Component;

/** {@code concentration}: how unevenly the obligors are spread over the grades. */
@Component(service = Method.class)
public final class ConcentrationMethod extends Standard {
  private static final double CUSTOMARY_LEVEL = 0.05;

  private static final Argument INITIAL =
      Constants.number(
              "initial",
              Range.NOT_NEGATIVE,
              "The cv when the model was developed, to test against.")
          .with(Trait.OPTIONAL);
  private static final Argument EXPOSURE =
      Argument.number("exposure", "Adds the figures by this amount, which every row must have.")
          .within(Range.NOT_NEGATIVE)
          .with(Trait.OPTIONAL);

  private static final Result INDEX =
      Result.number("index", Range.PROBABILITY, "0 for equal grades, and 1 for a single one.");
  private static final Result CV =
      Result.number(
          "cv", Range.NOT_NEGATIVE, "The coefficient of variation of the grades' shares.");
  private static final Result LARGEST_SHARE =
      Result.number("largest_share", Range.PROBABILITY, "That of the fullest grade.");
  private static final Result P_VALUE =
      Result.number(
          "p_value", Range.PROBABILITY, "Small if the cv has risen from the initial one.");
  private static final Result EXPOSURE_INDEX =
      Result.number("exposure_index", Range.PROBABILITY, "The index of the shares of exposure.");
  private static final Result EXPOSURE_CV =
      Result.number("exposure_cv", Range.NOT_NEGATIVE, "Their coefficient of variation.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "concentration",
              "How unevenly the obligors of the latest period are spread over the grades.")
          .arguments(INITIAL, EXPOSURE)
          .results(INDEX, CV, LARGEST_SHARE, P_VALUE, EXPOSURE_INDEX, EXPOSURE_CV, Power.ROWS)
          .formula(
              "With K grades, the empty ones included, cv = √(K Σ (share − 1/K)²) and index = 1 +"
                  + " ln((cv² + 1) / K) / ln K. p_value = 1 − N(√(K − 1) (cv − initial) / √(cv²"
                  + " (0.5 + cv²))).")
          .assumptions(
              "With few grades or a high initial cv the test can never reject, and a warning says"
                  + " so. Put a requirement on the index too.")
          .build();

  public ConcentrationMethod() {
    super(DECLARATION);
  }

  @Override
  public void evaluate(Evidence run, Findings findings) {
    Grouping grades = Grouping.ofGrades(run);
    List<String> periods = run.periodNames();
    int[] rows = Periods.latestRows(run, findings);
    double[] counts = grades.counts(rows);
    Concentration byCount = Concentration.of(counts);
    findings.set(INDEX, byCount.index());
    findings.set(CV, byCount.cv());
    findings.set(LARGEST_SHARE, StatUtils.max(counts) / rows.length);
    findings.set(Power.ROWS, rows.length);
    if (run.has(INITIAL)) {
      test(byCount, Constants.read(run, INITIAL), findings);
    }
    List<Heading> headings =
        new ArrayList<>(
            List.of(Heading.text("Grade"), Heading.count("Rows"), Heading.percent("Share")));
    List<List<Object>> table = new ArrayList<>();
    for (int i = 0; i < counts.length; i++) {
      table.add(
          new ArrayList<>(
              List.of(grades.names().get(i), (int) counts[i], counts[i] / rows.length)));
    }
    if (run.has(EXPOSURE)) {
      double[] amounts = amounts(run.numbers(EXPOSURE), grades, rows);
      Concentration byExposure = Concentration.of(amounts);
      findings.set(EXPOSURE_INDEX, byExposure.index());
      findings.set(EXPOSURE_CV, byExposure.cv());
      headings.add(Heading.percent("Exposure"));
      for (int i = 0; i < amounts.length; i++) {
        table.get(i).add(amounts[i] / StatUtils.sum(amounts));
      }
    }
    findings.show(
        new Table(
            "Grades" + (periods.isEmpty() ? "" : " in " + periods.get(periods.size() - 1)),
            headings,
            table));
  }

  private static void test(Concentration now, double initial, Findings findings) {
    findings.set(P_VALUE, now.pValue(initial));
    double lowest = now.lowestPValue(initial);
    if (lowest > CUSTOMARY_LEVEL) {
      findings.warn(
          String.format(
              Locale.ROOT,
              "with %d grades and this initial cv, no portfolio could get a p-value below %.3f; go"
                  + " by the index",
              now.grades(),
              lowest));
    }
  }

  // The one exposure left out could be the one that matters.
  private static double[] amounts(double[] exposures, Grouping grades, int[] rows) {
    long unusable = Arrays.stream(rows).filter(row -> Double.isNaN(exposures[row])).count();
    if (unusable > 0) {
      throw new MethodException(
          "the exposure is missing, negative or infinite in " + Phrases.count(unusable, "row"));
    }
    return IntStream.range(0, grades.size())
        .mapToDouble(
            grade ->
                Arrays.stream(rows)
                    .filter(row -> grades.of(row) == grade)
                    .mapToDouble(row -> exposures[row])
                    .sorted()
                    .sum())
        .toArray();
  }
}
