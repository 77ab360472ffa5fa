package org.obligor.scorecard.internal.maths;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.obligor.testing.internal.Reference;

/** A file of the project's {@code reference} folder, read by column. */
record ReferenceTable(List<Reference> rows) {
  static ReferenceTable read(String name) {
    return new ReferenceTable(Reference.rows(name));
  }

  ReferenceTable sample(String name) {
    return new ReferenceTable(
        rows.stream().filter(row -> row.text("sample").equals(name)).toList());
  }

  List<String> texts(String column) {
    assertThat(rows).isNotEmpty();
    return rows.stream().map(row -> row.text(column)).toList();
  }

  /** NaN for an empty cell. */
  double[] numbers(String column) {
    return texts(column).stream()
        .mapToDouble(cell -> cell.isEmpty() ? NaN : Double.parseDouble(cell))
        .toArray();
  }

  double number(String column, int row) {
    return rows.get(row).number(column);
  }

  /** The larger of the two tolerances applies, so giving both makes the mixed one. */
  void assertColumn(String column, double[] got, double absolute, double relative) {
    double[] expected = numbers(column);
    assertThat(got).hasSameSizeAs(expected);
    for (int row = 0; row < got.length; row++) {
      double tolerance =
          Double.isNaN(expected[row]) ? 0 : Math.max(absolute, relative * Math.abs(expected[row]));
      assertThat(got[row])
          .as("%s, row %d", column, row + 1)
          .isCloseTo(expected[row], within(tolerance));
    }
  }

  IntStream indices() {
    return IntStream.range(0, rows.size());
  }
}
