package org.obligor.tables.internal;

import java.nio.file.Path;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.internal.text.Words;

/** Bounds on data files, well above real use. The manual states them. */
public final class Limits {
  public static final int CELL_LENGTH = 1_000_000;
  public static final int COLUMNS = 16_384;
  public static final int LINES = 2_000_000_000;
  static final int ROW_LENGTH = 16_000_000;

  private static final long ALWAYS_UNPACKED = 100_000_000;
  private static final int MOST_PACKING = 200;

  private Limits() {}

  /**
   * Tables shrink to a tenth or so; only a file made to exhaust its reader shrinks this much.
   *
   * @throws DataException if so few bytes have given so many
   */
  public static void requireUnpackable(Path file, long packed, long unpacked) {
    if (!isUnpackable(packed, unpacked)) {
      throw new DataException(
          file.toString(),
          "This unpacks to more than %d MB and %d times its size. If it is a real table, unpack it first."
              .formatted(ALWAYS_UNPACKED / 1_000_000, MOST_PACKING));
    }
  }

  public static boolean isUnpackable(long packed, long unpacked) {
    return unpacked <= Math.max(ALWAYS_UNPACKED, MOST_PACKING * packed);
  }

  /** Refuses a line past the last. */
  public static int line(Path file, long line) {
    if (line > LINES) {
      throw new DataException(
          file.toString(), "The file has more than " + Words.count(LINES, "line") + ". Split it.");
    }
    return (int) line;
  }

  static DataException tooLong(Path file, int line) {
    return new DataException(
        file.toString(),
        line,
        "A cell has more than %s, or the row more than %s. Look for a double quote that is not closed."
            .formatted(Words.count(CELL_LENGTH, "character"), Numbers.count(ROW_LENGTH)));
  }

  static DataException tooWide(Path file, int line) {
    return new DataException(
        file.toString(),
        line,
        "The row has more than " + Words.count(COLUMNS, "cell") + ". Leave out unused columns.");
  }
}
