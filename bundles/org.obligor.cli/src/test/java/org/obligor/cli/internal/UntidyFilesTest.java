package org.obligor.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is found out about a file, what is asked, and what is refused. Lines are split at ~. */
class UntidyFilesTest extends InProject {
  private Project with(String columns, String lines) {
    return project.firms(lines.split("~", -1)).values(columns, "let v = x");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x: number | id;x~a;1.234~b;0,5 | 1234 0.5 | In x of firms.csv, numbers were read with a decimal comma
          x: number | id;x~a;1.234~b;0.5 | 1.234 0.5 | ``
          x: number y: number | x;y~1,234;0.5~7;1 | 1234 7 | ``
          x: number y: number | x;y~1,234;0,5~7;1 | 1.234 7 | In x and y of
          x: number | x~1,5~2,25 | 1.5 2.25 | decimal comma
          x: number | id;x~a;1,5~b;2,5~c;3.5 | 1.5 2.5 _ | x is "3.5", not a number with a decimal comma as in other rows
          x: number | id,x~a,1.234~b,0.5~c,"1,5" | 1.234 0.5 _ | not a number with a decimal point
          x: number | id;x~a;1.234~b;0.5~c;0,5;9 | 1.234 0.5 _ | the row has 3 cells
          x: number with (decimal_mark: ",") | id;x~a;1.234~b;0,5~c;0.5 | 1234 0.5 _ | as the model declares
          x: money | id,x~a,$1~b,€2 | 1 2 | amounts are in $ and €
          x: date | id,x~a,01/02/2020~b,13/02/2020 | 2020-02-01 2020-02-13 | the day first
          x: date | id,x~a,01/02/20~b,02/13/20 | 2020-01-02 2020-02-13 | read as 1969 to 2068
          x: date y: date | x,y~01/02/2020,12/31/2020 | 2020-01-02 | the month first
          x: text | id,x~a,NA~b,- | NA _ | declare: missing "NA"
          key id: text x: number | id,x~a,1~Total,1 | 1 1 | line 3, says "Total"
          key id: text x: number | Book, as of 2024~id~~id;x~a;1 | 1 | header of firms.csv is on line 4
          key id: text x: number | Date:,2024-12-31,,~,,,~,id,,x~,a,,1~,,,~,b,,2 | 1 2 | on line 3
          x: number | x~id,x~a,1 | 1 | on line 2
          key id: text x: number | id,x~a,1,~b,2, | 1 2 | ``
          x: number note: text | x,note~1,234,~2,500, | _ _ | the row has 3 cells
          key id: text x: number as "total debt" | Firm,Total,Total~id,debt,assets~a,1,2 | 1 | ``
          key date: date x: number as "Close" | Price,Close,High~Ticker,MSFT,MSFT~Date,,~2024-01-02,5,6 | 5 | ``
          key date: date x: number as "Close" | Ticker,T,T~Price,High,Close~Date,,~2024-01-02,6,5 | 5 | ``
          key date: date x: number as "Close" | Date,Close,High~,MSFT,MSFT~2024-01-02,5,6 | 5 | ``
          key date: date x: number as "Close T" | Price,Close,Close~Ticker,A,T~Date,,~2024-01-02,6,5 | 5 | ``
          """)
  void isRead(String columns, String lines, String values, String said) {
    assertThat(with(columns, lines).run().texts("v"))
        .containsExactly(values.replace("_", "").split(" ", -1));
    assertThat(project.command("run").out().replaceAll("\\s+", " ")).contains(said);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x: number | id;x~a;7~b;1.234 | 3: error: In x, the mark in "1.234" may set off | decimal_mark
          x: number | id,x~a,"1,234" | 2: error: In x, the mark in "1,234" | decimal_mark
          x: number y: number | x,y~1.234,"0,5" | 2: error: In x, the mark | decimal_mark
          x: number | id;x~a;0,5~b;1.234~c;0,7~d;0.5 | 5: error: In x, "0.5" has a decimal point, but "0,5" on line 2 | decimal_mark: ","
          x: number with (decimal_mark: ",") | id,x~a,1.234~b,0.5 | 3: error: The model declares decimal_mark: "," | decimal_mark: "."
          x: date | id,x~a,01/02/2020~b,03/03/2020 | 2: error: In x, "01/02/2020" can be read as several | date_order
          x: date | id,x~a,31/12/24 | 2: error: In x, "31/12/24" | "ymd"
          x: date | id,x~a,15/03/24~b,31/02/24 | 3: error: In x, "31/02/24" | date_order
          x: date | id,x~a,13/01/2020~b,01/14/2020~c,01/02/2020 | 3: error: In x, "01/14/2020" has the month first | date_order
          x: date with (date_order: "dmy") | id,x~a,01/02/2020~b,01/14/2020 | 3: error: The model declares | date_order: "mdy"
          key id: text x: number | id,x~a,1~b,2~TOTAL:,3 | 4: error: The row "TOTAL:" is no obligor | its x is the sum
          key id: text x: number | a,1~id,x~z,2 | 1: error: This row looks like data | header on line 2
          key id: text x: number as "debt" | Book~id,dept~a,1 | 2: error: There is no column "debt" | nearest is "dept"
          x: number as "Close" | Price,Close,Close~Ticker,A,T~Date,,~2024-01-02,6,5 | 1: error: There is no column "Close" | "Close A"
          """)
  void isRefused(String columns, String lines, String message, String advice) {
    with(columns, lines).command("run").refused(1, "firms.csv:" + message, advice);
  }

