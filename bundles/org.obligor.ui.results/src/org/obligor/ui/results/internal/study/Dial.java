package org.obligor.ui.results.internal.study;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.method.Kind;

/** A parameter that can be varied, with a range around its value to start from. */
record Dial(String name, String from, String to) {
  /** The run's parameters that are single numbers. */
  static List<Dial> all(Run run) {
    return run.plan().values(Named.Role.PARAMETER).stream()
        .filter(parameter -> parameter.type().kind() == Kind.NUMBER && !parameter.type().series())
        .map(parameter -> around(parameter, run.single(parameter).numbers()[0]))
        .toList();
  }

  private static Dial around(Named parameter, double value) {
    String name = parameter.name();
    boolean percent = parameter.origin().text().matches("(?s).*\\d(%|bp)");
    if (value == 0 || !Double.isFinite(value)) {
      return percent ? new Dial(name, "0%", "10%") : new Dial(name, "0", "1");
    }
    BigDecimal middle = BigDecimal.valueOf(value).movePointRight(percent ? 2 : 0);
    boolean year = name.toLowerCase(Locale.ROOT).contains("year") && value >= 1900 && value <= 2200;
    BigDecimal reach = year ? BigDecimal.valueOf(5) : middle.abs().multiply(new BigDecimal("0.5"));
    String unit = percent ? "%" : "";
    return new Dial(
        name,
        middle.subtract(reach).stripTrailingZeros().toPlainString() + unit,
        middle.add(reach).stripTrailingZeros().toPlainString() + unit);
  }
}
