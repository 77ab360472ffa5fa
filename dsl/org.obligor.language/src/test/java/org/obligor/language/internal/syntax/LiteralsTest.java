package org.obligor.language.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiteralsTest {
  @ParameterizedTest
  @CsvSource({
    "0.07%, 0.0007",
    "45bp, 0.0045",
    "1_000.000_1, 1000.0001",
    "1e-6, 0.000001",
    "2E+2%, 2"
  })
  void numbersAreExact(String literal, String value) {
    assertThat(Literals.number(literal)).isEqualByComparingTo(value);
  }

  @Test
  void onlyADoubledQuoteIsAnEscape() {
    assertThat(Literals.string("\"C:\\new \"\"a\"\"\"")).isEqualTo("C:\\new \"a\"");
    assertThat(Literals.quote("a \"b\"")).isEqualTo("\"a \"\"b\"\"\"");
  }

  @Test
  void datesRunFromYearToDay() {
    assertThat(Literals.date("2016-02-09")).isEqualTo(LocalDate.of(2016, 2, 9));
  }
}
