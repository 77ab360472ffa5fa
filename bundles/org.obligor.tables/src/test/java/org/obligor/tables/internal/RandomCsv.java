package org.obligor.tables.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.data.FieldType;
import org.obligor.engine.internal.data.Notation;
import org.obligor.engine.internal.data.Schema;
import org.obligor.engine.internal.data.Unit;
import org.obligor.engine.method.Range;

/** A file in some dialect, mostly plain, with odd cells and rows here and there. */
final class RandomCsv {
  static final List<String> ODD_CELLS =
      List.of(
          "",
          " ",
          "NA",
          "n/a",
          "-",
          "?",
          "-999",
          "-999.0",
          "5%",
          "(1,234)",
          "$1,234.50",
          "5 €",
          "1 234",
          "−3",
          "+4",
          "-0",
          "-0.0",
          ".5",
          "5.",
          "1e5",
          "1E+11",
          "2.5e-07",
          "1e999",
          "9e",
          "1e+",
          "inf",
          " 7 ",
          "1.5",
          "1,5",
          "0.125",
          "007",
          "9007199254740993",
          "0.1000000000000000055511",
          "123456789012345678901234567890",
          "2021-02-29",
          "2020-02-29",
          "2020-13-01",
          "2020-00-10",
          "2020-01-00",
          "0000-01-01",
          "2020-01-31T10:00:00Z",
          "6 Sep 04",
          "20201231",
          "31/12/2020",
          "YES",
          "2",
          "Öl",
          "gas",
          "a\"b",
          "a\"\"b",
          "two\nlines",
          "two\r\nlines",
          "a;b,c\td",
          "=\"007\"",
          "\u00a0",
          "6M");

  private final Random random;
  private final char mark;
  private final String separator;
  private final int oddity;
  private final int dates;
  final Schema schema;

  RandomCsv(long seed) {
    random = new Random(seed * 0x9e3779b97f4a7c15L);
    separator = pick(List.of(",", ",", ";", "\t"));
    mark = random.nextInt(4) == 0 ? ',' : '.';
    oddity = pick(List.of(15, 300, 100_000));
    dates = random.nextInt(5);
    List<Field> fields = new ArrayList<>();
    for (int i = 0, count = 1 + random.nextInt(6); i < count; i++) {
      fields.add(field(i));
    }
    schema = Declared.schema(fields);
  }

  private Field field(int index) {
    FieldType type = random.nextBoolean() ? FieldType.NUMBER : pick(List.of(FieldType.values()));
    boolean numeric = type == FieldType.NUMBER || type == FieldType.MONEY;
    Field plain =
        Declared.field(
            "c" + index,
            index == 0 && random.nextBoolean() ? Field.Role.KEY : Field.Role.VALUE,
            type);
    return new Field(
        plain.name(),
        plain.header(),
        plain.role(),
        type,
        numeric && random.nextInt(3) == 0 ? pick(List.of(Unit.values())) : null,
        plain.categories(),
        random.nextInt(5) == 0 ? List.of("-999", "1,5", "1", "t1") : List.of(),
        numeric && random.nextInt(5) == 0 ? Range.closed(-1e3, 1e6) : Range.ALL,
        random.nextBoolean()
            ? Notation.PLAIN
            : Notation.PLAIN.withMark(mark).withOrder(Notation.DateOrder.DMY));
  }

  byte[] bytes() throws IOException {
    String end = pick(List.of("\n", "\n", "\r\n"));
    StringBuilder text = new StringBuilder(pick(List.of("", "", "\ufeff", "Title" + end + end)));
    schema.fields().forEach(field -> text.append(field.name()).append(separator));
    text.append("unused");
    boolean allQuoted = random.nextInt(6) == 0;
    for (int row = 0, rows = 150 + random.nextInt(500); row < rows; row++) {
      text.append(random.nextInt(20 * oddity + 2000) == 0 ? "\r" : end);
      text.append(
          isOdd()
              ? pick(List.of(end, " " + end, separator.repeat(schema.fields().size()) + end))
              : "");
      for (Field field : schema.fields()) {
        text.append(written(isOdd() ? pick(ODD_CELLS) : cell(field, row), allQuoted));
        text.append(
            isOdd() && random.nextInt(4) == 0
                ? pick(List.of("", separator + separator))
                : separator);
      }
      text.append(random.nextInt(3000) == 0 ? pick(List.of("\"open", "\"a\"b", "\0")) : "x");
    }
    text.append(pick(List.of("", end, end + end)));
    byte[] bytes =
        text.toString()
            .getBytes(
                random.nextInt(6) == 0 && text.charAt(0) < 128
                    ? Charset.forName("windows-1252")
                    : UTF_8);
    return random.nextInt(8) == 0 ? packed(bytes) : bytes;
  }

  static byte[] packed(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  private String written(String cell, boolean allQuoted) {
    boolean needs = cell.contains(separator) || cell.contains("\n");
    return needs || allQuoted || isOdd() ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
  }

  private String cell(Field field, int row) {
    return switch (field.type()) {
      case TEXT -> "t" + (field.identifies() ? row : row / 7);
      case CATEGORY -> pick(field.categories());
      case FLAG -> pick(List.of("0", "1", "yes"));
      case TENOR -> pick(List.of("6M", "2", "1" + mark + "5Y"));
      case DATE -> {
        LocalDate day = LocalDate.ofEpochDay(random.nextInt(40_000) - 10_000);
        yield dates > 0
            ? day.toString()
            : day.getDayOfMonth() + "/" + day.getMonthValue() + "/" + day.getYear();
      }
      case NUMBER, MONEY -> number().replace('.', mark);
    };
  }

  private String number() {
    return switch (random.nextInt(4)) {
      case 0 -> String.valueOf(random.nextLong() >> random.nextInt(64));
      case 1 -> BigDecimal.valueOf(random.nextInt(2_000_000) - 500_000, 3).toPlainString();
      case 2 ->
          BigDecimal.valueOf(random.nextLong() >> random.nextInt(30), random.nextInt(25))
              .toPlainString();
      default -> String.valueOf(random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30));
    };
  }

  private boolean isOdd() {
    return random.nextInt(oddity) == 0;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
