package org.obligor.structural.internal.climate;

import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Row;
import org.obligor.structural.internal.maths.climate.CarbonPath;

/** The arguments that the methods on carbon costs share. */
final class CarbonArguments {
  static final Argument EMISSIONS =
      Argument.number("emissions", "Tonnes a year, usually of scopes 1 and 2.")
          .within(Range.NOT_NEGATIVE);
  static final Argument BASE =
      Argument.money(
              "base",
              "What the cost is a share of: the assets, or EBITDA. A loss fails the row, since it"
                  + " would turn the cost into a gain.")
          .within(Range.POSITIVE);
  static final Argument YEARS =
      Argument.series("years", "The years of the path, from a table or a list.");
  static final Argument PRICES =
      Argument.series("prices", "The price of a tonne in each of those years.")
          .within(Range.NOT_NEGATIVE)
          .with(Trait.MONEY);

  static final String ON_THE_PATH =
      "Prices move in a straight line between the years of the path. A year outside the path fails"
          + " the row.";

  private CarbonArguments() {}

  static CarbonPath path(Row row) {
    return new CarbonPath(row.list(YEARS), row.list(PRICES));
  }
}
