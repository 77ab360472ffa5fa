package org.obligor.ide.internal.starter;

import java.util.regex.Pattern;
import org.obligor.engine.internal.data.Notation;
import org.obligor.tables.internal.Amount;
import org.obligor.tables.internal.CellParser;
import org.obligor.tables.internal.Dates;
import org.obligor.tables.internal.Figures;

/** A way to read a cell. Each asks the code that will read the file in a run. */
enum Reading {
  FLAG,
  POINT_NUMBER,
  COMMA_NUMBER,
  ISO_DATE,
  DAY_FIRST,
  MONTH_FIRST,
  TENOR;

  private static final Pattern TENOR_CELL = Pattern.compile("\\d{1,3} ?[DWMYdwmy]");

  boolean accepts(String cell) {
    return switch (this) {
      case FLAG -> !Double.isNaN(CellParser.flag(cell));
      case POINT_NUMBER -> isNumber(cell, '.');
      case COMMA_NUMBER -> isNumber(cell, ',');
      case ISO_DATE -> !Double.isNaN(Dates.day(cell, Notation.DateOrder.YMD));
      case DAY_FIRST -> !Double.isNaN(Dates.day(cell, Notation.DateOrder.DMY));
      case MONTH_FIRST -> !Double.isNaN(Dates.day(cell, Notation.DateOrder.MDY));
      case TENOR -> TENOR_CELL.matcher(cell).matches();
    };
  }

  private static boolean isNumber(String cell, char mark) {
    return !Double.isNaN(Figures.number(cell, mark, 0)) || Amount.of(cell, mark) != null;
  }
}
