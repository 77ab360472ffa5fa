package org.obligor.structural.internal;

import java.util.stream.Stream;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.CallSite;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.structural.internal.maths.IterativeMerton;
import org.obligor.structural.internal.maths.Volatility;
import org.osgi.service.component.annotations.Component;

/** {@code merton_iterative}: a PD from a history of share prices. */
@Component(service = Method.class)
public final class MertonIterativeMethod implements Formula {
  private static final Argument OUTLIER_LIMIT =
      Argument.number(
              "outlier_limit",
              "Leaves out the asset returns that lie more than so many deviations from their"
                  + " median, such as 5. Left out, all are kept.")
          .within(Range.atLeast(2))
          .with(Trait.OPTIONAL, Trait.CONSTANT);

  private static final Result EQUITY_VOLATILITY =
      Result.number(
          "equity_volatility",
          Range.POSITIVE,
          "The annual volatility of the equity, with all its returns.");
  private static final Result OUTLIERS =
      Result.number("outliers", Range.NOT_NEGATIVE, "How many returns were left out.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "merton_iterative", "The PD of a listed firm, from the history of its market value.")
          .arguments(
              ListedFirm.EQUITY,
              ListedFirm.DEBT,
              Market.RATE,
              Market.HORIZON,
              Market.WINDOW,
              ListedFirm.MIN_RETURNS,
              Market.RETURNS,
              Market.DIVISOR,
              Market.DAYS_PER_YEAR,
              OUTLIER_LIMIT,
              ListedFirm.PROJECT_DEBT,
              ListedFirm.AS_OF)
          .results(ListedFirm.results(EQUITY_VOLATILITY, OUTLIERS))
          .formula(
              "The asset volatility σ starts as that of the equity. Each day's assets A are those"
                  + " on which a call struck at that day's debt is worth the equity, and σ becomes"
                  + " the volatility of A; that repeats until σ moves by less than 1e-12 of itself."
                  + " The drift is the annual mean of A's returns, plus σ² / 2 for log returns."
                  + " Outliers are then chosen once, with 1.4826 times the median absolute"
                  + " deviation as the deviation, and the iteration repeats without them. "
                  + ListedFirm.DISTANCES_IN_WORDS
                  + PriceChecks.IN_WORDS)
          .assumptions(
              Stream.concat(
                      ListedFirm.ASSUMPTIONS.stream(),
                      Stream.of(
                          "Removing outliers removes crashes too. The fall still lowers the assets,"
                              + " but no longer raises their volatility."))
                  .toArray(String[]::new))
          .source(
              "The iteration of Vassalou and Xing (2004), as described by Baldassarri and Chen"
                  + " (2016) and in chapter 3 of Maneschijn (2025). The first withhold their rule"
                  + " for outliers, so this one is Obligor's own. The second uses simple returns"
                  + " and the divisor n, and adds a penalty to the pricing error, which is left out"
                  + " here.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void check(CallSite call) {
    ListedFirm.check(call);
  }

  @Override
  public void compute(Row row) {
    ListedFirm firm = new ListedFirm(row);
    IterativeMerton iteration = new IterativeMerton(Market.returns(row), Market.divisor(row));
    IterativeMerton.Estimate estimate =
        iteration.estimate(
            firm.history(),
            row.has(OUTLIER_LIMIT) ? row.number(OUTLIER_LIMIT) : Double.POSITIVE_INFINITY);
    firm.report(estimate.assets(), estimate.drift());
    row.set(
        EQUITY_VOLATILITY,
        Volatility.annualised(
            firm.prices().values(),
            iteration.returns(),
            iteration.divisor(),
            row.number(Market.DAYS_PER_YEAR)));
    row.set(OUTLIERS, estimate.outliers());
  }
}
