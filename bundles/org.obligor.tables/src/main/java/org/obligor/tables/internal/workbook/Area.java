package org.obligor.tables.internal.workbook;

/** A block of cells, with both its ends. Rows count from 1, columns from 0. */
record Area(int top, int left, int bottom, int right) {
  /** From "A1:C2" or "A1". */
  static Area of(String reference) throws Xml.Refused {
    String first = reference.replaceFirst(":.*", "");
    String last = reference.substring(reference.indexOf(':') + 1);
    Area area =
        new Area(
            CellNames.rowOf(first),
            CellNames.columnOf(first),
            CellNames.rowOf(last),
            CellNames.columnOf(last));
    if (area.left < 0 || area.right < area.left || area.top < 1 || area.bottom < area.top) {
      throw new Xml.Refused("a range of cells is faulty");
    }
    return area;
  }

  boolean contains(int row, int column) {
    return row >= top && row <= bottom && column >= left && column <= right;
  }
}
