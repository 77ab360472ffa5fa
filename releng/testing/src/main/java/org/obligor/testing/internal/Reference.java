package org.obligor.testing.internal;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** One row of a file in the project's {@code reference} folder. */
public final class Reference {
  private final NamedCsvRecord cells;

  private Reference(NamedCsvRecord cells) {
    this.cells = cells;
  }

  /** Never empty, so that a loop over them asserts something. */
  public static List<Reference> rows(String file) {
    Path path = Path.of(System.getProperty("obligor.root"), "reference", file + ".csv");
    try (var csv = CsvReader.builder().ofNamedCsvRecord(path)) {
      return some(csv.stream().map(Reference::new).toList(), file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Those with this text in a column; never empty. */
  public static List<Reference> rows(String file, String column, String text) {
    return some(
        rows(file).stream().filter(row -> row.text(column).equals(text)).toList(),
        text + " in " + file);
  }

  private static List<Reference> some(List<Reference> rows, String what) {
    if (rows.isEmpty()) {
      throw new AssertionError("No rows of " + what);
    }
    return rows;
  }

  public String text(String column) {
    return cells.getField(column);
  }

  public double number(String column) {
    return Double.parseDouble(text(column));
  }

  /** A column of the file that holds this row's sample. */
  public double[] input(String file, String column) {
    return rows(file, "sample", text("sample")).stream()
        .mapToDouble(row -> row.number(column))
        .toArray();
  }

  /** The same for a column of ones and zeros. */
  public boolean[] flags(String file, String column) {
    double[] numbers = input(file, column);
    boolean[] flags = new boolean[numbers.length];
    IntStream.range(0, flags.length).forEach(row -> flags[row] = numbers[row] == 1);
    return flags;
  }

  public void assertRelative(String column, double got, double tolerance) {
    assertAbsolute(column, got, tolerance * Math.abs(number(column)) + 1e-300);
  }

  public void assertAbsolute(String column, double got, double tolerance) {
    double expected = number(column);
    boolean close =
        Double.isFinite(expected)
            ? Math.abs(got - expected) <= tolerance
            : Double.compare(got, expected) == 0;
    if (!close) {
      throw new AssertionError(
          "%s on line %d is %s, but should be within %s of %s"
              .formatted(column, cells.getStartingLineNumber(), got, tolerance, expected));
    }
  }
}
