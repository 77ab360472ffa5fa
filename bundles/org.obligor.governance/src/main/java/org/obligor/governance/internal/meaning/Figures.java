package org.obligor.governance.internal.meaning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.data.Schema;
import org.obligor.engine.internal.data.Table;
import org.obligor.engine.internal.run.Fit;
import org.obligor.engine.internal.run.FittedStep;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.Parameters;
import org.obligor.language.internal.syntax.Literals;
import org.obligor.tables.internal.InputFile;

/** Turns the figures that a model keeps outside its text into clauses. */
final class Figures {
  private static final int DIGITS = 6;
  private static final int MOST_NUMBERS = 24;

  private Figures() {}

  /**
   * The declared columns as they are read, so the file's separators and line ends leave no trace.
   */
  static Clause table(Schema schema, Table table) {
    List<Column> identity = table.columns(schema.identity());
    List<Clause> rows = new ArrayList<>();
    for (int i = 0; i < table.size(); i++) {
      int row = i;
      List<Clause> cells =
          schema.fields().stream()
              .map(field -> Clause.of(field.name(), cell(table.column(field.name()), row)))
              .toList();
      String name =
          identity.isEmpty()
              ? String.valueOf(row + 1)
              : identity.stream()
                  .map(column -> cell(column, row))
                  .collect(Collectors.joining(", "));
      rows.add(
          Clause.of("row " + name, table.faults().containsKey(row) ? "unusable" : "")
              .with(cells)
              .shownAs(cells.stream().map(Clause::value).collect(Collectors.joining(", "))));
    }
    return Clause.of("table " + schema.name(), rows).shownAs(Words.count(rows.size(), "row"));
  }

  private static String cell(Column column, int row) {
    Cause cause = column.cause(row);
    if (cause != null) {
      return cause.isInvalid() ? "invalid" : "missing";
    }
    // Git rewrites the line ends inside a quoted cell too.
    return column.kind() == Kind.TEXT
        ? Literals.quote(column.spell(row).replaceAll("\r\n?", "\n"))
        : column.spell(row);
  }

  /** What was learned, from which files and under which settings. Empty if there is no step. */
  static List<Clause> fit(Fit fit, List<InputFile> sample, Map<String, String> settings) {
    List<Clause> parts = new ArrayList<>(fit.steps().stream().map(Figures::step).toList());
    if (!parts.isEmpty()) {
      sample.forEach(
          input ->
              parts.add(
                  Clause.of(
                          "sample " + Literals.quote(input.table()),
                          Literals.quote(input.sha256()) + " " + input.rows())
                      .labelled("sample of " + input.table())
                      .shownAs(
                          input.file().getFileName() + ", " + Words.count(input.rows(), "row"))));
      settings.forEach(
          (name, value) ->
              parts.add(
                  Clause.of("set " + Literals.quote(name), Literals.quote(value))
                      .labelled("--set " + name)
                      .shownAs(value)));
    }
    return parts;
  }

  private static Clause step(FittedStep step) {
    Parameters learned = step.parameters();
    List<Clause> parts = new ArrayList<>();
    learned.names().forEach(name -> parts.add(parameter(name, learned.value(name))));
    parts.add(Clause.of("rows", String.valueOf(step.rows())));
    if (step.failure() != null) {
      parts.add(Clause.of("failure", Literals.quote(step.failure())));
    }
    String call =
        step.label().replaceFirst(", line \\d+$", "").replaceFirst("^(\\w+\\([\\w.]+), .*", "$1)");
    return Clause.of("step " + Literals.quote(step.fingerprint()), parts)
        .labelled((step.segment().isEmpty() ? "" : step.segment() + ": ") + call);
  }

  private static Clause parameter(String name, Object value) {
    Stream<String> items;
    String shown;
    if (value instanceof double[] numbers) {
      items = Arrays.stream(numbers).mapToObj(Formulas::number);
      shown =
          numbers.length == 0 || numbers.length > MOST_NUMBERS
              ? Words.count(numbers.length, "number")
              : Arrays.stream(numbers)
                  .mapToObj(number -> Numbers.rounded(number, DIGITS))
                  .collect(Collectors.joining(", ", "[", "]"));
    } else if (value instanceof String[] texts) {
      items = Arrays.stream(texts).map(Literals::quote);
      shown = Words.oneLine(String.join(", ", texts));
    } else if (value instanceof Double number) {
      items = Stream.of(Formulas.number(number));
      shown = Numbers.rounded(number, DIGITS);
    } else {
      items = Stream.of(Literals.quote(value.toString()));
      shown = Words.quoted(value.toString());
    }
    return Clause.of("parameter " + Literals.quote(name), items.collect(Collectors.joining(", ")))
        .labelled(name)
        .shownAs(shown);
  }
}
