package org.obligor.ui.results.internal.grid;

import java.util.List;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.run.ResultColumn;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.method.Kind;
import org.obligor.ui.results.internal.look.Figures;

/**
 * A column of the results, and how it is read.
 *
 * @param ranking the texts from first to last, if they are not to be sorted by the alphabet
 */
public record GridColumn(ResultColumn source, Unit unit, List<String> ranking) {
  /** What the figures on screen are in. */
  public enum Unit {
    PLAIN,
    PERCENT,
    POINTS
  }

  public String name() {
    return source.name();
  }

  Column cells() {
    return source.cells();
  }

  boolean isNumeric() {
    return cells().kind() == Kind.NUMBER;
  }

  /** The cell as the grid shows it; empty for a gap. */
  String show(int row) {
    return isNumeric() && cells().has(row) ? show(cells().numbers()[row]) : cells().spell(row);
  }

  String show(double value) {
    return switch (unit) {
      case PERCENT -> Figures.pd(value);
      case POINTS -> Figures.points(value);
      // Rounded keys could not be told apart.
      case PLAIN ->
          source.role() == ResultColumn.Role.KEY ? Numbers.roundTrip(value) : Figures.number(value);
    };
  }
}
