package org.obligor.structural.internal.climate;

import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Row;
import org.obligor.structural.internal.Fractions;
import org.obligor.structural.internal.maths.climate.Channels;
import org.obligor.structural.internal.maths.climate.Firm;

/** The arguments that describe a firm, and the channels through which climate risk reaches it. */
final class FirmArguments {
  static final Argument ASSETS =
      Argument.money(
              "assets", "The market value of the firm's assets, such as merton's asset_value.")
          .within(Range.POSITIVE);
  static final Argument VOLATILITY =
      Argument.number("volatility", "The annual volatility of the assets, not of the equity.")
          .within(Range.POSITIVE);
  static final Argument DEBT =
      Argument.money("debt", "The default point, in the same unit as the assets.")
          .within(Range.NOT_NEGATIVE);
  static final Argument RATE =
      Argument.number("rate", "The annual risk-free rate, continuously compounded.");
  static final Argument HORIZON =
      Argument.number("horizon", "The years until the debt is due.")
          .within(Range.POSITIVE)
          .orElse(1);
  static final Argument SHOCK =
      Argument.number(
              "shock",
              "The share of the assets lost at once, such as a carbon_shock. From 100% up all are"
                  + " lost, and the row gets a warning.")
          .within(Range.NOT_NEGATIVE)
          .orElse(0);
  static final Argument DEPENDENCY =
      Argument.probability(
              "dependency",
              "On nature: the shock to an ecosystem service times the firm's vulnerability to it.")
          .orElse(0);
  static final Argument CARBON_DRIFT =
      Argument.number(
              "carbon_drift",
              "What carbon takes off the annual growth of the assets, on average over the horizon.")
          .orElse(0);
  static final Argument ADDED_VOLATILITY =
      Argument.number(
              "added_volatility",
              "The annual volatility of a further, independent risk. Variances add, not"
                  + " volatilities.")
          .within(Range.NOT_NEGATIVE)
          .orElse(0);

  /** The symbols of the formulas. */
  static final String SYMBOLS =
      "A = assets × (1 − shock) × exp(−dependency), and at least 0. μ = rate − carbon_drift. σ² ="
          + " volatility² + added_volatility². T is the horizon, and N the standard normal"
          + " distribution function.";

  static final String AT_HORIZON =
      "All debt is due at the horizon, and the firm cannot default before then. A firm without debt"
          + " has a PD of 0.";

  private FirmArguments() {}

  /** The firm after all channels. */
  static Firm stressed(Row row) {
    double shock = row.number(SHOCK);
    if (shock >= 1) {
      row.warn("the shock is 100% or more, so it takes all the assets");
    }
    return stressed(row, shock);
  }

  /** The same for a method that does not take the shock as an argument. */
  static Firm stressed(Row row, double shock) {
    Firm firm =
        new Firm(
            row.number(ASSETS),
            Fractions.volatility(row, VOLATILITY),
            row.number(DEBT),
            Fractions.rate(row, RATE),
            row.number(HORIZON));
    Channels channels =
        new Channels(
            shock,
            row.number(DEPENDENCY),
            Fractions.rate(row, CARBON_DRIFT),
            Fractions.volatility(row, ADDED_VOLATILITY));
    return channels.on(firm);
  }
}
