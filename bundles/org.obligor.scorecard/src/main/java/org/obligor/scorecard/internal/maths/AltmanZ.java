package org.obligor.scorecard.internal.maths;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.obligor.engine.method.Expression;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;

/** The variants of Altman's Z-score. A higher score is safer. */
public enum AltmanZ {
  /** Z, for listed manufacturers, with the market value of equity. */
  LISTED(1.2, 1.4, 3.3, 0.6, 1.0, 0, 1.81, 2.99),
  /** Z′, for private manufacturers, with book equity. */
  PRIVATE(0.717, 0.847, 3.107, 0.420, 0.998, 0, 1.23, 2.90),
  /** Z″, with book equity and without sales. */
  NON_MANUFACTURING(6.56, 3.26, 6.72, 1.05, 0, 0, 1.10, 2.60),
  /** Z″ + 3.25. The cut-offs move with it, or a firm with every ratio at 0 would be safe. */
  EMERGING(6.56, 3.26, 6.72, 1.05, 0, 3.25, 4.35, 5.85);

  /** Where a score lies. Both cut-offs belong to the grey zone. */
  public enum Zone {
    DISTRESS,
    GREY,
    SAFE
  }

  /** A firm's figures, all in one unit. Sales may be NaN for a variant that does not use them. */
  public record Accounts(
      double workingCapital,
      double retainedEarnings,
      double ebit,
      double equity,
      double sales,
      double assets,
      double liabilities) {}

  private static final MathContext TWELVE_DIGITS = new MathContext(12);

  private final double workingCapital;
  private final double retainedEarnings;
  private final double ebit;
  private final double equity;
  private final double sales;
  private final double constant;
  private final double distressBelow;
  private final double safeAbove;

  AltmanZ(
      double workingCapital,
      double retainedEarnings,
      double ebit,
      double equity,
      double sales,
      double constant,
      double distressBelow,
      double safeAbove) {
    this.workingCapital = workingCapital;
    this.retainedEarnings = retainedEarnings;
    this.ebit = ebit;
    this.equity = equity;
    this.sales = sales;
    this.constant = constant;
    this.distressBelow = distressBelow;
    this.safeAbove = safeAbove;
  }

  public boolean usesSales() {
    return sales != 0;
  }

  /**
   * Without liabilities the score is infinite, with the sign of the equity. It is NaN if the equity
   * is 0 too, or if a figure over the assets or liabilities is NaN.
   */
  public double score(Accounts firm) {
    if (!Range.POSITIVE.contains(firm.assets())) {
      throw new MethodException("the assets are " + firm.assets() + ", but must be above 0");
    }
    if (!Range.NOT_NEGATIVE.contains(firm.liabilities())) {
      throw new MethodException(
          "the liabilities are " + firm.liabilities() + ", but must be at least 0");
    }
    double overAssets =
        workingCapital * firm.workingCapital()
            + retainedEarnings * firm.retainedEarnings()
            + ebit * firm.ebit()
            + (usesSales() ? sales * firm.sales() : 0);
    // Liabilities of -0.0 must not turn the sign of an infinite score.
    double cover = firm.equity() / Math.abs(firm.liabilities());
    return overAssets / firm.assets() + equity * cover + constant;
  }

  /**
   * The same for any firm.
   *
   * @param figures working capital, retained earnings, EBIT and sales
   * @param cover equity over liabilities
   */
  public Expression score(List<Expression> figures, Expression assets, Expression cover) {
    Expression overAssets =
        figures
            .get(0)
            .times(workingCapital)
            .plus(figures.get(1).times(retainedEarnings))
            .plus(figures.get(2).times(ebit));
    return (usesSales() ? overAssets.plus(figures.get(3).times(sales)) : overAssets)
        .over(assets)
        .plus(cover.times(equity))
        .plus(constant);
  }

  /** Where the grey zone starts and ends. */
  public double[] cutOffs() {
    return new double[] {distressBelow, safeAbove};
  }

  /** The score meets the cut-offs after rounding to 12 significant digits. */
  public Zone zone(double score) {
    if (Double.isNaN(score)) {
      throw new MethodException("a missing score has no zone");
    }
    // Decimal rounding is slow, and matters only next to a cut-off.
    boolean close = Math.abs(score - distressBelow) < 1e-10 || Math.abs(score - safeAbove) < 1e-10;
    double rounded = close ? new BigDecimal(score, TWELVE_DIGITS).doubleValue() : score;
    if (rounded < distressBelow) {
      return Zone.DISTRESS;
    }
    return rounded > safeAbove ? Zone.SAFE : Zone.GREY;
  }
}
