package org.obligor.statistical.internal.maths;

import java.util.List;
import org.obligor.engine.maths.Decimals;
import org.obligor.engine.method.MethodException;

/** A number of rows, and how many of them defaulted. */
public record Outcomes(int rows, int defaults) {
  /** No fit is made to fewer defaults, or fewer survivors, than this. */
  public static final int FEWEST = 5;

  static final Outcomes NONE = new Outcomes(0, 0);

  public Outcomes {
    if (defaults < 0 || defaults > rows) {
      throw new MethodException("there cannot be " + defaults + " defaults in " + rows + " rows");
    }
  }

  public int survivors() {
    return rows - defaults;
  }

  /** NaN without rows. */
  public double defaultRate() {
    return (double) defaults / rows;
  }

  /** Whether there is no default or no survivor. */
  public boolean isOneSided() {
    return defaults == 0 || defaults == rows;
  }

  Outcomes plus(Outcomes other) {
    return new Outcomes(rows + other.rows, defaults + other.defaults);
  }

  static Outcomes total(List<Outcomes> groups) {
    return groups.stream().reduce(NONE, Outcomes::plus);
  }

  /**
   * The default rate after adding rows at the rate of a sample until they hold one more default, or
   * one more survivor if those are rarer.
   */
  double rateDrawnTo(Outcomes sample) {
    double overall = sample.defaultRate();
    double added = 1 / Math.min(overall, 1 - overall);
    return rows == 0 ? overall : (defaults + added * overall) / (rows + added);
  }

  /** The share of a sample's survivors that is here, less the share of its defaults. */
  double excessOfSurvivorsIn(Outcomes sample) {
    return (double) survivors() / sample.survivors() - (double) defaults / sample.defaults;
  }

  void requireEnough() {
    if (Math.min(defaults, survivors()) < FEWEST) {
      throw new MethodException(
          "it needs at least %s defaults and %s survivors, but the usable rows have %s and %s"
              .formatted(FEWEST, FEWEST, defaults, survivors()));
    }
  }

  /** For an outcome that is not missing. */
  static boolean isDefault(double outcome) {
    if (outcome != 0 && outcome != 1) {
      throw new MethodException("an outcome must be 0 or 1, but one is " + Decimals.exact(outcome));
    }
    return outcome == 1;
  }
}
