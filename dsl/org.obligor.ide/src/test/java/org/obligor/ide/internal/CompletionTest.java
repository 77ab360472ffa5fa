package org.obligor.ide.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.obligor.language.internal.ModelFormatter;

class CompletionTest {
  private static Marked typing(String statement) {
    return Marked.of(Marked.MODEL.replace("parameter rate", statement + "\nparameter rate"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ¦                                      | let segment scorecard grades | debt require if
          sc¦                                    | scenario scorecard | segment
          let x = ¦                              | debt leverage rate prices merton max if | base let knn close
          let x = max(debt, le¦                  | leverage | debt
          let x = debt ¦                         | and or | debt let then
          let x = if debt > 1 ¦                  | then and | else debt
          let x = if debt > 1 then 2 e¦          | else | equity
          let x = prices.¦                       | day close | debt
          let x = merton(equity, 1, debt, 0).a¦  | asset_value | pd
          let x = merton(equity, debt: debt, ¦   | volatility rate | equity debt leverage
          let x = merton(equity: 1, vo¦: 2)      | volatility | equity
          let x = merton(equity: ¦               | equity debt | volatility_of
          let x = sector == ¦                    | "bank" "utility" debt | let
          let x = sector == "u¦                  | "utility" | "bank"
          let x = outlook.growth + (sector != "¦") | "bank" "utility" | debt
          let x = intervals debt { [0, 1) -> ¦   | rate | merton if
          let x = intervals debt { [0, 1) -> 2 ¦ | missing | rate
          segment S ¦                            | when otherwise | debt let
          segment S when true { ¦                | let pd adjust floor | segment parameter
          segment S when true { let y = 1 pd = ¦ | y debt | base own
          adjust a = ¦                           | pd debt | a
          scorecard s { debt ¦                   | weight | rate
          scorecard s { ¦ }                      | debt percentile | let s
          scenario S { ¦ }                       | rate | debt
          impute ¦                               | knn median | merton max
          impute knn(¦                           | neighbours | let
          impute knn ¦                           | over | let
          impute knn over debt, ¦                | equity | debt leverage
          validation { ¦                         | let require | ratio
          validation { require mean(¦            | pd base own debt | let
          example "e" { given ¦                  | debt rate prices | leverage base
          example "e" { expect ¦                 | pd base leverage | max
          example "e" { expect own.¦             | pd asset_value | debt
          example "e" { expect segment = ¦       | "Banks" "Others" | "bank"
          table t ¦                              | from | let
          table t from "t.csv" ¦ { a: text }     | by with | let
          table t from "{¦}.csv" { a: text }     | firm | leverage
          table t from "t.csv" by ¦ { a: text }  | a | debt
          table t from "t.csv" with (¦           | part_of_model date_order | range
          table t from "t.csv" { a: ¦            | money category | debt
          table t from "t.csv" { a: money ¦      | in as missing with | key
          table t from "t.csv" { a: money in ¦   | millions bp | text
          table t from "t.csv" { a: date with (¦ | date_order | range
          table t from "t.csv" { a: date with (date_order: ¦ | "dmy" | debt
          """)
  void offersWhatFitsInUnfinishedText(String typed, String wanted, String unwanted) {
    assertThat(typing(typed).labels())
        .contains(wanted.split(" "))
        .doesNotContain(unwanted.split(" "));
  }

  @ParameterizedTest
  @ValueSource(strings = {"// le¦", "/* le¦ */", "let x = 1¦", "let ¦", "let x = \"le¦\""})
  void offersNothingWhereNothingFits(String typed) {
    assertThat(typing(typed).labels()).isEmpty();
  }

  @Test
  void otherMistakesDoNotMatter() {
    assertThat(typing("let a = max(1,\nscorecard s {\nlet b = ) ? \"\nlet c = ¦").labels())
        .contains("a", "s", "b", "rate", "leverage");
  }

  @Test
  void replacesTheWholeWordAndKeepsExistingBrackets() {
    assertThat(typing("let x = per¦cent(debt)").completed("percentile", Completion.Kind.METHOD))
        .contains("let x = percentile(debt)\n");
  }

  @Test
  void aMethodComesWithItsRequiredArgumentsAsStops() {
    Snippet snippet = typing("let x = mert¦").completions().get(0).snippet();
    assertThat(snippet.text()).startsWith("merton(equity: equity, ");
    assertThat(snippet.stops().get(0)).isEqualTo(new Span(15, 6));
  }

  @Test
  void theTemplateForAnEmptyFileIsAModelWithoutErrors() {
    assertThat(
            Marked.of(Marked.of("¦").completed("model", Completion.Kind.TEMPLATE))
                .services()
                .diagnostics())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"segment", "scorecard", "grades", "example", "scenario", "table", "validation"})
  void templatesAreFormattedAsTheyCome(String name) {
    String text = Marked.of(Marked.MODEL + "\n¦\n").completed(name, Completion.Kind.TEMPLATE);
    assertThat(ModelFormatter.format(text))
        .isEqualTo(new ModelFormatter.Formatted(text, List.of()));
  }

  @Test
  void templatesFollowTheIndentationAndLineEnds() {
    Marked marked = Marked.of("segment S otherwise {\r\n  pd = int¦\r\n}");
    assertThat(marked.completed("intervals", Completion.Kind.TEMPLATE))
        .contains("{\r\n    [-infinity", "\r\n  }\r\n}");
  }

  @Test
  void everyOptionThatIsOfferedIsKnownToTheChecks() {
    for (Vocabulary.Option option : Vocabulary.OPTIONS) {
      for (String owner : option.owners()) {
        String with = " with (" + option.name() + ": 1)";
        String table =
            "table t from \"t.csv\""
                + (owner.equals(Vocabulary.FILE)
                    ? with + " { a: text }"
                    : " { a: " + owner + with + " }");
        assertThat(typing(table).services().diagnostics())
            .isNotEmpty()
            .noneMatch(found -> found.message().startsWith("There is no option"));
      }
    }
  }

  @Test
  void offersTheHeadersThatNoColumnReadsYet(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("f.csv"), "Firm;Net Debt (€);2024;Since\nA;1,5;yes;31.01.2020\n");
    Path model = folder.resolve("m.pdm");
    String start = "portfolio p from \"f.csv\" {\n  key firm: text\n  ";
    assertThat(Marked.of(start + "¦\n}", model).completions())
        .filteredOn(offer -> offer.kind() == Completion.Kind.HEADER)
        .extracting(offer -> offer.snippet().text())
        .containsExactly(
            "net_debt: number with (decimal_mark: \",\")",
            "column_2024: flag as \"2024\"",
            "since: date with (date_order: \"dmy\")");
    assertThat(Marked.of(start + "period s¦\n  a: text", model).labels()).containsExactly("since");
    assertThat(Marked.of(start + "d: money as ¦\n}", model).labels())
        .containsExactly("\"Net Debt (€)\"", "\"2024\"", "\"Since\"");
    assertThat(
            Marked.of(start + "d: money as \"de¦\n}", model)
                .completed("\"Net Debt (€)\"", Completion.Kind.HEADER))
        .endsWith("as \"Net Debt (€)\"\n}");
  }

  @Test
  void offersTheHeadersOfASheetAndOfParquet() {
    Path model =
        Path.of(
            System.getProperty("obligor.root"),
            "bundles/org.obligor.cli/src/test/resources/formats/m.pdm");
    String text = "portfolio p from %s {\n  d: money as ¦\n}";

    assertThat(
            Marked.of(
                    text.formatted("\"openpyxl.xlsx\" with (currency: \"EUR\", sheet: \"Firms\")"),
                    model)
                .labels())
        .contains("\"margin\"", "\"listed\"");
    assertThat(Marked.of(text.formatted("\"pandas.parquet\""), model).labels())
        .contains("\"tokyo\"");
  }

  @Test
  void findsHeadersInOneOfSeveralFilesAndToleratesNoFile(@TempDir Path folder) throws IOException {
    Files.writeString(Files.createDirectory(folder.resolve("p")).resolve("A.csv"), "Close\n1.5\n");
    Path model = folder.resolve("m.pdm");
    assertThat(Marked.of("table t from \"p/{firm}.csv\" {\n c¦", model).labels())
        .containsExactly("close");
    assertThat(Marked.of("table t from \"q/{firm}.csv\" {\n c¦", model).labels()).isEmpty();
  }
}
