package org.obligor.tables.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.NumberFormat;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.data.FieldType;
import org.obligor.engine.internal.data.Notation;
import org.obligor.engine.internal.data.Schema;
import org.obligor.engine.internal.data.Table;
import org.obligor.engine.internal.run.Monitor;

/**
 * Damaged files and cells are read or refused, and never crash a parser. -Dobligor.fuzz=100 tries a
 * hundred times as many.
 */
class MutatedFilesTest {
  private static final int EFFORT = Integer.getInteger("obligor.fuzz", 1);
  private static final String SIGNS =
      "\"'\\,,;;\t|\n\n\r%@{}?=.:-+/()$€eE 0019\u00a0\ufeff\0\ud83d٣ſİ";
  private static final List<String> FILES =
      List.of(
          "id,x,day,kind\na,1.5,2020-01-31,Gas\n\"b, c\",\"(1,234.5)\",31/12/20,NA\n",
          "sep=;\r\nTitle\r\n\r\nid;x;day;kind;\r\n=\"07\";1.234,5 €;6 Sep 2004;öl;\r\n",
          "The\tThe\t\t\nid\tx\tday\tkind\na\t5%\t20200131\tgas",
          "Price,x,id,kind\nTicker,T,T,T\nday,,,\n2024-01-02 00:00:00-05:00,1e5,a,Gas\n",
          "Date,Close,x\n,T,T\n2020-01-01,1,2\n",
          "x\n1,5\n2\n",
          """
          % c
          @relation r
          @attribute id string
          @attribute 'x' real
          @attribute day date
          @attribute kind {Gas,NA}
          @data
          'a\\'',1.5,"2020-01-31",? % c
          """);
  private static final List<Field> FIELDS =
      List.of(
          Declared.field("x", Field.Role.VALUE, FieldType.NUMBER),
          Declared.field("id", Field.Role.KEY, FieldType.TEXT),
          Declared.field("day", Field.Role.PERIOD, FieldType.DATE),
          Declared.field("kind", Field.Role.VALUE, FieldType.CATEGORY));

  private final Random random = new Random(1);

  private String mutated(String original) {
    StringBuilder text = new StringBuilder(original);
    for (int left = 1 + random.nextInt(4); left > 0; left--) {
      int at = random.nextInt(text.length() + 1);
      int end = Math.min(text.length(), at + random.nextInt(random.nextBoolean() ? 3 : 30));
      switch (random.nextInt(5)) {
        case 0 -> text.delete(at, end);
        case 1 ->
            text.insert(at, text.substring(at, end).repeat(random.nextInt(30) == 0 ? 3000 : 1));
        case 2 ->
            text.replace(
                at, end, RandomCsv.ODD_CELLS.get(random.nextInt(RandomCsv.ODD_CELLS.size())));
        default -> text.insert(at, SIGNS.charAt(random.nextInt(SIGNS.length())));
      }
    }
    return text.toString();
  }

  private static List<String> read(Path file, Schema schema, int block) {
    TableBuilder builder = new TableBuilder(schema, true, Set.of(), Monitor.SILENT, 1);
    try {
      builder.load(new CsvFile(file, block));
      return Declared.rows(schema, builder.build(Map.of()));
    } catch (DataException e) {
      assertThat(e.getMessage()).hasLineCount(1);
      return List.of(e.getMessage());
    }
  }

  @Test
  void files(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("firms.csv");
    for (int round = 0; round < 2000 * EFFORT; round++) {
      String text = mutated(FILES.get(round % FILES.size()));
      byte[] bytes = text.getBytes(round % 13 == 0 ? StandardCharsets.UTF_16 : UTF_8);
      bytes = round % 11 == 0 ? RandomCsv.packed(bytes) : bytes;
      if (round % 5 == 0 && bytes.length > 0) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      }
      Files.write(file, bytes);
      Schema schema = Declared.schema(FIELDS.subList(0, random.nextInt(FIELDS.size() + 1)));
      assertThatCode(() -> read(file, schema, 4096)).as(text).doesNotThrowAnyException();
    }
  }

  @Test
  void cells() {
    List<FieldType> types =
        List.of(FieldType.NUMBER, FieldType.DATE, FieldType.TENOR, FieldType.FLAG);
    List<String> seeds =
        Stream.concat(
                RandomCsv.ODD_CELLS.stream(),
                Stream.of("Mon, Sep 6th, 2004 1:05 PM EST", "2020-Dec-31", "US$ (12,34,567.5)"))
            .toList();
    for (int round = 0; round < 5000 * EFFORT; round++) {
      String cell = mutated(seeds.get(round % seeds.size()));
      Schema schema =
          Declared.schema(
              types.stream()
                  .map(type -> Declared.field(type.word(), Field.Role.VALUE, type))
                  .toList());
      Table table =
          PortfolioCells.table(
              schema,
              "firms.csv",
              types.stream().map(FieldType::word).toList(),
              List.of(Collections.nCopies(types.size(), cell)));
      for (Column column : table.columns(schema.fields())) {
        assertThat(column.has(0)).as(cell).isEqualTo(!column.spell(0).isEmpty());
      }
    }
  }

  @Test
  void whatTheJdkWritesForACountryIsReadBack() {
    for (String tag :
        List.of("en-US", "de-DE", "fr-FR", "de-CH", "en-IN", "sv-SE", "pt-BR", "pl-PL", "nl-NL")) {
      Locale locale = Locale.forLanguageTag(tag);
      char mark = tag.matches("en-..|de-CH") ? '.' : ',';
      for (int round = 0; round < 200; round++) {
        BigDecimal amount = BigDecimal.valueOf(random.nextLong() >> (16 + random.nextInt(44)), 2);
        String cell = NumberFormat.getCurrencyInstance(locale).format(amount);
        assertThat(requireNonNull(Amount.of(cell, mark), cell).value(0) + 0.0)
            .as(cell)
            .isEqualTo(amount.doubleValue());
        LocalDate day = LocalDate.ofEpochDay(random.nextInt(30_000));
        String date =
            DateTimeFormatter.ofLocalizedDate(FormatStyle.SHORT).withLocale(locale).format(day);
        assertThat(
                Dates.day(
                    date, tag.equals("en-US") ? Notation.DateOrder.MDY : Notation.DateOrder.DMY))
            .as(date)
            .isEqualTo((double) day.toEpochDay());
      }
    }
  }
}
