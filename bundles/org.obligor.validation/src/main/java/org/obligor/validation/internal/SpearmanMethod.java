package org.obligor.validation.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Evidence;
import org.obligor.engine.method.Exhibit.Heading;
import org.obligor.engine.method.Exhibit.Table;
import org.obligor.engine.method.Findings;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.osgi.service.component.annotations.Component;

/** {@code spearman}: the rank correlations among ratios. */
@Component(service = Method.class)
public final class SpearmanMethod extends Standard {
  /** A matrix of more would not fit a terminal. */
  private static final int WIDEST = 10;

  private static final Result LARGEST =
      Result.number("largest", Range.PROBABILITY, "The largest correlation, without its sign.");
  private static final Result PAIR = Result.text("pair", "The two values that have it.");

  private static final Declaration DECLARATION =
      Declaration.of("spearman", "The rank correlations among the model's ratios, or other values.")
          .arguments(Factors.VALUES)
          .results(LARGEST, PAIR)
          .formula(
              "The linear correlation of average ranks. Each pair is ranked on the rows that have"
                  + " both values, which must be at least three; infinities rank at their ends. For"
                  + " more than ten ratios only the ten strongest pairs are shown, unless the call"
                  + " lists the values.")
          .assumptions("Where values have gaps, the pairs rest on different rows.")
          .source(Phrases.dwyer("4.2"))
          .build();

  private record Pair(String names, double correlation) {}

  public SpearmanMethod() {
    super(DECLARATION);
  }

  @Override
  public void evaluate(Evidence run, Findings findings) {
    Factors factors = Factors.of(run, 2);
    double[][] matrix = factors.rankCorrelations();
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < factors.size(); i++) {
      for (int j = i + 1; j < factors.size(); j++) {
        pairs.add(
            new Pair(factors.names().get(i) + " and " + factors.names().get(j), matrix[i][j]));
      }
    }
    List<Pair> strongest =
        pairs.stream()
            .filter(pair -> !Double.isNaN(pair.correlation()))
            .sorted(Comparator.comparingDouble(pair -> -Math.abs(pair.correlation())))
            .toList();
    if (strongest.isEmpty()) {
      throw new MethodException("no two values both vary on three rows or more");
    }
    findings.set(LARGEST, Math.abs(strongest.get(0).correlation()));
    findings.set(PAIR, strongest.get(0).names());
    if (strongest.size() < pairs.size()) {
      findings.warn(
          "too few rows, or a value that does not vary, leave %s of %s pairs without a correlation"
              .formatted(pairs.size() - strongest.size(), pairs.size()));
    }
    findings.show(
        factors.size() <= WIDEST || run.has(Factors.VALUES)
            ? triangle(factors.names(), matrix)
            : new Table(
                "The strongest rank correlations",
                List.of(Heading.text("Pair"), Heading.number("Correlation")),
                strongest.stream()
                    .limit(WIDEST)
                    .map(pair -> List.<Object>of(pair.names(), pair.correlation()))
                    .toList()));
  }

  private static Table triangle(List<String> names, double[][] matrix) {
    List<Heading> headings = new ArrayList<>(List.of(Heading.text("Value")));
    List<List<Object>> rows = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      headings.add(Heading.number(String.valueOf(i + 1)));
      List<Object> row = new ArrayList<>(List.of((i + 1) + " " + names.get(i)));
      for (int j = 0; j < names.size(); j++) {
        row.add(j <= i ? matrix[i][j] : Double.NaN);
      }
      rows.add(row);
    }
    return new Table("Rank correlations", headings, rows);
  }
}
