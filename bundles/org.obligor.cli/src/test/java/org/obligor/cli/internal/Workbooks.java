package org.obligor.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Makes workbooks part by part, also such as no program would. */
final class Workbooks {
  static final String SHEET = "xl/worksheets/sheet1.xml";

  private Workbooks() {}

  /** The parts of a real workbook with one sheet, in the 1904 system, whose style 1 is a date. */
  static Map<String, byte[]> parts() throws IOException {
    return parts(Files.readAllBytes(Records.SAMPLES.resolve("xlsxwriter.xlsx")));
  }

  static Map<String, byte[]> parts(byte[] workbook) throws IOException {
    Map<String, byte[]> parts = new TreeMap<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(workbook))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        parts.put(entry.getName(), zip.readAllBytes());
      }
    }
    return parts;
  }

  static byte[] zip(Map<String, byte[]> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue());
      }
    }
    return bytes.toByteArray();
  }

  static byte[] with(String part, String content) throws IOException {
    Map<String, byte[]> parts = parts();
    parts.put(part, content.getBytes(UTF_8));
    return zip(parts);
  }

  static String sheet(String rows, String after) {
    return "<worksheet><sheetData>" + rows + "</sheetData>" + after + "</worksheet>";
  }

  /** Numbers and ISO dates become typed cells. */
  static String row(String... cells) {
    return Stream.of(cells).map(Workbooks::cell).collect(Collectors.joining("", "<row>", "</row>"));
  }

  private static String cell(String text) {
    if (text.matches("\\d{4}-\\d\\d-\\d\\d")) {
      long serial = LocalDate.parse(text).toEpochDay() - LocalDate.of(1904, 1, 1).toEpochDay();
      return "<c s=\"1\"><v>" + serial + "</v></c>";
    }
    if (text.matches("-?(0|[1-9]\\d*)(\\.\\d+)?")) {
      // With 17 digits, as Excel stores them.
      return String.format(
          Locale.ROOT,
          "<c><v>%s</v></c>",
          new BigDecimal(Double.parseDouble(text)).round(new MathContext(17)));
    }
    return text.startsWith("<c")
        ? text
        : "<c t=\"inlineStr\"><is><t>" + text.replace("&", "&amp;") + "</t></is></c>";
  }
}
