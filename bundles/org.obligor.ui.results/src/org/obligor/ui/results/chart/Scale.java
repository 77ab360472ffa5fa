package org.obligor.ui.results.chart;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.obligor.engine.internal.text.CalendarTicks;

/** The range of an axis, with round ticks. */
record Scale(double low, double high, boolean logarithmic, List<Double> ticks) {
  /** Far tails would squeeze everything else into a corner. */
  private static final int MOST_DECADES = 10;

  /** Takes in all finite values, with at most about so many ticks. */
  static Scale of(Axis axis, DoubleStream values, int mostTicks) {
    if (axis.quantity() == Axis.Quantity.CATEGORY) {
      int count = axis.categories().size();
      return new Scale(
          -0.5, count - 0.5, false, IntStream.range(0, count).asDoubleStream().boxed().toList());
    }
    DoubleSummaryStatistics range =
        values
            .filter(value -> Double.isFinite(value) && (value > 0 || !axis.logarithmic()))
            .summaryStatistics();
    double low = range.getCount() == 0 ? 1 : range.getMin();
    double high = range.getCount() == 0 ? 1 : range.getMax();
    if (axis.quantity() == Axis.Quantity.DATE) {
      // A date is half as wide again as a number.
      double last = Math.max(low + 1, high);
      return new Scale(
          low,
          last,
          false,
          CalendarTicks.of((long) low, (long) last, Math.max(2, mostTicks * 2 / 3)));
    }
    int steps = Math.max(2, mostTicks - 1);
    return axis.logarithmic()
        ? decades(low, high, steps)
        : linear(low, high, steps, axis.quantity() == Axis.Quantity.COUNT ? 1 : 0);
  }

  private static Scale decades(double low, double high, int steps) {
    int last = (int) Math.ceil(Math.log10(high) - 1e-9);
    int first =
        Math.max(last - MOST_DECADES, Math.min(last - 1, (int) Math.floor(Math.log10(low) + 1e-9)));
    int stride = (last - first + steps - 1) / steps;
    List<Double> ticks = new ArrayList<>();
    for (int power = last; power >= first; power -= stride) {
      ticks.add(0, Math.pow(10, power));
    }
    return new Scale(Math.pow(10, first), Math.pow(10, last), true, ticks);
  }

  private static Scale linear(double low, double high, int steps, double leastStep) {
    boolean flat = high - low <= 1e-9 * Math.abs(high);
    double span = !flat ? high - low : high == 0 ? 1 : Math.abs(high);
    double rough = Math.max(span / steps, leastStep);
    double unit = Math.pow(10, Math.floor(Math.log10(rough)));
    double step =
        unit * DoubleStream.of(1, 2, 5).filter(by -> by * unit >= rough).findFirst().orElse(10);
    long first = (long) Math.floor(low / step + 1e-9);
    long last = Math.max(first + 1, (long) Math.ceil(high / step - 1e-9));
    return new Scale(
        first * step,
        last * step,
        false,
        LongStream.rangeClosed(first, last).mapToObj(tick -> tick * step).toList());
  }

  /** From 0 at the low end to 1 at the high end. */
  double share(double value) {
    double held = Math.max(low, Math.min(high, value));
    return logarithmic ? Math.log(held / low) / Math.log(high / low) : (held - low) / (high - low);
  }

  boolean isBelow(double value) {
    return logarithmic && value < low * (1 - 1e-6);
  }
}
