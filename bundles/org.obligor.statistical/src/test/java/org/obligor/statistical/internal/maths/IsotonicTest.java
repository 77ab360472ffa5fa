package org.obligor.statistical.internal.maths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;

class IsotonicTest {
  private static double number(NamedCsvRecord row, String column) {
    return Double.parseDouble(row.getField(column));
  }

  @Test
  void agreesWithScikitLearn() throws IOException {
    Path file = Path.of(System.getProperty("obligor.root"), "reference", "isotonic.csv");
    try (var csv = CsvReader.builder().ofNamedCsvRecord(file)) {
      Collection<List<NamedCsvRecord>> samples =
          csv.stream().collect(Collectors.groupingBy(row -> row.getField("sample"))).values();
      assertThat(samples).isNotEmpty().allSatisfy(IsotonicTest::assertFitted);
    }
  }

  private static void assertFitted(List<NamedCsvRecord> rows) {
    double[] xs = rows.stream().mapToDouble(row -> number(row, "x")).distinct().sorted().toArray();
    double[] sums = new double[xs.length];
    double[] weights = new double[xs.length];
    for (NamedCsvRecord row : rows) {
      int at = Arrays.binarySearch(xs, number(row, "x"));
      sums[at] += number(row, "y") * number(row, "weight");
      weights[at] += number(row, "weight");
    }
    double[] means = MathArrays.ebeDivide(sums, weights);
    double[] fitted =
        number(rows.get(0), "increasing") == 1
            ? Isotonic.rising(means, weights)
            : Isotonic.falling(means, weights);
    for (NamedCsvRecord row : rows) {
      assertThat(fitted[Arrays.binarySearch(xs, number(row, "x"))])
          .isCloseTo(number(row, "fitted"), within(1e-12));
    }
  }

  @Test
  void aValleyPoolsWhatBreaksEitherArm() {
    assertThat(Isotonic.valley(new double[] {5, 7, 1, 4, 2, 9}, new double[] {1, 1, 1, 1, 3, 1}))
        .containsExactly(6, 6, 1, 2.5, 2.5, 9);
  }
}
