package org.obligor.tables.internal.database;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.obligor.engine.internal.data.Selection;
import org.obligor.tables.internal.Cell;
import org.obligor.tables.internal.Limits;
import org.obligor.tables.internal.Moments;
import org.obligor.tables.internal.RecordDigest;
import org.obligor.tables.internal.RecordSink;
import org.obligor.tables.internal.RecordSource;

/**
 * The rows of one SELECT, in a transaction that is read-only and rolled back. Lines are rows, from
 * 1.
 */
public record Query(Database database, String sql) implements RecordSource {
  private static final int FETCHED_ROWS = 10_000;

  @Override
  public Path file() {
    return Path.of(database.label());
  }

  @Override
  public Read read(RecordSink sink) {
    Selection.faultOfQuery(sql)
        .ifPresent(
            fault -> {
              throw database.refusal(fault);
            });
    try (Connection connection = database.connect()) {
      connection.setAutoCommit(false);
      try (Statement statement = connection.createStatement()) {
        restrict(connection, statement);
        statement.setFetchSize(FETCHED_ROWS);
        try (ResultSet rows = statement.executeQuery(sql.strip().replaceFirst(";$", ""))) {
          return pass(rows, sink);
        }
      } finally {
        rollBack(connection);
      }
    } catch (SQLException e) {
      boolean lost = Objects.requireNonNullElse(e.getSQLState(), "").startsWith("08");
      throw database.refusal(
          lost
              ? "The connection was lost before the last row came. Try again."
              : "The query failed: " + database.censored(String.valueOf(e.getMessage())) + ".");
    }
  }

  private void restrict(Connection connection, Statement statement) throws SQLException {
    if (database.isPostgresql()) {
      statement.execute("set transaction read only");
      // The driver would take this machine's zone, and results would differ between machines.
      statement.execute("set local time zone 'UTC'");
      return;
    }
    try {
      connection.setReadOnly(true);
    } catch (SQLException e) {
      // Embedded databases take this only in their address. The rollback remains.
    }
  }

  private static void rollBack(Connection connection) {
    try {
      connection.rollback();
    } catch (SQLException e) {
      // Without a connection nothing is committed either, and the first fault says more.
    }
  }

  private Read pass(ResultSet rows, RecordSink sink) throws SQLException {
    ResultSetMetaData about = rows.getMetaData();
    Moments moments = new Moments();
    Moments unwanted = new Moments();
    List<String> names = new ArrayList<>();
    for (int i = 1; i <= about.getColumnCount(); i++) {
      names.add(about.getColumnLabel(i));
    }
    sink.header(names, 0);
    RecordDigest digest = new RecordDigest(names);
    List<SqlColumn> columns = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      columns.add(SqlColumn.of(about, i + 1, sink.wants(i) ? moments : unwanted));
    }
    for (int line = 1; rows.next(); line++) {
      List<Cell> cells = new ArrayList<>(columns.size());
      for (SqlColumn column : columns) {
        cells.add(column.read(rows));
      }
      digest.add(cells);
      sink.record(cells, Limits.line(file(), line));
    }
    return new Read(digest.finish(), moments.notes(file()));
  }
}
