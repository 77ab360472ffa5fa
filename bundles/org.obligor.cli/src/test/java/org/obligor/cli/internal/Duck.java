package org.obligor.cli.internal;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** DuckDB, as another program that reads and writes Parquet. */
final class Duck {
  private Duck() {}

  /**
   * The rows of the last statement, if it has any. Files are relative to the project, as
   * 'DIR/name'.
   */
  static List<List<Object>> run(Project project, String sql) {
    List<List<Object>> rows = new ArrayList<>();
    try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = connection.createStatement()) {
      statement.execute("set autoinstall_known_extensions = false");
      if (statement.execute(sql.replace("'DIR/", "'" + project.folder() + "/"))) {
        for (ResultSet result = statement.getResultSet(); result.next(); ) {
          rows.add(new ArrayList<>());
          for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
            rows.get(rows.size() - 1).add(result.getObject(i));
          }
        }
      }
      return rows;
    } catch (SQLException e) {
      throw new AssertionError(e);
    }
  }
}
