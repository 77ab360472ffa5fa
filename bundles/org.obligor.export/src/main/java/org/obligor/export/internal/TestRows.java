package org.obligor.export.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.data.Schema;
import org.obligor.engine.internal.run.ResultColumn;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.internal.text.Spelling;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Kind;
import org.obligor.tables.internal.PortfolioCells;
import org.obligor.workflow.internal.Scoring;

/** Made-up rows in the portfolio's own format, with what the engine gives for them. */
final class TestRows {
  static final String FILE = "test-rows.csv";

  private final List<Reading> readings;
  private final List<String> header = new ArrayList<>();
  private final List<List<String>> rows = new ArrayList<>();
  private final Coverage coverage;

  TestRows(Program program, Scoring scoring, Map<Field, String> headers) {
    readings = program.readings();
    Schema portfolio = scoring.run().plan().portfolio();
    Population population = new Population(program, scoring.run());
    EdgeCases edges =
        new EdgeCases(program, scoring.run().plan(), population, scoring.request().monitor());
    coverage = edges.coverage();
    List<TestCase> cases = new ArrayList<>(CellCases.of(program, population));
    cases.addAll(edges.cases().stream().distinct().toList());
    portfolio.fields().stream()
        .map(field -> headers.getOrDefault(field, field.header()))
        .distinct()
        .forEach(header::add);
    Optional<Integer> counter = counter(program, population);
    for (TestCase each : cases) {
      rows.add(row(each, counter));
    }
    Run run = scoring.on(PortfolioCells.table(portfolio, FILE, header, rows));
    addColumn("expected_segment", row -> run.column(ResultColumn.Role.SEGMENT).spell(row));
    addColumn("expected_pd", row -> run.column(ResultColumn.Role.PD).spell(row));
    addColumn("expected_grade", row -> run.column(ResultColumn.Role.GRADE).spell(row));
    addColumn("expected_status", row -> run.column(run.plan().pd()).has(row) ? "ok" : "failed");
    addColumn("test_purpose", row -> cases.get(row).purpose());
  }

  private void addColumn(String name, IntFunction<String> cells) {
    String skeleton = Spelling.skeleton(name);
    if (header.stream().map(Spelling::skeleton).anyMatch(skeleton::equals)) {
      addColumn("engine_" + name, cells);
      return;
    }
    header.add(name);
    IntStream.range(0, rows.size()).forEach(row -> rows.get(row).add(cells.apply(row)));
  }

  /** The key or period that numbers the rows: if possible, one on which no result depends. */
  private Optional<Integer> counter(Program program, Population population) {
    return IntStream.range(0, readings.size())
        .filter(column -> readings.get(column).field().identifies())
        .filter(column -> readings.get(column).field().categories().isEmpty())
        .filter(
            column ->
                readings.get(column).field().kind() == Kind.TEXT
                    || !isComputedWith(program, readings.get(column)))
        .filter(column -> readings.get(column).field().kind() != Kind.FLAG)
        .boxed()
        .min(Comparator.comparing(column -> population.listed(column).size()));
  }

  private static boolean isComputedWith(Program program, Reading reading) {
    Term value = reading.value().term();
    return Term.upstream(program.outputs()).stream()
        .anyMatch(term -> term.op != Op.PRESENT && term.operands.contains(value));
  }

  private List<String> row(TestCase each, Optional<Integer> counter) {
    Map<String, String> cells = new HashMap<>();
    for (int column = 0; column < readings.size(); column++) {
      Field field = readings.get(column).field();
      Object value = each.obligor().get(column);
      if (counter.equals(Optional.of(column))) {
        int number = rows.size() + 1;
        value = field.kind() == Kind.TEXT ? "test " + number : (Object) (double) number;
      }
      String spelt = each.spelt().get(column);
      if (spelt != null) {
        cells.put(readings.get(column).header(), spelt);
      } else {
        cells.putIfAbsent(readings.get(column).header(), cell(field, value));
      }
    }
    return new ArrayList<>(header.stream().map(name -> cells.getOrDefault(name, "")).toList());
  }

  /** The cell that is read as this value. */
  static String cell(Field field, Object value) {
    if (!(value instanceof Double number)) {
      return (String) value;
    }
    if (field.kind() == Kind.FLAG) {
      return String.valueOf(number != 0);
    }
    if (field.kind() == Kind.DATE) {
      return LocalDate.ofEpochDay(number.longValue()).toString();
    }
    if (number.isInfinite()) {
      return number > 0 ? "inf" : "-inf";
    }
    return new BigDecimal(Numbers.roundTrip(number))
        .movePointLeft(field.unit() == null ? 0 : field.unit().exponent())
        .stripTrailingZeros()
        .toPlainString()
        .replace('.', field.notation().decimalMark());
  }

  void writeTo(OutputStream out) throws IOException {
    PortfolioCells.write(header, rows, out);
  }

  /** Sentences on what the rows cover. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    notes.add(
        "%s cover every kind of cell and %s."
            .formatted(
                Words.count(rows.size(), "test row"), Words.count(coverage.reached(), "edge")));
    if (coverage.unreached() > 0) {
      notes.add(
          "No row was found for %s, which the model may be unable to reach."
              .formatted(Words.count(coverage.unreached(), "more edge")));
    }
    if (coverage.skipped() > 0) {
      notes.add(
          "Of each long table, %s evenly spaced knots are tested, which leaves out %s."
              .formatted(Numbers.count(EdgeCases.MOST_KNOTS), Numbers.count(coverage.skipped())));
    }
    return notes;
  }
}