  @Test
  void limitsAreNamed() throws IOException {
    with("x: text", "x~a~" + "b".repeat(1_000_001))
        .command("run")
        .refused(1, "firms.csv:3: error: A cell has more than 1,000,000 characters");
    with("x: text", "x~\"" + "b".repeat(5_000_000))
        .command("run")
        .refused(1, "firms.csv:2: error: A cell has more");
    with("x: text", "x" + ",".repeat(16_384) + "~a")
        .command("run")
        .refused(1, "firms.csv:1: error: The row has more than 16,384 cells");
    ByteArrayOutputStream member = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(member)) {
      out.write(("a," + "b".repeat(100_000) + "\n").repeat(10).getBytes(UTF_8));
    }
    ByteArrayOutputStream bomb = new ByteArrayOutputStream();
    for (int i = 0; i < 2000; i++) {
      member.writeTo(bomb);
    }
    project
        .write("firms.csv", bomb.toByteArray())
        .values("a: text", "")
        .command("run")
        .refused(1, "unpacks to more than 100 MB");
  }

  @Test
  void eachObligorsFileHasItsOwnNotationAndStaysInItsFolder() {
    Rows results =
        project
            .firms("id", "us", "de", "open", "../secret", "..", "..\\secret", "C:x")
            .write("prices/us.csv", "date,close\n01/14/2020,2.5\n01/02/2020,1.5\n")
            .write("prices/de.csv", "date;close\n14.01.2020;2,5\n02.01.2020;1,5\n")
            .write("prices/open.csv", "date,close\n01/02/2020,1.5\n")
            .write("secret.csv", "date,close\n2020-01-02,1\n")
            .model(
                "key id: text",
                """
                table prices from "prices/{id}.csv" { key date: date close: number }
                segment All otherwise { pd = last(prices.close) / 100 }
                """)
            .run();
    assertThat(results.texts("pd")).containsExactly("0.025", "0.025", "", "", "", "", "");
    assertThat(results.texts("message").get(2)).contains("open.csv line 2", "date_order");
    assertThat(results.texts("message").subList(3, 7))
        .allMatch(message -> message.contains("cannot stand in a file's name"));
  }

  @Test
  void newestFirstWithoutAKeyIsPointedOut() {
    project
        .firms("id", "a")
        .write("prices.csv", "date,close\n2020-01-03,2\n2020-01-02,1\n")
        .values(
            "key id: text",
            "table prices from \"prices.csv\" { date: date close: number } let v ="
                + " last(prices.close)");
    assertThat(project.command("run").out()).contains("series run backwards", "key date: date");
  }

  @Test
  void anExportNeedsTheMarkDeclared() {
    with("key id: text x: number", "id;x~a;0,5")
        .command("export", "--format", "sql", "--out", project.path("out"))
        .refused(1, "The column x cannot be exported", "decimal_mark: \",\"");
  }
}
