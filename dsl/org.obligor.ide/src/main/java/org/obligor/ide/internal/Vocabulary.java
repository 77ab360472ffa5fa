package org.obligor.ide.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.obligor.engine.internal.data.FieldType;
import org.obligor.engine.internal.data.Unit;

/** The language's own words, each with what it means. */
final class Vocabulary {
  /** An option after "with", the values that it takes if they are few, and what it is for. */
  record Option(String name, String meaning, List<String> choices, Set<String> owners) {}

  /** The owner of the options after a path. Other owners are types of column. */
  static final String FILE = "file";

  static final List<Option> OPTIONS =
      List.of(
          new Option(
              "decimal_mark",
              "What stands between the whole part of a number and its decimals.",
              List.of(".", ","),
              Set.of(FILE, "number", "money", "tenor")),
          new Option(
              "date_order",
              "The order of day, month and year in dates that do not start with the year.",
              List.of("ymd", "dmy", "mdy"),
              Set.of(FILE, "date")),
          new Option(
              "earliest_year",
              "The first of the hundred years that two digits stand for; 1969 unless given.",
              List.of(),
              Set.of(FILE, "date")),
          new Option(
              "currency",
              "The currency of the amounts, so that the checks can keep currencies apart.",
              List.of(),
              Set.of(FILE, "number", "money")),
          new Option(
              "range",
              "The lowest and highest plausible value, in base units. Others give a warning.",
              List.of(),
              Set.of("number", "money", "tenor")),
          new Option("sheet", "The name of the sheet in a workbook.", List.of(), Set.of(FILE)),
          new Option(
              "query", "The SQL that selects the rows from a database.", List.of(), Set.of(FILE)),
          new Option(
              "part_of_model",
              "Whether the file holds coefficients, and so belongs to the model itself.",
              List.of(),
              Set.of(FILE)));

  static final Map<String, String> BUILT_IN_VALUES =
      Map.of(
          "pd",
              "The probability of default: in an adjustment as it comes in, elsewhere the final"
                  + " one.",
          "segment", "The name of the obligor's segment.",
          "grade", "The grade of the obligor's final PD.");

  private Vocabulary() {}

  static String meaning(FieldType type) {
    return switch (type) {
      case TEXT -> "Any text, kept as the file has it.";
      case NUMBER -> "A number. A cell such as 5% is read as 0.05.";
      case MONEY -> "An amount, which may have a unit and a currency.";
      case FLAG -> "Yes or no, true or false, 1 or 0.";
      case DATE -> "A day. Where no cell shows whether day or month is first, date_order must.";
      case TENOR -> "A length of time in years, from cells such as 6M or 5Y.";
      case CATEGORY -> "One of the listed texts. Any other cell is invalid.";
    };
  }

  static String meaning(Unit unit) {
    return "A cell of 1 is read as "
        + BigDecimal.ONE.scaleByPowerOfTen(unit.exponent()).toPlainString()
        + ".";
  }
}
