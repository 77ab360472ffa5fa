package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.obligor.tables.internal.Cell;

class ParquetTest extends InProject {
  private static String plain(long digits, int scale) {
    return BigDecimal.valueOf(digits, scale).stripTrailingZeros().toPlainString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "arrow-none",
        "arrow-snappy",
        "arrow-gzip",
        "arrow-zstd",
        "arrow-lz4",
        "arrow-delta",
        "arrow-lengths",
        "arrow-int96",
        "fastparquet"
      })
  void everyCodecAndEncodingGivesTheValuesThatWereWritten(String sample) {
    Records read = Records.of(Records.SAMPLES.resolve(sample + ".parquet"));

    assertThat(read.rows).hasSize(300);
    List<List<String>> texts = read.texts();
    for (int i = 0; i < 300; i++) {
      String day = LocalDate.of(1969, 12, 1).plusDays(i).toString();
      assertThat(texts.get(i).subList(0, 8))
          .containsExactly(
              "Firm é" + i,
              i % 7 == 3 ? "" : plain(7919L * i * i % 100_003 - 50_000, 0),
              plain(i % 2 == 0 ? i : -i, -12),
              i % 5 == 1 ? "" : plain(125L * i, 3),
              plain(i, 1),
              i % 11 == 0 ? "" : String.valueOf(i % 3 == 0),
              day,
              day);
      assertThat(new BigDecimal(texts.get(i).get(8)))
          .isEqualByComparingTo(BigDecimal.valueOf(i - 150, 2));
    }
  }

  @Test
  void pandasSaysWhatItsColumnsMean() {
    Records read = Records.of(Records.SAMPLES.resolve("pandas.parquet"));

    assertThat(read.texts().get(0)).startsWith("A", "2024-12-31");
    assertThat(read.texts().get(1)).startsWith("B", "");
    assertThat(read.rows.get(0).get(2)).isInstanceOf(Cell.Fault.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"parquet_version v1", "parquet_version v2, compression zstd"})
  void duckDbsTypes(String options) {
    Duck.run(
        project,
        """
        copy (select [1, 2] as nested, {'a': 1, 'b': 2} as pair, 4000000000::uinteger as u, 18446744073709551615::ubigint as v,
          -1.25::decimal(4, 2) as d, 123456789012345678901.5::decimal(30, 1) as e, 'nan'::double as n, null as nothing,
          '123e4567-e89b-12d3-a456-426614174000'::uuid as id, timestamp '2024-12-31 23:00' as local,
          '2024-12-31 00:00:00+00'::timestamptz as utc, '2024-12-31 05:00:00+00'::timestamptz as morning,
          '2024-12-31 00:00:00+01'::timestamptz as berlin, time '12:00' as noon) to 'DIR/x.parquet' (%s)
        """
            .formatted(options));

    Records read = Records.of(project.folder().resolve("x.parquet"));

    assertThat(read.texts().get(0).subList(2, 12))
        .containsExactly(
            "4000000000",
            "18446744073709551615",
            "-1.25",
            "123456789012345678901.5",
            "",
            "",
            "123e4567-e89b-12d3-a456-426614174000",
            "2024-12-31",
            "2024-12-31",
            "2024-12-31");
    assertThat(IntStream.of(0, 1, 12, 13).mapToObj(read.rows.get(0)::get))
        .hasOnlyElementsOfType(Cell.Fault.class);
    assertThat(read.read.notes()).singleElement().asString().contains("\"morning\"", "UTC");
  }

  @Test
  void aFolderIsOneTableUnlessALogOrPartitionsSayOtherwise() {
    project
        .write("firms/_SUCCESS", "")
        .values("key name: text", "")
        .edit("model.pdm", "firms.csv", "firms");
    Duck.run(
        project,
        "copy (select 'B' as name) to 'DIR/firms/part-1.parquet'; copy (select 'A' as name) to"
            + " 'DIR/firms/part-0.parquet'");

    assertThat(project.run().texts("name")).containsExactly("A", "B");
    Duck.run(project, "copy (select 'C' as firm) to 'DIR/firms/part-2.parquet'");
    project.command("run").refused(Exit.WRONG, "other columns");
    project.write("firms/year=2024/x", "").command("run").refused(Exit.WRONG, "partitions");
    project
        .write("firms/_delta_log/0.json", "")
        .command("run")
        .refused(Exit.WRONG, "kept by a log");
  }

  @Test
  void aCodecThatIsNotReadIsNamed() {
    project
        .values("key name: text", "")
        .command("run", "--data", "firms=" + Records.SAMPLES.resolve("refused-brotli.parquet"))
        .refused(Exit.WRONG, "BROTLI", "snappy");
  }
}
