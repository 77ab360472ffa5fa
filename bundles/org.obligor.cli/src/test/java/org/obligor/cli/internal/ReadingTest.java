package org.obligor.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Files as people have them. */
class ReadingTest extends InProject {
  private static final String PLAIN = "Name,Total Debt\nÖl AG,1.5\n\"a, b\",2\n";

  private static final String ARFF =
      """
      % A comment.
      @RELATION firms
      @attribute name string
      @attribute 'total debt' numeric

      @data
      'Öl AG' , 1.5 % Another.
      "a\\, b",2
      """;

  @Test
  void arffHasItsOwnGapsAndFaults() {
    assertThat(with(ARFF + "c,?\n?,1\nd,5%\n").run().texts("message").subList(2, 5))
        .containsExactly(
            "firms.csv line 9: total_debt is missing",
            "firms.csv line 10: name is missing",
            "firms.csv line 11: total_debt is \"5%\", not a number");
    with(ARFF + "'open,1").command("run").refused(1, "firms.csv:9: error: A quote is not closed");
    with(ARFF + "{1 2}").command("run").refused(1, "firms.csv:9: error: Sparse");
    with(ARFF.replace("@data", ""))
        .command("run")
        .refused(1, "firms.csv:7: error: Only @attribute");
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  static Stream<byte[]> spellings() throws IOException {
    return Stream.concat(
        Stream.of(
            gzip(PLAIN),
            PLAIN.getBytes(StandardCharsets.UTF_16),
            PLAIN.getBytes(StandardCharsets.ISO_8859_1)),
        Stream.of(
                "\ufeff" + PLAIN,
                PLAIN.replace("\n", "\r\n"),
                PLAIN.replace("\n", "\r"),
                PLAIN.strip(),
                "\n" + PLAIN + ",\n\n",
                "sep=|\nname|total_debt\nÖl AG|1.5\na, b|2",
                ARFF,
                "name;TOTAL-DEBT;note, long\nÖl AG;1.5;\na, b;2;",
                "total debt\t name \n 15e-1\t\u00a0Öl AG\n+2.\ta, b")
            .map(text -> text.getBytes(UTF_8)));
  }

  private Project with(byte[] bytes) {
    return project
        .write("firms.csv", bytes)
        .model(
            "key name: text total_debt: money in thousands",
            "let debt = total_debt segment All otherwise { pd = debt / 1e6 }");
  }

  private Project with(String text) {
    return with(text.getBytes(UTF_8));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void giveTheSameRows(byte[] bytes) {
    Rows results = with(bytes).run();
    assertThat(results.texts("name")).containsExactly("Öl AG", "a, b");
    results.assertNumbers("debt", 1500, 2000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          number in percent | 1.1 | 0.011
          number in percent | 5% | 0.05
          number | 5% | 0.05
          number in bp | 5% | invalid
          money in millions | 8.2 | 8200000
          number | −3 | -3
          number | -inf | -Infinity
          number | #N/A | ``
          number | 1d | invalid
          number | 0x10 | invalid
          number | 1e999 | invalid
          number with (decimal_mark: ".") | "1,234" | 1234
          number | "1,234,567" | 1234567
          number | "1.234,5" | 1234.5
          number | 1'234'567.5 | 1234567.5
          number | "12,34,567.5" | 1234567.5
          number | "1 234,5" | 1234.5
          number | "0,125" | 0.125
          number | 1.234 | 1.234
          number | "1,23.5" | invalid
          number | "1,234 567" | invalid
          number | 12 34 | invalid
          number | 1-2 | invalid
          number | "(1,234.5)" | -1234.5
          number | (5%) | -0.05
          number | (-5) | invalid
          number | (5 | invalid
          number | 5- | -5
          number | －１２．５ | -12.5
          number | 12² | invalid
          number | 5%% | invalid
          money | $ (12) | -12
          money in thousands | -€1.5 | -1500
          money | 12 USD | 12
          money | 5 M$ | invalid
          money | 5¢ | invalid
          money | 5 MIO | invalid
          money | $5% | invalid
          money with (currency: "CAD") | $5 | 5
          money with (currency: "EUR") | $5 | invalid
          money with (currency: "EUR") | 5 USD | invalid
          money with (currency: "GBp") | £5 | invalid
          number with (decimal_mark: ",") | "1,234" | 1.234
          number with (decimal_mark: ",") | 1.234 | 1234
          number with (decimal_mark: ",") | 1.5 | invalid
          number in percent missing -1, "tbd" | -1.0 | ``
          number missing -1, "tbd" | tbd | ``
          text | 007 | 007
          text | NA | NA
          text | n/a | ``
          text | ="007" | 007
          flag | YES | true
          flag | 0 | false
          flag | 2 | invalid
          date | 2020-02-29T23:30:00-05:00 | 2020-02-29
          date | 2021-02-29 | invalid
          date | 13/02/2020 | 2020-02-13
          date | 2/13/2020 1:05:00 PM | 2020-02-13
          date | 02.02.2020 | 2020-02-02
          date | 2020-02-13 00:00:00+0100 | 2020-02-13
          date | 2020-02-13 23:59:59.999 UTC | 2020-02-13
          date | 20200213 | 2020-02-13
          date | 06 Sep 2004 | 2004-09-06
          date | "Thursday, February 13th, 2020" | 2020-02-13
          date | 13FEB2020:00:00:00 | 2020-02-13
          date | 22-Jan-60 | 2060-01-22
          date with (earliest_year: 1930) | 22-Jan-60 | 1960-01-22
          date with (date_order: "dmy") | 01.02.20 | 2020-02-01
          date with (date_order: "ymd") | 01/02/2020 | invalid
          date | Jan 2020 | invalid
          date | 31 Foo 2020 | invalid
          date | 44196 | invalid
          date | 2020 | invalid
          date with (date_order: "dmy") | 01/02/2020 | 2020-02-01
          date with (date_order: "mdy") | 1/2/2020 | 2020-01-02
          tenor | 18m | 1.5
          """)
  void cells(String declaration, String cell, String expected) {
    Rows results =
        project
            .firms("id,x", "a," + cell)
            .values("key id: text x: " + declaration, "let v = x")
            .run();
    assertThat(
            results.texts("status").get(0).equals("warning")
                ? "invalid"
                : results.texts("v").get(0))
        .isEqualTo(expected);
  }

  @Test
  void aHeaderThatOneColumnNamesExactlyIsNotAnothersLoosely() {
    project
        .firms("EBIT %", "0.3")
        .values("ebit: money margin: number as \"EBIT %\"", "")
        .command("run")
        .refused(1, "no column \"ebit\"");
  }

  @Test
  void aKeyNeverLosesDigits() {
    assertThat(
            project
                .firms("id", "12345678901234567")
                .values("key id: number", "")
                .run()
                .texts("message")
                .get(0))
        .contains("declare the key as text");
  }

  @Test
  void aBadRowFailsAloneWithItsLine() {
    Rows results =
        with("name,total_debt\n\"two\nlines\",1\n\nwide,1,234\nshort\n,5\nfine,2\n").run();
    assertThat(results.texts("message"))
        .containsExactly(
            "",
            "firms.csv line 5: the row has 3 cells, but the header has 2",
            "firms.csv line 6: the row has 1 cell, but the header has 2",
            "firms.csv line 7: name is missing",
            "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          `` | firms.csv: error: The file is empty
          name,total_debt | no rows
          name,totl debt/a,1 | firms.csv:1: error: There is no column "total_debt" (the nearest is "totl debt")
          name,Total debt,TOTAL DEBT/a,1,2 | could be "Total debt" (column 2) or "TOTAL DEBT" (column 3)
          name,total_debt/a,1/b,1/a,2 | firms.csv:4: error: The key "a" is already on line 2
          name,total_debt/a,1/b,"2/c,3 | firms.csv:3: error: A double quote
          name,total_debt/a,1/"b"c,2/d,3 | firms.csv:3: error: A double quote
          """)
  void aBadFileGivesOneMessage(String lines, String message) {
    with(lines.replace('/', '\n')).command("run").refused(1, message);
  }

  @Test
  void filesThatAreNoCsvAreNamedAsSuch() throws IOException {
    byte[] packed = gzip(PLAIN.repeat(50));
    with(Arrays.copyOf(packed, packed.length - 12)).command("run").refused(1, "cut short");
    with(new byte[] {'P', 'K', 3, 4, 0}).command("run").refused(1, "workbook");
    with(new byte[] {1, 0, 2, 0}).command("run").refused(1, "not text");
    project
        .command("run", "--data", "firms=" + project.path("frims.csv"))
        .refused(1, "no such file", "Did you mean 'firms.csv'?");
    project.command("run", "--data", "firms=" + project.folder()).refused(1, "folder");
  }

  @Test
  void aModelMayHaveAMarkAndWindowsLineEnds() {
    with(PLAIN);
    String text =
        project
            .read("model.pdm")
            .replace("\n", "\r\n")
            .replace("let debt", "let skuld_á")
            .replace("debt / 1e6", "skuld_á / 1e6");
    project.write("model.pdm", "\ufeff" + text).run().assertNumbers("skuld_á", 1500, 2000);
    project
        .write("model.pdm", text.getBytes(StandardCharsets.ISO_8859_1))
        .command("run")
        .refused(1, "model.pdm:3: error: The model is not UTF-8");
  }
}
