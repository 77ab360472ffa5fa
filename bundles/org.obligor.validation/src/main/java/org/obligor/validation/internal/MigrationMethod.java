package org.obligor.validation.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
import org.obligor.validation.internal.maths.Migration;
import org.osgi.service.component.annotations.Component;

/** {@code migration}: how obligors move between grades from one period to the next. */
@Component(service = Method.class)
public final class MigrationMethod extends Standard {
  private static final Argument LAST =
      Constants.whole("last", 1, 10_000, "Pools the moves into so many of the latest periods.")
          .orElse(1);
  private static final Argument OUTCOME = Argument.outcome().with(Trait.OPTIONAL);

  private static final Result UNCHANGED =
      Result.number("unchanged", Range.PROBABILITY, "The share of the matrix on its diagonal.");
  private static final Result UPPER =
      Result.number(
          "upper_bandwidth",
          Range.PROBABILITY,
          "How far downgrades go, as a share of the longest move; missing if there are none.");
  private static final Result LOWER =
      Result.number("lower_bandwidth", Range.PROBABILITY, "The same for upgrades.");
  private static final Result LOWEST_P =
      Result.number(
          "lowest_p",
          Range.PROBABILITY,
          "Of all z-tests. Small if some move is more frequent than one that is a grade shorter.");
  private static final Result PAIRS =
      Result.number("pairs", Range.NOT_NEGATIVE, "The pairs of grades in the matrix.");

  private static final Declaration DECLARATION =
      Declaration.of("migration", "How obligors move between grades from one period to the next.")
          .arguments(LAST, OUTCOME)
          .results(UNCHANGED, UPPER, LOWER, LOWEST_P, PAIRS)
          .formula(
              "With grades 1 to K, best first, and N(i, j) moves from i to j: upper_bandwidth = Σ"
                  + " (j − i) N(i, j) / Σ max(K − i, i − 1) N(i, j) over j > i, and lower_bandwidth"
                  + " likewise over j < i. For a share b off the diagonal and its neighbour a"
                  + " nearer to it, z = (a − b) / √((a (1 − a) + b (1 − b) + 2ab) / N(i)) and p ="
                  + " N(z), missing where the variance is 0. N(i) is the sum of the matrix's row.")
          .assumptions(
              "Obligors that defaulted, or have no row that counts in the next period, are counted"
                  + " beside the matrix and not in it.",
              "The next period is the next that the portfolio has, however much later.",
              "The bandwidths only describe, and the lowest p-value is not corrected for the number"
                  + " of tests.")
          .build();

  public MigrationMethod() {
    super(DECLARATION);
  }

  @Override
  public void evaluate(Evidence run, Findings findings) {
    Grouping grades = Grouping.ofGrades(run);
    Grouping periods = Periods.several(run);
    Periods.warnIfStaggered(run, findings);
    int first = periods.size() - 1 - (int) Constants.read(run, LAST);
    if (first < 0) {
      throw new MethodException("with these periods, last can be at most " + (periods.size() - 1));
    }
    Moves moves =
        new Moves(
            run,
            run.has(OUTCOME) ? run.numbers(OUTCOME) : new double[run.size()],
            grades,
            periods,
            first);
    Migration matrix = moves.matrix();
    int pairs = IntStream.range(0, grades.size()).map(matrix::obligors).sum();
    String span = periods.names().get(first) + " to " + periods.names().get(periods.size() - 1);
    if (pairs == 0) {
      throw new MethodException("no obligor has a grade in two periods in a row, from " + span);
    }
    findings.set(UNCHANGED, matrix.unchanged());
    findings.set(UPPER, matrix.upperBandwidth());
    findings.set(LOWER, matrix.lowerBandwidth());
    findings.set(PAIRS, pairs);
    findings.show(shares(moves, grades.names(), span));
    test(matrix, grades.names(), findings);
  }

  private static Table shares(Moves moves, List<String> grades, String span) {
    List<Heading> headings = new ArrayList<>(List.of(Heading.text("From"), Heading.count("Pairs")));
    grades.forEach(grade -> headings.add(Heading.percent(grade)));
    Collections.addAll(headings, Heading.count("Defaulted"), Heading.count("Left"));
    Migration matrix = moves.matrix();
    List<List<Object>> rows = new ArrayList<>();
    for (int from = 0; from < grades.size(); from++) {
      List<Object> row = new ArrayList<>(List.of(grades.get(from), matrix.obligors(from)));
      for (int to = 0; to < grades.size(); to++) {
        row.add(matrix.share(from, to));
      }
      Collections.addAll(row, moves.defaulted(from), moves.left(from));
      rows.add(row);
    }
    return new Table("Moves from one period to the next, " + span, headings, rows);
  }

  private static void test(Migration matrix, List<String> grades, Findings findings) {
    List<Heading> headings = new ArrayList<>(List.of(Heading.text("From")));
    grades.forEach(grade -> headings.add(Heading.number(grade)));
    DoubleStream.Builder all = DoubleStream.builder();
    List<List<Object>> rows = new ArrayList<>();
    for (int from = 0; from < grades.size(); from++) {
      List<Object> row = new ArrayList<>(List.of(grades.get(from)));
      for (int to = 0; to < grades.size(); to++) {
        double p = matrix.pValue(from, to);
        row.add(p);
        all.add(p);
        if (from != to && matrix.share(from, to) == 1) {
          findings.warn(
              "every pair from %s ends in %s, which the z-test cannot judge"
                  .formatted(grades.get(from), grades.get(to)));
        }
      }
      rows.add(row);
    }
    OptionalDouble lowest = all.build().filter(p -> !Double.isNaN(p)).min();
    if (lowest.isPresent()) {
      findings.set(LOWEST_P, lowest.getAsDouble());
      findings.show(new Table("P-values of the z-tests", headings, rows));
    }
  }
}
