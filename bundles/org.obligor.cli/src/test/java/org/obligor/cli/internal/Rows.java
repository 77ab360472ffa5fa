package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A CSV file, by column. */
record Rows(List<String> header, List<List<String>> cells) {
  static Rows of(Path file) {
    try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(file)) {
      List<List<String>> lines = reader.stream().map(CsvRecord::getFields).toList();
      return new Rows(lines.get(0), lines.subList(1, lines.size()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Rows reference(String name) {
    return of(Project.ROOT.resolve("reference/" + name + ".csv"));
  }

  List<String> texts(String column) {
    assertThat(header).contains(column);
    return cells.stream().map(row -> row.get(header.indexOf(column))).toList();
  }

  /** NaN for empty cells. */
  double[] numbers(String column) {
    return texts(column).stream()
        .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
        .toArray();
  }

  Rows where(String column, String value) {
    return new Rows(
        header,
        cells.stream().filter(row -> row.get(header.indexOf(column)).equals(value)).toList());
  }

  /** For cells without commas or quotes. */
  String csv() {
    return Stream.concat(Stream.of(header), cells.stream())
        .map(row -> String.join(",", row) + "\n")
        .collect(Collectors.joining());
  }

  /** Within a tolerance that depends on the expected value. */
  void assertClose(String column, double[] expected, DoubleUnaryOperator tolerance) {
    double[] actual = numbers(column);
    assertThat(actual).hasSize(expected.length).isNotEmpty();
    for (int row = 0; row < actual.length; row++) {
      assertThat(actual[row])
          .as("%s, row %d", column, row + 1)
          .isCloseTo(
              expected[row],
              within(
                  Double.isFinite(expected[row])
                      ? tolerance.applyAsDouble(Math.abs(expected[row]))
                      : 0));
    }
  }

  /** For figures worked out by hand. */
  void assertNumbers(String column, double... expected) {
    assertClose(column, expected, relative(1e-13));
  }

  static DoubleUnaryOperator relative(double tolerance) {
    return size -> tolerance * size + 1e-300;
  }

  static DoubleUnaryOperator mixed(double tolerance) {
    return size -> tolerance * Math.max(1, size);
  }
}
