package org.obligor.validation.internal.maths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** One row of a file in the project's {@code reference} folder. */
record Reference(NamedCsvRecord cells) {
  static List<Reference> rows(String file) {
    Path folder = Path.of(System.getProperty("obligor.root"), "reference");
    try (var csv = CsvReader.builder().ofNamedCsvRecord(folder.resolve(file + ".csv"))) {
      List<Reference> rows = csv.stream().map(Reference::new).toList();
      assertThat(rows).isNotEmpty();
      return rows;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String text(String column) {
    return cells.getField(column);
  }

  double number(String column) {
    return Double.parseDouble(text(column));
  }

  /** A column of the file that holds this row's sample. */
  double[] input(String file, String column) {
    return rows(file).stream()
        .filter(row -> row.text("sample").equals(text("sample")))
        .mapToDouble(row -> row.number(column))
        .toArray();
  }

  boolean[] defaulted() {
    double[] flags = input("validation_input", "default");
    boolean[] defaulted = new boolean[flags.length];
    IntStream.range(0, flags.length).forEach(row -> defaulted[row] = flags[row] == 1);
    return defaulted;
  }

  void assertRelative(String column, double got, double tolerance) {
    assertAbsolute(column, got, tolerance * Math.abs(number(column)) + 1e-300);
  }

  void assertAbsolute(String column, double got, double tolerance) {
    assertThat(got)
        .as("%s on line %d", column, cells.getStartingLineNumber())
        .isCloseTo(number(column), within(tolerance));
  }
}
