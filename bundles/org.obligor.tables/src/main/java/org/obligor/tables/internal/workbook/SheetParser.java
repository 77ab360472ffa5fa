package org.obligor.tables.internal.workbook;

import com.fasterxml.jackson.core.io.NumberInput;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.obligor.tables.internal.Cell;

/** Reads the rows of a sheet that hold anything, with the values that Excel last stored. */
final class SheetParser {
  private static final Cell UNCALCULATED =
      new Cell.Fault("a formula without a stored value; recalculate and save the workbook");

  private final Workbook book;
  private final Xml xml;
  private final BitSet scaled = new BitSet();
  private final List<Area> arrays = new ArrayList<>();
  private int number;
  private boolean formulas;

  SheetParser(Workbook book, Xml xml) {
    this.book = book;
    this.xml = xml;
  }

  /** The columns in which a number was shown in thousands or millions. */
  BitSet scaled() {
    return scaled;
  }

  boolean metFormulas() {
    return formulas;
  }

  /** Null after the last. */
  @Nullable SheetRow next() throws XMLStreamException {
    while (xml.nextIn(0)) {
      // Anchors of pictures and controls have an element of this name too.
      if (xml.depth() == 3 && xml.is("row")) {
        SheetRow row = row();
        if (!row.cells().isEmpty()) {
          return row;
        }
      }
    }
    return null;
  }

  private SheetRow row() throws XMLStreamException {
    String given = xml.attribute("r");
    int previous = number;
    number = given.isEmpty() ? number + 1 : Integer.parseInt(given);
    if (number <= previous) {
      throw new Xml.Refused("its rows are out of order");
    }
    arrays.removeIf(area -> area.bottom() < number);
    SheetRow row = new SheetRow(number, new ArrayList<>(), xml.isSet("hidden"));
    int column = -1;
    for (int own = xml.depth(); xml.nextIn(own); ) {
      if (xml.is("c")) {
        String address = xml.attribute("r");
        int before = column;
        column = address.isEmpty() ? column + 1 : CellNames.columnOf(address);
        if (column <= before
            || column >= CellNames.MOST_COLUMNS
            || (!address.isEmpty() && CellNames.rowOf(address) != number)) {
          throw new Xml.Refused("a cell of row " + number + " is out of place");
        }
        Cell cell = cell(column);
        if (!cell.isBlank()) {
          row.set(column, cell);
        }
      }
    }
    return row;
  }

  private Cell cell(int column) throws XMLStreamException {
    String type = xml.attribute("t");
    String style = xml.attribute("s");
    String value = null;
    boolean formula = false;
    for (int own = xml.depth(); xml.nextIn(own); ) {
      if (xml.is("v")) {
        value =
            type.equals("str") || type.equals("inlineStr")
                ? Xml.unescape(xml.text())
                : xml.text().strip();
      } else if (xml.is("is")) {
        value = xml.richText();
      } else if (xml.is("f")) {
        formula = true;
        formulas = true;
        if (book.uncalculated()
            && xml.attribute("t").equals("array")
            && !xml.attribute("ref").isEmpty()) {
          arrays.add(Area.of(xml.attribute("ref")));
        }
      }
    }
    formula |= !arrays.isEmpty() && arrays.stream().anyMatch(area -> area.contains(number, column));
    if (value == null || value.isEmpty()) {
      return formula && (value == null || !type.equals("str")) ? UNCALCULATED : Cell.EMPTY;
    }
    // Some libraries store a zero for every formula, and ask Excel to calculate on opening.
    if (formula && book.uncalculated() && value.equals("0") && !type.equals("s")) {
      return UNCALCULATED;
    }
    return switch (type) {
      case "", "n" -> number(value, book.format(style), column);
      case "s" -> book.string(Integer.parseInt(value));
      case "str", "inlineStr" -> new Cell.Text(value);
      case "b" -> truth(value);
      case "d" -> day(value);
      case "e" -> new Cell.Fault(value);
      default -> throw new Xml.Refused("a cell of row " + number + " is of no known type");
    };
  }

  private Cell number(String stored, NumberFormat format, int column) {
    if (format.meaning() == NumberFormat.Meaning.SCALED) {
      scaled.set(column);
    }
    if (!stored.chars().allMatch(c -> (c >= '0' && c <= '9') || "+-.eE".indexOf(c) >= 0)) {
      return new Cell.Fault(stored);
    }
    double value = NumberInput.parseDouble(stored, true);
    return Double.isFinite(value) ? format.cell(value, book.from1904()) : new Cell.Fault(stored);
  }

  private static Cell truth(String stored) {
    return stored.matches("[01]|true|false")
        ? new Cell.Truth(stored.equals("1") || stored.equals("true"))
        : new Cell.Fault(stored);
  }

  private static Cell day(String stored) {
    try {
      return new Cell.Day(LocalDate.parse(stored.replaceFirst("T.*", "")));
    } catch (DateTimeParseException e) {
      return new Cell.Fault(stored);
    }
  }
}
