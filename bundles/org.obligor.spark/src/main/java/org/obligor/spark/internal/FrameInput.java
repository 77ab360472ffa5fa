package org.obligor.spark.internal;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.to_date;
import static org.apache.spark.sql.functions.unix_date;
import static org.apache.spark.sql.functions.unix_micros;
import static org.apache.spark.sql.functions.when;

import java.io.Serializable;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.storage.StorageLevel;
import org.obligor.tables.internal.Cell;
import org.obligor.tables.internal.Moments;
import org.obligor.tables.internal.PieceReader;
import org.obligor.tables.internal.RecordSink;
import org.obligor.tables.internal.SpreadTable;

/** A DataFrame, whose values mean what they do in Parquet. Its lines are its rows, from 1. */
final class FrameInput implements Input {
  private static final Cell UNKNOWN =
      new Cell.Fault("of a type that is no number, text, flag or date");

  /**
   * How a column is taken out of Spark. Dates and times leave as counts, which no time zone moves.
   */
  private enum Form {
    PLAIN,
    DAYS,
    MICROSECONDS,
    OTHER
  }

  private final String name;
  private final JavaRDD<Piece> pieces;

  FrameInput(Dataset<Row> frame, SpreadTable table) {
    name = table.file();
    List<String> header = List.of(frame.columns());
    PieceReader reader = table.surveyor();
    reader.header(header, 0);
    List<Integer> used = IntStream.range(0, header.size()).filter(reader::wants).boxed().toList();
    List<Form> forms = used.stream().map(i -> form(frame.schema().fields()[i].dataType())).toList();
    // By place, as names may repeat or hold dots.
    JavaRDD<Row> rows =
        frame
            .toDF(placeNames(header.size()))
            .select(
                IntStream.range(0, used.size())
                    .mapToObj(i -> taken(col("c" + used.get(i)), forms.get(i)))
                    .toArray(Column[]::new))
            .javaRDD();
    // Kept, since a query need not give its rows in the same order twice.
    JavaRDD<Object[]> kept =
        (rows.getNumPartitions() == 0 ? rows.repartition(1) : rows)
            .map(row -> IntStream.range(0, row.size()).mapToObj(row::get).toArray())
            .persist(StorageLevel.DISK_ONLY());
    Columns columns = new Columns(name, header, used, forms);
    pieces =
        kept.mapPartitions(values -> List.<Piece>of(sink -> columns.read(values, sink)).iterator());
  }

  static String[] placeNames(int count) {
    return IntStream.range(0, count).mapToObj(i -> "c" + i).toArray(String[]::new);
  }

  private static Form form(DataType type) {
    return switch (type.typeName().replaceFirst("[ (].*", "")) {
      case "string",
          "char",
          "varchar",
          "boolean",
          "byte",
          "short",
          "integer",
          "long",
          "float",
          "double",
          "decimal",
          "void" ->
          Form.PLAIN;
      case "date", "timestamp_ntz" -> Form.DAYS;
      case "timestamp" -> Form.MICROSECONDS;
      default -> Form.OTHER;
    };
  }

  private static Column taken(Column column, Form form) {
    return switch (form) {
      case PLAIN -> column;
      case DAYS -> unix_date(to_date(column));
      case MICROSECONDS -> unix_micros(column);
      case OTHER -> when(column.isNotNull(), true);
    };
  }

  @Override
  public String file() {
    return name;
  }

  @Override
  public JavaRDD<Piece> pieces() {
    return pieces;
  }

  private record Columns(String name, List<String> header, List<Integer> used, List<Form> forms)
      implements Serializable {
    Piece.Extent read(Iterator<Object[]> rows, RecordSink sink) {
      Moments moments = new Moments();
      sink.header(header, 0);
      for (int line = 1; rows.hasNext(); line++) {
        Object[] values = rows.next();
        Cell[] cells = new Cell[header.size()];
        Arrays.fill(cells, Cell.EMPTY);
        for (int i = 0; i < values.length; i++) {
          if (values[i] != null) {
            cells[used.get(i)] =
                switch (forms.get(i)) {
                  case PLAIN -> plain(values[i]);
                  case DAYS -> new Cell.Day(LocalDate.ofEpochDay((Integer) values[i]));
                  case MICROSECONDS ->
                      moments.day(
                          Instant.EPOCH.plus((Long) values[i], ChronoUnit.MICROS),
                          header.get(used.get(i)));
                  case OTHER -> UNKNOWN;
                };
          }
        }
        sink.record(Arrays.asList(cells), line);
      }
      return new Piece.Extent(0, moments.notes(Path.of(name)));
    }
  }

  private static Cell plain(Object value) {
    if (value instanceof String text) {
      return new Cell.Text(text);
    }
    return value instanceof Boolean flag ? new Cell.Truth(flag) : Cell.of((Number) value);
  }
}
