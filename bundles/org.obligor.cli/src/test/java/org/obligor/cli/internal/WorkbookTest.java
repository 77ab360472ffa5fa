package org.obligor.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.obligor.cli.internal.Workbooks.row;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest extends InProject {
  private Project from(String sample, String options, String columns, String lets)
      throws IOException {
    return from(Files.readAllBytes(Records.SAMPLES.resolve(sample)), options, columns, lets);
  }

  private Project from(byte[] workbook, String options, String columns, String lets) {
    return project
        .write("firms.xlsx", workbook)
        .values(columns, lets)
        .edit("model.pdm", "\"firms.csv\"", "\"firms.xlsx\" " + options);
  }

  private Project fromSheet(String rows, String after) throws IOException {
    return from(
        Workbooks.with(Workbooks.SHEET, Workbooks.sheet(rows, after)),
        "",
        "key name: text x: number",
        "let y = x");
  }

  @Test
  void cellsAreWhatTheSheetShows() throws IOException {
    Rows results =
        from(
                "openpyxl.xlsx",
                "with (sheet: \"firms\")",
                "key code: text day: date margin: number in percent points: number in percent"
                    + " listed: flag",
                "let d = day let m = margin let p = points let l = listed")
            .run();

    assertThat(results.texts("code")).containsExactly("000123", "045678");
    assertThat(results.texts("d")).containsExactly("2024-02-29", "1900-02-28");
    results.assertNumbers("m", 0.055, -0.07);
    results.assertNumbers("p", 0.055, -0.07);
    assertThat(results.texts("l")).containsExactly("true", "false");
  }

  @Test
  void aFormulaWithoutAStoredValueFailsItsRow() throws IOException {
    from("openpyxl.xlsx", "", "key name: text sum: number", "")
        .edit("model.pdm", "pd = 1%", "pd = coalesce(sum, 0) / 100");

    Rows results = project.run();

    results.assertNumbers("pd", 0.03, GAP);
    assertThat(results.texts("message").get(1))
        .contains("line 3", "formula without a stored value");
  }

  @Test
  void storedValuesCountButNotPlaceholdersOrErrors() throws IOException {
    from("xlsxwriter.xlsx", "", "key name: text day: date x: number", "let d = day")
        .edit("model.pdm", "pd = 1%", "pd = coalesce(x, 1) / 100");

    Rows results = project.run();

    assertThat(results.texts("name").get(0)).isEqualTo("A & Co");
    assertThat(results.texts("d")).containsOnly("2024-02-29");
    results.assertNumbers("pd", 0.025, GAP, GAP, 0.01);
    assertThat(results.texts("message").get(1)).contains("formula without a stored value");
    assertThat(results.texts("message").get(2)).contains("#DIV/0!");
  }

  @Test
  void mergedCellsHeadGroupsOfColumnsAndOfRows() throws IOException {
    Rows results =
        from(
                "openpyxl.xlsx",
                "with (sheet: \"Grouped\")",
                "key firm: text sector: text assets_2024: number debt_short: number long: number",
                "let s = sector let a = assets_2024 let b = debt_short let c = long")
            .run();

    assertThat(results.texts("s")).containsExactly("Power", "Power", "Gas");
    results.assertNumbers("a", 2, 6, 10);
    results.assertNumbers("b", 3, 7, 11);
    results.assertNumbers("c", 4, 8, GAP);
  }

  @Test
  void oneHeaderOverTwoColumnsOfFiguresNamesNeither() throws IOException {
    fromSheet(
            row("name", "x") + row("A", "1", "2"),
            "<mergeCells><mergeCell ref=\"B1:C1\"/></mergeCells>")
        .command("run")
        .refused(Exit.WRONG, "firms.xlsx:1", "\"x\"");
  }

  @Test
  void aHeadingBetweenRowsIsNoObligorWithGaps() throws IOException {
    fromSheet(
            row("name", "x") + row("Utilities") + row("A", "1"),
            "<mergeCells><mergeCell ref=\"A2:B2\"/></mergeCells>")
        .edit("model.pdm", "pd = 1%", "pd = coalesce(x, 2) / 100");

    project.run().assertNumbers("pd", GAP, 0.01);
  }

  @Test
  void aSheetIsNeverGuessed() throws IOException {
    from("openpyxl.xlsx", "with (sheet: \"Firm\")", "key name: text", "")
        .command("run")
        .refused(Exit.WRONG, "no sheet \"Firm\"", "\"Cover\", \"Firms\" and \"Grouped\"");
    from("openpyxl.xlsx", "", "key name: text sector: text", "")
        .command("run")
        .refused(Exit.WRONG, "\"Firms\" and \"Grouped\"", "with (sheet: \"Firms\")");
  }

  @Test
  void hiddenRowsCountAndAreMentioned() throws IOException {
    fromSheet(
        row("name", "x") + row("A", "1").replace("<row>", "<row hidden=\"1\">") + row("B", "2"),
        "");

    assertThat(project.command("run").out()).contains("2 rows", "1 hidden or filtered row");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          General | 1500.5
          #,##0.00 [$€-407] | 1500.5
          0.00E+00 | 1500.5
          0 "days" | 1500.5
          0\\ \\% | 1500.5
          _(* #,##0_);[Red]_(* (#,##0) | 1500.5
          General "m" | 1500.5
          0.0% | 150050%
          mmm-yy | 1908-02-09
          mmmm | 1908-02-09
          [$-F800]dddd\\, mmmm dd\\, yyyy | 1908-02-09
          yyyy-mm-dd hh:mm:ss.000 | 1908-02-09
          m/d/yy h:mm AM/PM | 1908-02-09
          [h]:mm | 1500.5, formatted as a time
          mm:ss | 1500.5, formatted as a time
          """)
  void aFormatSaysWhatANumberIs(String code, String read) throws IOException {
    Map<String, byte[]> parts = Workbooks.parts();
    parts.put(Workbooks.SHEET, Workbooks.sheet(row("x") + row("1500.5"), "").getBytes(UTF_8));
    parts.put(
        "xl/styles.xml",
        ("<styleSheet><numFmts><numFmt numFmtId='164' formatCode='"
                + code
                + "'/></numFmts><cellXfs><xf numFmtId='164'/></cellXfs></styleSheet>")
            .getBytes(UTF_8));
    project.write("x.xlsx", Workbooks.zip(parts));

    assertThat(Records.of(project.folder().resolve("x.xlsx")).texts())
        .containsExactly(List.of(read));
  }

  @Test
  void otherKindsOfFileAreRefusedByName() throws IOException {
    byte[] old = Arrays.copyOf(HexFormat.of().parseHex("d0cf11e0a1b11ae1"), 512);
    Map<String, byte[]> files =
        Map.of(
            "old .xls workbook, or one that is encrypted", old,
            "OpenDocument", Workbooks.zip(Map.of("content.xml", old)),
            "no Excel workbook", Workbooks.zip(Map.of("firms.csv", old)),
            "web page", "<html><table>".getBytes(UTF_8),
            "cannot be read", "%PDF-1.7".getBytes(UTF_8),
            "not of the kind that its name says", "name\nA\n".getBytes(UTF_8),
            "cut short", Arrays.copyOf(Workbooks.zip(Workbooks.parts()), 3000));

    files.forEach(
        (why, bytes) ->
            from(bytes, "", "key name: text", "")
                .command("run")
                .refused(Exit.WRONG, "firms.xlsx", why));
  }

  @Test
  void noEntityIsResolved() throws IOException {
    Path secret = project.write("secret.txt", "Confidential").folder().resolve("secret.txt");
    String sheet = Workbooks.sheet(row("name") + row("<c t=\"str\"><v>&e;</v></c>"), "");
    for (String type :
        List.of(
            "[<!ENTITY e SYSTEM '" + secret.toUri() + "'>]",
            "SYSTEM '" + secret.toUri() + "'",
            "[<!ENTITY e 'A'>]")) {
      from(
              Workbooks.with(Workbooks.SHEET, "<!DOCTYPE worksheet " + type + ">" + sheet),
              "",
              "key name: text",
              "")
          .command("run")
          .refused(Exit.WRONG, "document type");
    }
  }

  @Test
  void aBombIsNotUnpacked() throws IOException {
    Map<String, byte[]> parts = Workbooks.parts();
    parts.put(Workbooks.SHEET, new byte[101_000_000]);

    from(Workbooks.zip(parts), "", "key name: text", "")
        .command("run")
        .refused(Exit.WRONG, "200 times its size");
    fromSheet(row("name", "x") + "<row>".repeat(5000), "")
        .command("run")
        .refused(Exit.WRONG, "damaged");
  }

  @Test
  void aFirstModelTakesNoTypedNumberAsProofOfADecimalMark() throws IOException {
    String rows =
        row("name", "x")
            + row("A", "1.25")
            + row("B", "<c t=\"inlineStr\"><is><t>1.200</t></is></c>");
    project.write("mixed.xlsx", Workbooks.with(Workbooks.SHEET, Workbooks.sheet(rows, "")));

    assertThat(
            Project.obligor(
                    "new", "--from", project.path("mixed.xlsx"), "--to", project.path("model.pdm"))
                .out())
        .contains("In \"1.200\" the mark may set off decimals or thousands");
    assertThat(project.run().texts("status")).containsOnly("ok");
  }

  @Test
  void aFirstModelNamesItsSheet() {
    String data = Records.SAMPLES.resolve("openpyxl.xlsx").toString();

    assertThat(
            Project.obligor(
                    "new", "--from", data, "--sheet", "Grouped", "--to", project.path("model.pdm"))
                .exit())
        .isZero();

    assertThat(project.read("model.pdm"))
        .contains("with (sheet: \"Grouped\")", "assets_2023: number");
    assertThat(project.run().cells()).hasSize(3);
  }
}
