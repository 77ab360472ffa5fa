package org.obligor.report.internal.charts;

import java.util.stream.DoubleStream;
import org.obligor.engine.internal.account.Exhibits;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.method.Exhibit;

/** A linear scale from one round number to another. */
record Axis(double first, double step, int steps) {
  /** With about so many steps, none smaller than the least. */
  static Axis over(double low, double high, int about, double least) {
    // Clamped, since the span between the ends of a double's range is none.
    double from = Math.max(low, -1e300);
    double to = Math.min(high, 1e300);
    double size = Math.max(Math.abs(from), Math.abs(to));
    double span = to - from > Math.max(1e-9 * size, 1e-300) ? to - from : size > 1e-300 ? size : 1;
    double rough = Math.max(span / about, least);
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(rough)));
    double step =
        power
            * DoubleStream.of(1, 2, 5)
                .filter(factor -> factor * power >= rough * 0.9)
                .findFirst()
                .orElse(10);
    double first = Math.floor(from / step + 1e-9);
    return new Axis(first, step, (int) Math.max(1, Math.ceil(to / step - 1e-9) - first));
  }

  double tick(int index) {
    return (first + index) * step;
  }

  /** From 0 at the first tick to 1 at the last. */
  double place(double value) {
    return Math.max(0, Math.min(1, (value / step - first) / steps));
  }

  String label(int index, Exhibit.Format format) {
    double value = tick(index);
    if (format == Exhibit.Format.PERCENT) {
      return Numbers.percent(value);
    }
    if (format == Exhibit.Format.DATE) {
      return Exhibits.show(value, format);
    }
    if (step >= 1e5 && value != 0 && Math.abs(value) < 1e15) {
      return step >= 1e8 ? Numbers.exact(value / 1e9) + "bn" : Numbers.exact(value / 1e6) + "m";
    }
    return step >= 100
        ? (Math.abs(value) < 1e15 ? Numbers.count(Math.round(value)) : Numbers.exact(value))
        : Numbers.exact(value);
  }
}
