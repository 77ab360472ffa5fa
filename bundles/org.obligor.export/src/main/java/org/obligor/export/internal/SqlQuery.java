package org.obligor.export.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.data.Schema;

/**
 * A program as one query over a table that is named like the portfolio. A column cannot use its
 * neighbours, so the query has stages, each of which adds columns to the one before.
 */
final class SqlQuery {
  // Without it, a planner may copy each expression into all its uses, stage after stage.
  private static final String FENCE = "\n  OFFSET 0 ROWS\n)";

  private final Program program;
  private final Schema portfolio;
  private final Layout layout;
  private final SqlExpressions expressions;
  private final List<String> parts = new ArrayList<>();
  private final List<String> results = new ArrayList<>();

  private SqlQuery(Program program, Schema portfolio) {
    this.program = program;
    this.portfolio = portfolio;
    layout = new Layout(program);
    expressions = new SqlExpressions(layout);
  }

  static String of(Program program, Schema portfolio, Heading heading) {
    return SqlText.comment(
            heading.title()
                + "\n\n"
                + (heading.description().isEmpty() ? "" : heading.description() + "\n\n")
                + String.join("\n", heading.provenance()))
        + "\n\n"
        + new SqlQuery(program, portfolio).query();
  }

  private String query() {
    NavigableMap<Integer, List<Term>> stages = stages();
    parts.add(firstStage(stages.getOrDefault(0, List.of())));
    stages.tailMap(1, true).forEach(this::addStage);
    for (int i = 0; i < Program.OUTPUTS.size(); i++) {
      results.add(
          expressions.use(program.outputs().get(i))
              + " AS "
              + SqlText.name(Program.OUTPUTS.get(i)));
    }
    return "WITH %s\nSELECT\n  %s\nFROM stage_%s\n"
        .formatted(
            String.join(",\n", parts),
            String.join(",\n  ", results),
            stages.isEmpty() ? 0 : stages.lastKey());
  }

  /** The first stage reads the cells, and later ones see only what it makes of them. */
  private NavigableMap<Integer, List<Term>> stages() {
    Map<Term, Integer> ready = new HashMap<>();
    NavigableMap<Integer, List<Term>> stages = new TreeMap<>();
    for (Term term : Term.upstream(program.outputs())) {
      int stage =
          term.operands.stream().mapToInt(each -> ready.getOrDefault(each, 0)).max().orElse(0);
      if (layout.isNamed(term)) {
        stages.computeIfAbsent(stage, key -> new ArrayList<>()).add(term);
      }
      ready.put(term, layout.isNamed(term) ? stage + 1 : stage);
    }
    return stages;
  }

  private String firstStage(List<Term> terms) {
    List<String> columns = new ArrayList<>();
    if (portfolio.withRole(Field.Role.KEY).isEmpty()) {
      columns.add("ROW_NUMBER() OVER () AS row_key");
      results.add("row_key AS \"row\"");
    }
    for (Field field : portfolio.identity()) {
      String column = "key" + (results.size() + 1);
      program.readings().stream()
          .filter(reading -> reading.field().equals(field))
          .forEach(reading -> columns.add(SqlText.name(reading.header()) + " AS " + column));
      results.add(column + " AS " + SqlText.name(field.name()));
    }
    terms.forEach(term -> columns.add(column(term, expressions.define(term))));
    return stage(0, columns, SqlText.name(portfolio.name()));
  }

  private void addStage(int number, List<Term> terms) {
    String before = "stage_" + (number - 1);
    List<String> columns = new ArrayList<>(List.of(before + ".*"));
    StringBuilder source = new StringBuilder(before);
    for (Term term : terms) {
      if (SqlTable.suits(term)) {
        SqlTable table =
            new SqlTable(layout.name(term) + "_table", term, expressions.use(term.operand(0)));
        parts.add(table.definition());
        source.append("\n  ").append(table.join());
        columns.add(column(term, table.value()));
      } else {
        columns.add(column(term, expressions.define(term)));
      }
    }
    parts.add(stage(number, columns, source.toString()));
  }

  private String column(Term term, String definition) {
    String source = Layout.source(term);
    return (source.isEmpty() ? "" : SqlText.comment(source) + "\n    ")
        + definition
        + " AS "
        + layout.name(term);
  }

  private static String stage(int number, List<String> columns, String source) {
    return columns.stream()
        .collect(
            Collectors.joining(
                ",\n    ",
                "stage_" + number + " AS (\n  SELECT\n    ",
                "\n  FROM " + source + FENCE));
  }
}
