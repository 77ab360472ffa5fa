package org.obligor.export.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.duckdb.DuckDBAppender;
import org.duckdb.DuckDBConnection;
import org.jpmml.evaluator.Evaluator;
import org.jpmml.evaluator.EvaluatorUtil;
import org.jpmml.evaluator.InputField;
import org.jpmml.evaluator.LoadingModelEvaluatorBuilder;

/** Other people's programs, which score exported models. */
final class Scorers {
  static final List<String> OUTPUTS = List.of("segment", "pd", "grade", "status");

  private Scorers() {}

  /** JPMML, given each cell as text. */
  static Rows pmml(Path file, Rows rows) throws Exception {
    Evaluator evaluator;
    try (InputStream in = Files.newInputStream(file)) {
      evaluator = new LoadingModelEvaluatorBuilder().load(in).build();
    }
    evaluator.verify();
    List<List<String>> results = new ArrayList<>();
    for (List<String> row : rows.cells()) {
      Map<String, Object> arguments = new HashMap<>();
      for (InputField field : evaluator.getInputFields()) {
        arguments.put(field.getName(), row.get(rows.header().indexOf(field.getName())));
      }
      Map<String, ?> result = EvaluatorUtil.decodeAll(evaluator.evaluate(arguments));
      results.add(
          OUTPUTS.stream()
              .map(name -> arguments.containsKey(name) ? "model_" + name : name)
              .map(name -> Objects.toString(result.get(name), ""))
              .toList());
    }
    return new Rows(OUTPUTS, results);
  }

  /** DuckDB, on a table of texts. The first column must tell the rows apart. */
  static Rows sql(Path file, Rows rows) throws Exception {
    try (Connection database = database();
        Statement statement = database.createStatement()) {
      statement.execute(
          rows.header().stream()
              .map(name -> '"' + name.replace("\"", "\"\"") + "\" VARCHAR")
              .collect(Collectors.joining(", ", "CREATE TABLE firms (", ")")));
      try (DuckDBAppender appender = ((DuckDBConnection) database).createAppender("firms")) {
        for (List<String> row : rows.cells()) {
          appender.beginRow();
          for (String cell : row) {
            appender.append(cell);
          }
          appender.endRow();
        }
      }
      Map<String, List<String>> byKey = query(statement, file);
      assertThat(byKey).hasSameSizeAs(rows.cells());
      return new Rows(OUTPUTS, rows.cells().stream().map(row -> byKey.get(row.get(0))).toList());
    }
  }

  /** In memory, and without the extensions that it would fetch. */
  static Connection database() throws Exception {
    return DriverManager.getConnection(
        "jdbc:duckdb:;autoinstall_known_extensions=false;autoload_known_extensions=false");
  }

  /** The outputs, by the first column. */
  static Map<String, List<String>> query(Statement statement, Path file) throws Exception {
    Map<String, List<String>> byKey = new HashMap<>();
    try (ResultSet result = statement.executeQuery(Files.readString(file))) {
      while (result.next()) {
        List<String> cells = new ArrayList<>();
        for (String name : OUTPUTS) {
          cells.add(Objects.toString(result.getObject(name), ""));
        }
        assertThat(byKey.put(result.getString(1), cells)).isNull();
      }
    }
    return byKey;
  }
}
