package org.obligor.engine.internal.data;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.ColumnBuilder;

/**
 * The rows of a portfolio or table, in the order of their files.
 *
 * @param faults rows that cannot be used at all
 * @param warnings rows with implausible values
 */
public record Table(
    int size,
    Map<String, Column> columns,
    Places places,
    Map<Integer, Cause> faults,
    Map<Integer, String> warnings) {
  /** Where rows came from. */
  public interface Places {
    /** The file's name, without its folder. */
    String file(int row);

    int line(int row);

    /** Among all rows of the table, from 1; not the row's index if this is a batch. */
    default int number(int row) {
      return row + 1;
    }

    /** "prices.csv line 7". */
    default String of(int row) {
      return file(row) + " line " + line(row);
    }
  }

  public Column column(String name) {
    return requireNonNull(columns.get(name), name);
  }

  public List<Column> columns(List<Field> fields) {
    return fields.stream().map(field -> column(field.name())).toList();
  }

  /** As a batch that follows so many rows. */
  public Table after(int rows) {
    return new Table(size, columns, new Following(places, rows), faults, warnings);
  }

  private record Following(Places places, int before) implements Places {
    @Override
    public String file(int row) {
      return places.file(row);
    }

    @Override
    public int line(int row) {
      return places.line(row);
    }

    @Override
    public int number(int row) {
      return before + row + 1;
    }
  }

  /** One row in which nothing is given. */
  public static Table blankRow(Schema schema, String file, int line) {
    Map<String, Column> columns = new HashMap<>();
    for (Field field : schema.fields()) {
      columns.put(
          field.name(),
          ColumnBuilder.gaps(field.kind(), 1, Cause.missing(field.name() + " is not given")));
    }
    return new Table(1, columns, new OnePlace(file, line), Map.of(), Map.of());
  }

  private record OnePlace(String name, int number) implements Places {
    @Override
    public String file(int row) {
      return name;
    }

    @Override
    public int line(int row) {
      return number;
    }
  }
}
