package org.obligor.tables.internal.database;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.UUID;
import org.obligor.tables.internal.Cell;
import org.obligor.tables.internal.Moments;

/**
 * Reads one column of a result as cells, in no way that depends on this machine's zone or locale.
 */
record SqlColumn(int position, String name, int type, Moments moments) {
  static SqlColumn of(ResultSetMetaData about, int position, Moments moments) throws SQLException {
    // PostgreSQL's driver gives these the codes of other types. Its money is spelt in the server's
    // locale.
    int type =
        switch (String.valueOf(about.getColumnTypeName(position))) {
          case "timestamptz" -> Types.TIMESTAMP_WITH_TIMEZONE;
          case "money" ->
              about.getColumnType(position) == Types.DOUBLE ? Types.VARCHAR : Types.DECIMAL;
          default -> about.getColumnType(position);
        };
    return new SqlColumn(position, about.getColumnLabel(position), type, moments);
  }

  Cell read(ResultSet row) throws SQLException {
    Object value =
        switch (type) {
          case Types.DATE -> row.getObject(position, LocalDate.class);
          case Types.TIMESTAMP -> row.getObject(position, LocalDateTime.class);
          case Types.TIMESTAMP_WITH_TIMEZONE -> row.getObject(position, OffsetDateTime.class);
          case Types.CHAR,
              Types.VARCHAR,
              Types.NCHAR,
              Types.NVARCHAR,
              Types.LONGVARCHAR,
              Types.LONGNVARCHAR,
              Types.CLOB,
              Types.NCLOB ->
              row.getString(position);
          default -> row.getObject(position);
        };
    if (value == null) {
      return Cell.EMPTY;
    } else if (value instanceof String || value instanceof UUID) {
      return new Cell.Text(value.toString());
    } else if (value instanceof Boolean flag) {
      return new Cell.Truth(flag);
    } else if (value instanceof Number number) {
      return Cell.of(number);
    } else if (value instanceof LocalDate date) {
      return day(date);
    } else if (value instanceof LocalDateTime time) {
      return day(time.toLocalDate());
    } else if (value instanceof OffsetDateTime moment) {
      return Math.abs(moment.getYear()) > 9999
          ? day(moment.toLocalDate())
          : moments.day(moment.toInstant(), name);
    }
    return new Cell.Fault("of a type that is no number, text, flag or date; cast it in the query");
  }

  private static Cell day(LocalDate date) {
    return Math.abs(date.getYear()) > 9999 ? new Cell.Fault("infinity") : new Cell.Day(date);
  }
}
