package org.obligor.market.internal.maths;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** When a credit default swap pays its premiums. Protection starts today. */
@FunctionalInterface
public interface PremiumSchedule {
  /**
   * The time between two premiums. Times are years from today.
   *
   * @param middle when a default in the period is taken to happen
   * @param accrual the share of a year's premium that the period earns
   * @param accrualToMiddle the same, up to a default
   */
  record Period(double start, double middle, double end, double accrual, double accrualToMiddle) {}

  /** In their order. The last may be short. */
  List<Period> periods(double tenor);

  /** Periods of exactly a quarter of a year. */
  static PremiumSchedule quarters() {
    return tenor -> {
      List<Period> periods = new ArrayList<>();
      for (int i = 0; i / 4.0 < tenor; i++) {
        double start = i / 4.0;
        double end = Math.min(tenor, start + 0.25);
        periods.add(new Period(start, (start + end) / 2, end, end - start, (end - start) / 2));
      }
      return periods;
    };
  }

  /** Every three calendar months, unadjusted. Premiums accrue on ACT/360; times are ACT/365F. */
  static PremiumSchedule dated(LocalDate valuation) {
    return tenor -> {
      long last = DayCount.days(valuation, Tenors.after(valuation, tenor));
      List<Period> periods = new ArrayList<>();
      for (long start = 0; start < last; ) {
        long end =
            Math.min(
                last, DayCount.days(valuation, valuation.plusMonths(3L * (periods.size() + 1))));
        long half = (end - start) / 2;
        periods.add(
            new Period(
                start / 365.0,
                (start + half) / 365.0,
                end / 365.0,
                (end - start) / 360.0,
                half / 360.0));
        start = end;
      }
      return periods;
    };
  }
}
