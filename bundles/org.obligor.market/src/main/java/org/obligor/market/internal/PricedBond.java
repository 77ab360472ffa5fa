package org.obligor.market.internal;

import java.time.LocalDate;
import org.obligor.engine.method.MethodException;
import org.obligor.market.internal.maths.Bond;
import org.obligor.market.internal.maths.CashFlows;
import org.obligor.market.internal.maths.Compounding;
import org.obligor.market.internal.maths.ZeroCurve;

/** A bond's price on a day, and the spread that explains it. */
record PricedBond(
    Bond bond,
    CashFlows flows,
    ZeroCurve curve,
    Compounding compounding,
    double dirtyPrice,
    double spread) {
  static PricedBond of(
      Bonds bonds, int quote, Bond bond, LocalDate day, ZeroCurve curve, Compounding compounding) {
    CashFlows flows = bond.flows(day);
    double dirty = bonds.price(quote) + (bonds.isClean() ? flows.accrued() : 0);
    try {
      return new PricedBond(
          bond, flows, curve, compounding, dirty, flows.zSpread(curve, dirty, compounding));
    } catch (MethodException e) {
      throw bonds.about(quote, e);
    }
  }

  double cleanPrice() {
    return dirtyPrice - flows.accrued();
  }

  double cleanPriceAt(double other) {
    return flows.dirtyPrice(curve, other, compounding) - flows.accrued();
  }
}
