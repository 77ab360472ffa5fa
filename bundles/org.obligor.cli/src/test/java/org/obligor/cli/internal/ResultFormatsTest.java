package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TimeZone;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.NumberColumn;
import org.obligor.engine.internal.run.ResultColumn;
import org.obligor.engine.internal.text.Sha256;
import org.obligor.engine.method.Kind;
import org.obligor.tables.internal.Formats;
import org.obligor.tables.internal.results.ResultFormat;

class ResultFormatsTest extends InProject {
  private byte[] bytes(String name) throws IOException {
    return Files.readAllBytes(project.folder().resolve(name));
  }

  @ParameterizedTest
  @EnumSource
  void theRecordNamesTheFileAndEqualInputsGiveEqualBytes(ResultFormat format) throws IOException {
    project.utilities().command("run", "--format", format.name(), "--threads", "1");
    byte[] first = bytes("out/" + format.fileName());
    TimeZone zone = TimeZone.getDefault();
    try {
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
      project.command("run", "--format", format.name(), "--threads", "3");
    } finally {
      TimeZone.setDefault(zone);
    }

    assertThat(bytes("out/" + format.fileName())).isEqualTo(first);
    JsonNode results = project.json("out/run.json").get("results");
    assertThat(results.get("file").asText()).isEqualTo(format.fileName());
    assertThat(results.get("sha256").asText()).isEqualTo(Sha256.of(first));
  }

  @Test
  void resultsOfAnEarlierRunAreMentioned() {
    project.utilities().run();

    assertThat(project.command("run", "--format", "json").out())
        .contains("results.csv is not from this run");
  }

  @ParameterizedTest
  @EnumSource
  void batchesChangeNoByte(ResultFormat format) throws IOException {
    RandomTable table = RandomTable.of(1, 500);

    assertThat(table.write(format, 7)).isEqualTo(table.write(format, 500));
  }

  @ParameterizedTest
  @EnumSource(names = {"XLSX", "PARQUET"})
  void anyTableComesBackAsItWasWritten(ResultFormat format) throws IOException {
    for (int seed = 0; seed < 40; seed++) {
      RandomTable table = RandomTable.of(seed, 1 + 3 * seed);
      project.write("x", table.write(format, 50));

      table.assertRead(Records.of(Formats.open(project.folder().resolve("x"), "Results")).texts());
    }
  }

  @Test
  void anyTableIsValidJson() throws IOException {
    for (int seed = 0; seed < 40; seed++) {
      RandomTable table = RandomTable.of(seed, 1 + seed);
      List<List<String>> rows = new ArrayList<>();
      project
          .write("x", table.write(ResultFormat.JSON, 9))
          .json("x")
          .forEach(
              row ->
                  rows.add(
                      row.valueStream().map(cell -> cell.isNull() ? "" : cell.asText()).toList()));

      table.assertRead(rows);
    }
  }

  @Test
  void duckDbReadsOurParquetAndWeReadItsCopy() throws IOException {
    for (int size : new int[] {1, 9, 300, 66_000}) {
      RandomTable table = RandomTable.of(size, size);
      project.write("x.parquet", table.write(ResultFormat.PARQUET, 10_000));

      table.assertRead(
          Duck.run(
              project,
              "copy (from 'DIR/x.parquet') to 'DIR/y.parquet' (parquet_version v2); from"
                  + " 'DIR/y.parquet'"));
      table.assertRead(Records.of(project.folder().resolve("y.parquet")).texts());
    }
  }

  @Test
  void anotherProgramFindsFormatsAFrozenHeaderASummaryAndNoFormula() {
    assumeTrue(
        Programs.run(project.folder(), "", List.of("/usr/bin/python3", "-c", "import openpyxl"))
                .exit()
            == 0,
        "python3-openpyxl is not installed");
    project
        .values("key name: text period day: date", "")
        .firms("name,day", "=1+1,2024-02-29")
        .command("run", "--format", "xlsx");

    String printed =
        Programs.succeed(
            project.folder(),
            "/usr/bin/python3",
            "-c",
            """
            import openpyxl
            book = openpyxl.load_workbook('out/results.xlsx')
            print(book.sheetnames, book['Results'].freeze_panes)
            for cell in book['Results'][2][:4]: print(cell.value, cell.data_type, cell.number_format)
            for row in book['Summary'].values: print(*row)
            """);

    assertThat(printed)
        .startsWith("['Results', 'Summary'] A2\n=1+1 s @\n2024-02-29 00:00:00 d ")
        .contains("0.01 n 0.0000%", "Model Test 1", "All 1 0 0.01 real-world, 1 year");
  }

  @Test
  void rowsPastExcelsLimitGoOnFurtherSheets() throws IOException {
    int size = 1 << 20;
    Column numbers =
        NumberColumn.of(
            Kind.NUMBER, IntStream.rangeClosed(1, size).asDoubleStream().toArray(), row -> null);
    RandomTable table =
        new RandomTable(List.of(new ResultColumn("row", ResultColumn.Role.KEY, numbers)), size);
    Path file =
        project.write("x.xlsx", table.write(ResultFormat.XLSX, size)).folder().resolve("x.xlsx");

    Records second = Records.of(Formats.open(file, "Results 2"));

    assertThat(second.names).containsExactly("row");
    assertThat(second.texts()).containsExactly(List.of("1048576"));
  }

  @Test
  void aTextTooLongForAWorkbookIsRefusedNotCut() {
    project.values("key name: text", "").firms("name", "x".repeat(40_000));

    project.command("run", "--format", "xlsx").refused(Exit.WRONG, "32,767 characters");

    assertThat(project.folder().resolve("out")).isEmptyDirectory();
  }
}
