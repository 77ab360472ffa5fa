package org.obligor.market.internal.maths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.obligor.market.internal.maths.QuoteHistory.Change;
import org.obligor.market.internal.maths.QuoteHistory.Reason;

class QuoteHistoryTest {
  private static final double GAP = Double.NaN;

  private static QuoteHistory ofOneTenor(String dates, double... quotes) {
    double[] tenors = new double[quotes.length];
    Arrays.fill(tenors, 5);
    return QuoteHistory.of(
        Stream.of(dates.split(" ")).map(LocalDate::parse).toList(), tenors, quotes);
  }

  /** Tenors of 1, 2 and 3 years over so many months. */
  private static QuoteHistory monthly(int months, DoubleBinaryOperator quote) {
    int size = 3 * months;
    return QuoteHistory.of(
        IntStream.range(0, size)
            .mapToObj(i -> LocalDate.of(2020, 1, 15).plusMonths(i / 3))
            .toList(),
        IntStream.range(0, size).mapToDouble(i -> i % 3 + 1).toArray(),
        IntStream.range(0, size)
            .mapToDouble(i -> quote.applyAsDouble(Math.floorDiv(i, 3), i % 3 + 1))
            .toArray());
  }

  @Test
  void gapsAreFilledByCalendarDaysBeforeMonthsAreAveraged() {
    QuoteHistory clean =
        ofOneTenor(
                "2021-01-04 2021-01-05 2021-01-08 2021-01-09 2021-03-30 2021-03-31",
                GAP,
                10,
                GAP,
                14,
                72.75,
                GAP)
            .monthly();

    assertThat(clean.dates())
        .map(LocalDate::toString)
        .containsExactly("2021-01-09", "2021-02-28", "2021-03-31");
    // January is (10 + 10 + 13 + 14) / 4, and February lies 50 of 81 days on from it.
    assertThat(clean.quotes(0))
        .containsExactly(new double[] {11.75, 11.75 + 61.0 * 50 / 81, 72.75}, within(1e-12));
    assertThat(clean.changes())
        .extracting(change -> change.date().toString(), Change::reason)
        .containsExactly(
            tuple("2021-01-04", Reason.EDGE),
            tuple("2021-01-08", Reason.GAP),
            tuple("2021-03-31", Reason.EDGE),
            tuple("2021-02-28", Reason.GAP));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void onlyTheTenorThatJumpsIsReplaced(int odd) {
    QuoteHistory clean =
        monthly(
                30,
                (month, tenor) ->
                    10 * tenor + month + ((month == 7 || month == 8) && tenor == odd ? 50 : 0))
            .withoutOutliers(3);

    assertThat(clean.changes())
        .containsExactly(
            new Change(LocalDate.of(2020, 8, 15), odd, Reason.OUTLIER, 10 * odd + 57, 10 * odd + 7),
            new Change(
                LocalDate.of(2020, 9, 15), odd, Reason.OUTLIER, 10 * odd + 58, 10 * odd + 8));
  }

  @Test
  void aJumpOfTheWholeCurveStaysWhateverTheRounding() {
    assertThat(
            monthly(60, (month, tenor) -> 0.001 * tenor + (month == 7 ? 0.3 : 0.01))
                .withoutOutliers(3)
                .changes())
        .isEmpty();
  }

  @Test
  void theDeviationDividesByTheNumberOfMonths() {
    // One spike in n months lies √(n − 1) such deviations out: 3.16 here, or 3.02 with n − 1.
    QuoteHistory history = monthly(11, (month, tenor) -> month == 5 && tenor == 3 ? 9 : tenor);

    assertThat(history.withoutOutliers(3.1).changes()).hasSize(1);
    assertThat(history.withoutOutliers(3.2).changes()).isEmpty();
  }

  @Test
  void refusesWhatItCannotClean() {
    assertThatThrownBy(() -> ofOneTenor("2021-01-04 2021-01-04", 1, 2))
        .hasMessage("the tenor 5Y is quoted twice on 2021-01-04");
    assertThatThrownBy(() -> ofOneTenor("2021-01-04", GAP).monthly())
        .hasMessage("the tenor 5Y has no quote on any date");
  }
}
