package org.obligor.structural.internal;

import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.structural.internal.maths.Merton;
import org.osgi.service.component.annotations.Component;

/** {@code merton}: a PD from the value and volatility of equity. */
@Component(service = Method.class)
public final class MertonMethod implements Formula {

  private static final Result ASSET_VALUE =
      Result.money("asset_value", Market.EQUITY, "The implied market value of the firm's assets.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "merton",
              "The risk-neutral PD of a listed firm, from the value and volatility of its equity.")
          .arguments(Market.EQUITY, Market.VOLATILITY, Market.DEBT, Market.RATE, Market.HORIZON)
          .results(Market.PD, Market.DISTANCE, ASSET_VALUE, Market.ASSET_VOLATILITY)
          .formula(
              "The asset value A and asset volatility σ solve two equations together: equity = A ×"
                  + " N(d1) − debt × exp(−rate × horizon) × N(d2), and volatility × equity = σ × A"
                  + " × N(d1). Here N is the standard normal distribution function, d2 = (ln(A /"
                  + " debt) + (rate − σ² / 2) × horizon) / (σ × √horizon) and d1 = d2 + σ ×"
                  + " √horizon. The PD is N(−d2). A firm without debt has a PD of 0, an infinite"
                  + " distance to default, and assets equal to its equity.")
          .assumptions(
              "The assets follow a geometric Brownian motion with constant volatility, and pay"
                  + " nothing out.",
              "All debt is due at the horizon, and the firm cannot default before then.",
              "The assets grow at the risk-free rate, so the PD is risk-neutral and not an expected"
                  + " frequency of defaults.",
              "Asset values do not jump, so the PDs of stable firms come out very close to 0."
                  + " Consider a floor.")
          .source(
              "Merton (1974), as given in section 4.2 of Arnar Jökull Laxdal and Ingi Ásmundsson"
                  + " (2025), \"Credit Risk Modeling for European Utility Companies: A Hybrid"
                  + " Approach\", master's thesis. The thesis describes solving the equations one"
                  + " after the other; here both hold at once.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Row row) {
    double equity = row.number(Market.EQUITY);
    double volatility = Market.equityVolatility(row);
    double debt = row.number(Market.DEBT);
    double rate = Fractions.rate(row, Market.RATE);
    Merton.Solution firm = Merton.solve(equity, volatility, debt, rate, row.number(Market.HORIZON));
    row.set(Market.PD, firm.pd());
    row.set(Market.DISTANCE, firm.distanceToDefault());
    row.set(ASSET_VALUE, firm.assetValue());
    row.set(Market.ASSET_VOLATILITY, firm.assetVolatility());
  }
}
