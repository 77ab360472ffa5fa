package org.obligor.tables.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.data.FieldType;
import org.obligor.engine.internal.data.Schema;
import org.obligor.engine.internal.run.Monitor;

/** Blocks, threads and batches change nothing in what is read. */
class BlocksTest {
  private static final int FILES = Integer.getInteger("obligor.fuzz", 1) * 250;
  private static final Field KEY = Declared.field("id", Field.Role.KEY, FieldType.TEXT);
  private static final Field VALUE = Declared.field("x", Field.Role.VALUE, FieldType.NUMBER);

  private Path file;

  @BeforeEach
  void chooseFile(@TempDir Path folder) {
    file = folder.resolve("firms.csv");
  }

  private static List<String> read(CsvFile csv, Schema schema, boolean isPortfolio, int threads) {
    TableBuilder builder = new TableBuilder(schema, isPortfolio, Set.of(), Monitor.SILENT, threads);
    try {
      RecordSource.Read read = builder.load(csv);
      List<String> all = new ArrayList<>(Declared.rows(schema, builder.build(Map.of())));
      all.add(read.toString());
      return all;
    } catch (DataException e) {
      return List.of(e.getMessage());
    }
  }

  @Test
  void blocksGiveTheValuesAndMessagesOfTheGeneralParser() throws IOException {
    int inBlocks = 0;
    for (int seed = 0; seed < FILES; seed++) {
      RandomCsv random = new RandomCsv(seed);
      Files.write(file, random.bytes());
      List<String> expected = read(new CsvFile(file, 0), random.schema, seed % 2 == 0, 1);
      CsvFile csv = new CsvFile(file, 400 + 37 * (seed % 200));
      assertThat(read(csv, random.schema, seed % 2 == 0, 1 + seed % 3))
          .as("seed %d", seed)
          .containsExactlyElementsOf(expected);
      inBlocks += csv.allowsBlocks() && expected.size() > 300 ? 1 : 0;
    }
    assertThat(inBlocks).isGreaterThan(FILES / 3);
  }

  @Test
  void numbersAreRoundedCorrectly() throws IOException {
    Random random = new Random(1);
    List<String> cells =
        Stream.generate(
                () ->
                    BigDecimal.valueOf(
                            random.nextLong() >> random.nextInt(40), random.nextInt(60) - 20)
                        .toString())
            .limit(30_000)
            .toList();
    Files.writeString(file, "x,y\n" + String.join(",\n", cells) + ",\n");
    assertThat(reader().table(Declared.schema(List.of(VALUE))).column("x").numbers())
        .containsExactly(cells.stream().mapToDouble(Double::parseDouble).toArray());
  }

  private DatasetReader reader() {
    return new DatasetReader(
        schema -> new Source(file.getParent(), schema.path()), Monitor.SILENT, 2);
  }

  private List<String> portfolio(Schema schema, int batch) {
    DatasetReader reader = reader();
    List<String> all = new ArrayList<>();
    try {
      if (batch == 0) {
        all.addAll(Declared.rows(schema, reader.portfolio(schema, Set.of())));
      } else {
        reader.portfolioInBatches(
            schema,
            Set.of(),
            batch,
            rows -> {
              assertThat(all.size() % batch).isZero();
              assertThat(rows.size()).isBetween(1, batch);
              all.addAll(Declared.rows(schema, rows));
            });
      }
      all.add(reader.files() + " " + reader.notes());
    } catch (DataException e) {
      all.add(e.getMessage());
    }
    return all;
  }

  @Test
  void batchesAreTheWholeInPieces() throws IOException {
    for (int seed = 0; seed < FILES / 3; seed++) {
      RandomCsv random = new RandomCsv(-seed);
      Files.write(file, random.bytes());
      assertThat(portfolio(random.schema, 1 + seed * 7 % 300))
          .as("seed %d", -seed)
          .containsExactlyElementsOf(portfolio(random.schema, 0));
    }
  }

  private void writeMany(String value, String lastRow) throws IOException {
    Files.writeString(
        file,
        IntStream.range(0, 50_000)
            .mapToObj(i -> "firm " + i + ";" + value + "\n")
            .collect(Collectors.joining("", "id;x\n", lastRow)),
        StandardCharsets.ISO_8859_1);
  }

  @Test
  void theLastRowSettlesTheFirstBatch() throws IOException {
    writeMany("1.234", "Öl;0,5");
    List<String> rows = portfolio(Declared.schema(List.of(KEY, VALUE)), 4096);
    assertThat(rows.get(0)).startsWith("firms.csv line 2[firm 0/null, 1234/");
    assertThat(rows.get(50_000)).startsWith("firms.csv line 50002[Öl/null, 0.5/");
  }

  @Test
  void aKeyRepeatedInALaterBatchIsFoundBeforeTheFirst() throws IOException {
    writeMany("1", "firm 7;2");
    assertThat(portfolio(Declared.schema(List.of(KEY, VALUE)), 4096))
        .singleElement()
        .asString()
        .contains("firms.csv:50002: error: The key \"firm 7\" is already on line 9");
  }
}
