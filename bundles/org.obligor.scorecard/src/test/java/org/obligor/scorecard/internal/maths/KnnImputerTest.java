package org.obligor.scorecard.internal.maths;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KnnImputerTest {
  private static final List<String> COLUMNS =
      List.of(
          "revenue",
          "ebit",
          "cash_flow",
          "current_assets",
          "current_liabilities",
          "debt",
          "equity",
          "retained_earnings");

  @ParameterizedTest
  @ValueSource(strings = {"knn_37", "knn_300"})
  void matchesTheReference(String file) {
    ReferenceTable table = ReferenceTable.read(file);
    List<double[]> filled = filled(COLUMNS.stream().map(table::numbers).toList(), 5);
    for (int column = 0; column < COLUMNS.size(); column++) {
      table.assertColumn(COLUMNS.get(column) + "_filled", filled.get(column), 1e-10, 1e-10);
    }
  }

  @Test
  void rowsTiedForTheLastPlaceShareItsWeight() {
    KnnImputer imputer = KnnImputer.fit(List.of(of(0.2, 0.1, 0.3, 0.9), of(10, 20, 60, 1000)), 2);
    assertThat(fill(imputer, 0.2, NaN)).containsExactly(0.2, (10 + (20 + 60) / 2.0) / 2);
  }

  @Test
  void aTieSurvivesFiguresThatAreLargeBesideTheirDifferences() {
    KnnImputer imputer =
        KnnImputer.fit(List.of(of(1_000_000.1, 1_000_000.3, 0), of(20, 60, 1000)), 1);
    assertThat(fill(imputer, 1_000_000.2, NaN)[1]).isEqualTo(40);
  }

  @Test
  void tooFewDonorsAreAllUsed() {
    KnnImputer imputer = KnnImputer.fit(List.of(of(1, 2, 3), of(10, NaN, 30)), Integer.MAX_VALUE);
    assertThat(fill(imputer, 1, NaN)).containsExactly(1, 20);
  }

  @Test
  void aConstantColumnTellsNoRowsApart() {
    KnnImputer imputer =
        KnnImputer.fit(List.of(of(0.3, 0.1 + 0.2, 0.3), of(1, 2, 9), of(10, 20, 90)), 1);
    assertThat(fill(imputer, 5e9, 1, NaN)[2]).isEqualTo(10);
    assertThat(fill(imputer, 0.3, NaN, NaN)).containsExactly(0.3, 4, 40);
  }

  @Test
  void whatCannotBeKnownStaysMissing() {
    KnnImputer imputer = KnnImputer.fit(List.of(of(1, 2), of(10, 20), of(NaN, NaN)), 1);
    assertThat(fill(imputer, 2, NaN, NaN)).isEqualTo(of(2, 20, NaN));
    assertThatThrownBy(() -> fill(imputer, 1, 10, NaN))
        .hasMessageContaining("no row of the fitted");
    assertThatThrownBy(() -> fill(imputer, NaN, NaN, 3))
        .hasMessageContaining("no row of the fitted");
    assertThatThrownBy(() -> fill(imputer, NaN, NaN, NaN))
        .hasMessageContaining("none of the figures");
  }

  @Test
  void aSingleColumnIsPointedToTheMedian() {
    assertThatThrownBy(() -> KnnImputer.fit(List.of(of(1, NaN)), 5)).hasMessageContaining("median");
  }

  @Property(seed = "47", tries = 30)
  void rowOrderChangesNoBit(@ForAll Random random) {
    List<double[]> columns = columnsWithTies(random);
    Shuffle shuffle = Shuffle.of(columns.get(0).length, random);
    assertThat(filled(columns.stream().map(shuffle::apply).toList(), 5))
        .containsExactlyElementsOf(filled(columns, 5).stream().map(shuffle::apply).toList());
  }

  @Property(seed = "48", tries = 30)
  void moneyScaleChangesNothing(@ForAll Random random) {
    List<double[]> columns = columnsWithTies(random);
    double unit = Math.exp(10 * random.nextGaussian());
    List<double[]> expected = filled(columns, 5);
    List<double[]> scaled = filled(columns.stream().map(column -> times(column, unit)).toList(), 5);
    for (int column = 0; column < columns.size(); column++) {
      assertThat(times(scaled.get(column), 1 / unit))
          .containsExactly(expected.get(column), within(1e-12));
    }
  }

  /** With one figure to compare by, the nearest rows can be found by sorting on it. */
  @Property(seed = "49", tries = 50)
  void theSearchMissesNoNeighbour(@ForAll Random random) {
    int size = 20 + random.nextInt(2000);
    int neighbours = 1 + random.nextInt(20);
    double[] known = random.doubles(size).toArray();
    double[] wanted = random.doubles(size).toArray();
    double[] other = random.doubles(size).map(value -> value < 0.3 ? NaN : value).toArray();
    double own = random.nextDouble();
    double expected =
        IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> Math.abs(known[row] - own)))
                .limit(neighbours)
                .mapToDouble(row -> wanted[row])
                .sum()
            / neighbours;
    KnnImputer imputer = KnnImputer.fit(List.of(known, wanted, other), neighbours);
    assertThat(fill(imputer, own, NaN, NaN)[1]).isCloseTo(expected, within(1e-14));
  }

  /** Few distinct figures, so that many distances tie. The first column has no gaps. */
  private static List<double[]> columnsWithTies(Random random) {
    int size = 30 + random.nextInt(300);
    return IntStream.range(0, 4)
        .mapToObj(
            column ->
                random
                    .ints(size, -2, 5)
                    .mapToDouble(step -> column > 0 && step == 4 ? NaN : step * 0.1)
                    .toArray())
        .toList();
  }

  private static List<double[]> filled(List<double[]> columns, int neighbours) {
    KnnImputer imputer = KnnImputer.fit(columns, neighbours);
    List<double[]> rows =
        IntStream.range(0, columns.get(0).length)
            .mapToObj(
                row -> fill(imputer, columns.stream().mapToDouble(column -> column[row]).toArray()))
            .toList();
    return IntStream.range(0, columns.size())
        .mapToObj(column -> rows.stream().mapToDouble(row -> row[column]).toArray())
        .toList();
  }

  private static double[] fill(KnnImputer imputer, double... row) {
    imputer.fill(row);
    return row;
  }

  private static double[] times(double[] column, double factor) {
    return Arrays.stream(column).map(value -> value * factor).toArray();
  }

  private static double[] of(double... values) {
    return values;
  }
}
