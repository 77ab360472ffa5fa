package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What expressions give for a row in which x is 6, gap is missing and bad is invalid. */
class ExpressionsTest extends InProject {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1 + 2 * x | 13
          -x ^ 2 | -36
          2 ^ 3 ^ 2 | 512
          1000-x | 994
          2015-1 | 2014
          45bp * 1_000 | 4.5
          x / 0 | Infinity
          -x / 0 | -Infinity
          x / (0 * -1) | Infinity
          0 / (x - x) | ``
          gap * 0 | ``
          gap ^ 0 | ``
          sqrt(-x) | ``
          min(x, 2, 9) | 2
          max(x, gap) | ``
          gap > 1 | ``
          gap > 1 and x < 0 | false
          gap > 1 or x > 0 | true
          gap > 1 or x < 0 | ``
          not (gap > 1) | ``
          if x > 1 then x else gap | 6
          if gap > 1 then 1 else 1 | ``
          coalesce(gap, x, 1) | 6
          coalesce(bad, 1) | ``
          coalesce(gap + bad, 1) | ``
          present(gap) | false
          present(bad) | ``
          intervals bad { (-infinity, infinity) -> 1 missing -> 2 } | ``
          intervals x / 0 { (-infinity, 0) -> 1 [0, infinity) -> 2 } | 2
          round(2.675, 2) | 2.68
          round(-2.5) | -3
          floor(0.29 * 100) | 29
          ceil(x / 4) | 2
          abs(-x) + log10(1000) + ln(exp(1)) + pow(2, 3) | 18
          normal_cdf(0) + normal_quantile(0.5) | 0.5
          2024-03-01 - 2024-02-01 | 29
          2024-12-31 + 1 | 2025-01-01
          year(max(2024-12-31, 2020-01-01)) | 2024
          sum([x, 1, 2] * 2) | 18
          mean([x, gap]) | ``
          mean(known([x, gap, 2])) | 4
          count([x, gap]) | 1
          count([x, bad]) | ``
          last([1, x, gap]) + first([gap, 10]) | 16
          sum(where([1, 2, 3], [1, 2, 3] > x)) | 0
          max(where([1, 2, 3], [true, true, false])) | 2
          sum([1, 2] + [1, 2, 3]) | ``
          sum(if x > 9 then [1, 2] else [1, 2, 3]) | 6
          "C:\\new ""a""\" | C:\\new "a"
          "=1+1" | '=1+1
          pd * x * 100 | 6
          segment | All
          """)
  void gives(String expression, String expected) {
    assertThat(
            project
                .firms("x,gap,bad", "6,,oops")
                .values("x: number gap: number bad: number", "let v = " + expression)
                .run()
                .texts("v"))
        .containsExactly(expected);
  }

  @Test
  void anInvalidCellThatThePdDoesNotNeedIsAWarning() {
    Rows results =
        project
            .firms("x,y", "1,oops", "oops,1", ",1")
            .model("x: number y: number", "segment All otherwise { pd = x / 100 }")
            .run();
    assertThat(results.texts("status")).containsExactly("warning", "failed", "failed");
    assertThat(results.texts("message"))
        .containsExactly(
            "firms.csv line 2: y is \"oops\", not a number",
            "firms.csv line 3: x is \"oops\", not a number",
            "firms.csv line 4: x is missing");
  }

  @Test
  void textPeriodsMustSortByTime() {
    project
        .firms("id,quarter,x", "a,2025-Q1,3", "a,2024-Q4,2", "b,Q1 2025,3", "b,Q4 2024,2")
        .values("key id: text period quarter: text x: number", "let before = previous(x)")
        .run()
        .assertNumbers("before", 2, GAP, GAP, GAP);
  }

  @Test
  void previousIsTheLatestEarlierPeriodOfTheSameKey() {
    project
        .firms("id,year,sales", "a,2022,150", "b,2021,7", "a,2019,100", "a,2020,120")
        .values(
            "key id: text period year: number sales: money",
            "let growth = sales / previous(sales) - 1")
        .run()
        .assertNumbers("growth", 0.25, GAP, GAP, 0.2);
  }
}
