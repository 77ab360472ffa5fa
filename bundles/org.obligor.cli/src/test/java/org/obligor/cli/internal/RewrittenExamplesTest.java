package org.obligor.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The examples' files, as other programs and people would write them, give the same bytes. */
class RewrittenExamplesTest extends InProject {
  private static final Map<String, String> EXPECTED = new HashMap<>();
  private static final String NUMBER = "-?\\d+(\\.\\d+)?";

  /** One way to write a table, whose first row is its header. */
  private record Form(String name, String example, Function<List<List<String>>, byte[]> writer) {
    @Override
    public String toString() {
      return name;
    }
  }

  private static String csv(List<List<String>> rows, String separator) {
    return rows.stream()
        .map(
            row ->
                row.stream()
                    .map(
                        cell ->
                            cell.contains(separator) || cell.contains("\n")
                                ? '"' + cell + '"'
                                : cell)
                    .collect(Collectors.joining(separator, "", "\n")))
        .collect(Collectors.joining());
  }

  private static Form encoded(String name, String mark, String charset) {
    return new Form(
        name, "utilities", rows -> (mark + csv(rows, ",")).getBytes(Charset.forName(charset)));
  }

  private static Form text(String name, String separator, UnaryOperator<String> change) {
    return new Form(name, "utilities", rows -> change.apply(csv(rows, separator)).getBytes(UTF_8));
  }

  private static Form rows(
      String name, String example, String separator, UnaryOperator<List<List<String>>> change) {
    return new Form(name, example, rows -> csv(change.apply(rows), separator).getBytes(UTF_8));
  }

  /** Changes each cell below the header, given its header. */
  private static Form cells(
      String name, String example, String separator, BinaryOperator<String> change) {
    return rows(
        name,
        example,
        separator,
        rows -> {
          List<String> header = rows.get(0);
          return Stream.concat(
                  Stream.of(header),
                  rows.stream()
                      .skip(1)
                      .map(
                          row ->
                              IntStream.range(0, row.size())
                                  .mapToObj(i -> change.apply(header.get(i), row.get(i)))
                                  .toList()))
              .toList();
        });
  }

  private static Form numbers(String name, String separator, UnaryOperator<String> change) {
    return cells(
        name,
        "utilities",
        separator,
        (header, cell) -> cell.matches(NUMBER) ? change.apply(cell) : cell);
  }

  private static Form header(String name, UnaryOperator<String> change) {
    return rows(
        name,
        "utilities",
        ",",
        rows ->
            Stream.concat(
                    Stream.of(rows.get(0).stream().map(change).toList()), rows.stream().skip(1))
                .toList());
  }

  private static Form dates(String pattern) {
    DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
    return cells(
        "dates as " + pattern,
        "listed-firms",
        ",",
        (header, cell) ->
            cell.matches("\\d{4}-\\d\\d-\\d\\d") ? format.format(LocalDate.parse(cell)) : cell);
  }

  private static String grouped(String number, String separator, String mark) {
    String[] parts = number.split("\\.", -1);
    return parts[0].replaceAll("(\\d)(?=(\\d{3})+$)", "$1" + separator)
        + (parts.length > 1 ? mark + parts[1] : "");
  }

  static Stream<Form> forms() {
    return Stream.of(
            Stream.of(
                encoded("UTF-8 with a mark", "\ufeff", "UTF-8"),
                encoded("UTF-16 with a mark", "\ufeff", "UTF-16LE"),
                encoded("UTF-16 without a mark", "", "UTF-16BE"),
                encoded("Windows-1252", "Übersicht in €\n", "windows-1252"),
                text("CRLF", ",", text -> text.replace("\n", "\r\n")),
                text("CR", ",", text -> text.replace('\n', '\r')),
                text("semicolons", ";", text -> text),
                text("tabs", "\t", text -> text),
                text("sep=", "^", text -> "sep=^\n" + text),
                text("title rows", ";", text -> "Utilities, by size\nAs of;31.12.2025\n\n" + text),
                text("empty rows", ",", text -> text.replace("\n", "\n,,,\n\n")),
                text("empty columns", ",", text -> text.replaceAll("(?m)^(.+)$", ",$1,,")),
                header("padded headers", name -> "  " + name.toUpperCase(Locale.ROOT) + "\u00a0"),
                header("line breaks in headers", name -> name.replace(' ', '\n')),
                numbers("decimal commas", ";", number -> number.replace('.', ',')),
                numbers("commas for thousands", ",", number -> grouped(number, ",", ".")),
                numbers("points for thousands", ";", number -> grouped(number, ".", ",")),
                numbers("spaces for thousands", ";", number -> grouped(number, "\u202f", ",")),
                numbers("apostrophes for thousands", ";", number -> grouped(number, "’", ".")),
                numbers("brackets", ",", number -> number.replaceAll("-(.*)", "($1)")),
                numbers("Unicode minus", ",", number -> number.replace('-', '−')),
                cells(
                    "currency signs",
                    "utilities",
                    ",",
                    (header, cell) ->
                        header.equals("Revenue") && !cell.isEmpty() ? "€ " + cell : cell),
                cells(
                    "percent signs",
                    "utilities",
                    ",",
                    (header, cell) ->
                        header.contains("olatility") && !cell.isEmpty()
                            ? new BigDecimal(cell).movePointRight(2).toPlainString() + "%"
                            : cell),
                cells(
                    "flags",
                    "utilities",
                    ",",
                    (header, cell) -> cell.replaceAll("^yes$", "TRUE").replaceAll("^no$", "0")),
                cells(
                    "categories and parents",
                    "utilities",
                    ",",
                    (header, cell) ->
                        header.equals("Company")
                            ? cell
                            : " " + cell.toUpperCase(Locale.ROOT) + " "),
                rows(
                    "newest first",
                    "listed-firms",
                    ",",
                    rows ->
                        rows.size() < 200
                            ? rows
                            : IntStream.range(0, rows.size())
                                .mapToObj(i -> rows.get(i == 0 ? 0 : rows.size() - i))
                                .toList())),
            Stream.of("NA", "n/a", "#N/A", "null", "-", "?")
                .map(
                    word ->
                        cells(
                            word,
                            "utilities",
                            ",",
                            (header, cell) -> cell.isEmpty() ? word : cell)),
            Stream.of("dd.MM.yyyy", "M/d/yyyy", "d MMM yyyy", "yyyy-MM-dd'T23:30:00-05:00'")
                .map(RewrittenExamplesTest::dates))
        .flatMap(forms -> forms);
  }

  // Titles and empty rows move the lines that messages name.
  private String results() {
    project.run();
    return project.read("out/results.csv").replaceAll("line \\d+", "line");
  }

  @ParameterizedTest
  @MethodSource("forms")
  void givesTheSameResults(Form form) throws IOException {
    project.example(form.example);
    String expected = EXPECTED.computeIfAbsent(form.example, name -> results());
    boolean changed = false;
    try (DirectoryStream<Path> files = Files.newDirectoryStream(project.folder(), "*.csv")) {
      for (Path file : files) {
        Rows table = Rows.of(file);
        byte[] bytes =
            form.writer.apply(
                Stream.concat(Stream.of(table.header()), table.cells().stream()).toList());
        changed |= !Arrays.equals(bytes, Files.readAllBytes(file));
        Files.write(file, bytes);
      }
    }
    assertThat(changed).isTrue();
    assertThat(results()).isEqualTo(expected);
  }
}
