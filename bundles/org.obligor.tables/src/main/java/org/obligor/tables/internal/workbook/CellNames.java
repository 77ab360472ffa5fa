package org.obligor.tables.internal.workbook;

/** Addresses such as AB12. Columns count from 0. */
public final class CellNames {
  public static final int MOST_COLUMNS = 16_384;

  private CellNames() {}

  public static String column(int index) {
    return (index < 26 ? "" : column(index / 26 - 1)) + (char) ('A' + index % 26);
  }

  /** Negative if the address has no column that a sheet can have. */
  static int columnOf(String address) {
    int column = 0;
    for (int i = 0; i < letters(address) && column <= MOST_COLUMNS; i++) {
      column = 26 * column + address.charAt(i) - 'A' + 1;
    }
    return column > MOST_COLUMNS ? -1 : column - 1;
  }

  /**
   * @throws NumberFormatException if the address has no row
   */
  static int rowOf(String address) {
    return Integer.parseInt(address, letters(address), address.length(), 10);
  }

  private static int letters(String address) {
    int count = 0;
    while (count < address.length()
        && address.charAt(count) >= 'A'
        && address.charAt(count) <= 'Z') {
      count++;
    }
    return count;
  }
}
