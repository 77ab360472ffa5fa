package org.obligor.validation.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Evidence;
import org.obligor.engine.method.Exhibit.Heading;
import org.obligor.engine.method.Exhibit.Table;
import org.obligor.engine.method.Findings;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.validation.internal.maths.VarianceInflation;
import org.osgi.service.component.annotations.Component;

/** {@code vif}: how far each ratio is a linear function of the others. */
@Component(service = Method.class)
public final class VifMethod extends Standard {
  private static final Result LARGEST =
      Result.number(
          "largest",
          Range.closed(0, Double.POSITIVE_INFINITY),
          "The largest factor; infinite if other values determine one exactly.");
  private static final Result VALUE = Result.text("value", "The value that has it.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "vif",
              "Variance inflation factors: how far each ratio is a linear function of the others.")
          .arguments(Factors.VALUES)
          .results(LARGEST, VALUE, Power.ROWS)
          .formula(
              "1 / (1 − R²) of each value's regression on the others and an intercept. Rows where"
                  + " any value is missing or infinite are left out, and counted in a warning.")
          .assumptions(
              "A few extreme rows can decide the factors of raw ratios. To judge a regression, list"
                  + " the transformed values that enter it.",
              "The source suspects collinearity above 4, and takes it as serious above 10.")
          .source(Phrases.dwyer("4.2"))
          .build();

  public VifMethod() {
    super(DECLARATION);
  }

  @Override
  public void evaluate(Evidence run, Findings findings) {
    Factors factors = Factors.of(run, 2);
    String absent =
        factors.named(i -> Arrays.stream(factors.columns().get(i)).noneMatch(Double::isFinite));
    if (!absent.isEmpty()) {
      throw new MethodException("no row has a finite value of " + absent);
    }
    VarianceInflation inflation = VarianceInflation.of(factors.columns());
    List<Integer> order =
        IntStream.range(0, factors.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -inflation.factor(i)))
            .toList();
    findings.set(LARGEST, inflation.factor(order.get(0)));
    findings.set(VALUE, factors.names().get(order.get(0)));
    findings.set(Power.ROWS, inflation.rows());
    if (inflation.rows() < run.size()) {
      findings.warn(
          "left out for a missing or infinite value: %s of %s"
              .formatted(Phrases.count(run.size() - inflation.rows(), "row"), run.size()));
    }
    String constant = factors.named(i -> Double.isNaN(inflation.factor(i)));
    if (!constant.isEmpty()) {
      findings.warn("without a factor, for not varying on the rows used: " + constant);
    }
    findings.show(
        new Table(
            "Variance inflation factors",
            List.of(Heading.text("Value"), Heading.number("Factor")),
            order.stream()
                .map(i -> List.<Object>of(factors.names().get(i), inflation.factor(i)))
                .toList()));
  }
}
