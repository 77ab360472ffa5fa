package org.obligor.ui.results.chart;

import java.time.LocalDate;
import java.util.List;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.ui.results.internal.look.Figures;

/**
 * What runs along one side of a chart. Its range follows from the series.
 *
 * @param categories the names of the positions 0, 1, …; empty on an axis of numbers
 */
public record Axis(String title, Quantity quantity, boolean logarithmic, List<String> categories) {
  /** How the values are spelt. */
  public enum Quantity {
    NUMBER,
    COUNT,
    /** Fractions, shown as percentages. */
    PERCENT,
    /** Days since 1970, shown as dates. */
    DATE,
    CATEGORY
  }

  public static Axis linear(String title, Quantity quantity) {
    return new Axis(title, quantity, false, List.of());
  }

  /** Values that are 0, or far below the rest, are drawn at the lower end. */
  public static Axis log(String title, Quantity quantity) {
    return new Axis(title, quantity, true, List.of());
  }

  public static Axis of(String title, List<String> categories) {
    return new Axis(title, Quantity.CATEGORY, false, List.copyOf(categories));
  }

  String spell(double value) {
    return switch (quantity) {
      case NUMBER -> Figures.number(value);
      case COUNT -> Numbers.count(Math.round(value));
      case PERCENT -> Numbers.percent(value, 4);
      case DATE -> LocalDate.ofEpochDay(Math.round(value)).toString();
      case CATEGORY -> categories.get((int) value);
    };
  }
}
