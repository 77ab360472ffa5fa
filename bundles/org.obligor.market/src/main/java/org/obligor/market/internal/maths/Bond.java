package org.obligor.market.internal.maths;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.method.MethodException;

/**
 * A fixed-rate bond with a face value of 100. Its coupon dates run back from maturity, unadjusted.
 *
 * @param issue where the first period starts, which may be short; null if all periods are full
 * @param coupon a year's coupons, as a fraction of the face value
 * @param frequency coupons a year; may be 0 if the coupon is
 */
public record Bond(
    @Nullable LocalDate issue,
    LocalDate maturity,
    double coupon,
    int frequency,
    DayCount dayCount) {
  private static final double FACE = 100;

  public Bond {
    if (!(coupon >= 0 && Double.isFinite(coupon))) {
      throw new MethodException("the coupon must be finite and not negative");
    }
    if (frequency == 0 ? coupon > 0 : frequency < 0 || 12 % frequency != 0) {
      throw new MethodException(
          "the frequency is " + frequency + ", but must be 1, 2, 3, 4, 6 or 12 coupons a year");
    }
    if (issue != null && !issue.isBefore(maturity)) {
      throw new MethodException(
          "the issue on " + issue + " is not before the maturity on " + maturity);
    }
  }

  /** Whether it has been issued, and has still something to pay. */
  public boolean isOutstanding(LocalDate day) {
    return day.isBefore(maturity) && (issue == null || !day.isBefore(issue));
  }

  /** What a buyer gets. A coupon that is due on the day of settlement stays with the seller. */
  public CashFlows flows(LocalDate settlement) {
    if (!isOutstanding(settlement)) {
      throw new MethodException("the bond is not outstanding on " + settlement);
    }
    if (coupon == 0) {
      return new CashFlows(
          new double[] {DayCount.years(settlement, maturity)}, new double[] {FACE}, 0);
    }
    long months = 12 / frequency;
    int most = (int) (ChronoUnit.MONTHS.between(settlement, maturity) / months) + 2;
    double[] years = new double[most];
    double[] amounts = new double[most];
    double accrued = 0;
    int first = most;
    for (LocalDate end = maturity; end.isAfter(settlement); ) {
      first--;
      LocalDate start = maturity.minusMonths(months * (most - first));
      long periodDays = DayCount.days(start, end);
      if (issue != null && start.isBefore(issue)) {
        start = issue;
        periodDays = DayCount.days(end.minusMonths(months), end);
      }
      years[first] = DayCount.years(settlement, end);
      amounts[first] = FACE * coupon * dayCount.fraction(start, end, periodDays, frequency);
      if (!start.isAfter(settlement)) {
        accrued = FACE * coupon * dayCount.fraction(start, settlement, periodDays, frequency);
      }
      end = start;
    }
    amounts[most - 1] += FACE;
    return new CashFlows(
        Arrays.copyOfRange(years, first, most), Arrays.copyOfRange(amounts, first, most), accrued);
  }
}
