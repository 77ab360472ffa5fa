package org.obligor.tables.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Cells;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.data.Dataset;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.data.Schema;
import org.obligor.engine.internal.data.Table;
import org.obligor.engine.internal.plan.Join;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.engine.internal.text.Words;

/** Reads the portfolio and the tables of a plan. */
public final class DatasetReader {
  private final Function<Schema, Source> sources;
  private final Monitor monitor;
  private final List<InputFile> files = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  public DatasetReader(Function<Schema, Source> sources, Monitor monitor) {
    this.sources = sources;
    this.monitor = monitor;
  }

  /**
   * Optional columns may be absent from the portfolio's file.
   *
   * @throws DataException if a file cannot be used at all
   */
  public Dataset read(Plan plan, Set<Field> optional) {
    Table portfolio = portfolio(plan.portfolio(), optional);
    Map<String, Table> tables = new HashMap<>();
    for (Join join : plan.tables()) {
      Schema schema = join.table();
      Table table = schema.placeholders().isEmpty() ? table(schema) : perObligor(schema, portfolio);
      List<Cause> faults = table.faults().values().stream().filter(Cause::isInvalid).toList();
      if (!faults.isEmpty()) {
        notes.add(
            "The table %s has %s; the first: %s."
                .formatted(
                    schema.name(), Words.count(faults.size(), "fault"), faults.get(0).message()));
      }
      tables.put(schema.name(), table);
    }
    return new Dataset(portfolio, tables);
  }

  /** One table that is one file. */
  public Table table(Schema schema) {
    return whole(schema, new TableBuilder(schema, false, Set.of(), monitor));
  }

  /** Those read so far. */
  public List<InputFile> files() {
    return List.copyOf(files);
  }

  /** Sentences on what a user should know about the files. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  private Table portfolio(Schema schema, Set<Field> optional) {
    Table table = whole(schema, new TableBuilder(schema, true, optional, monitor));
    String file = files.get(0).file().toString();
    if (table.size() == 0) {
      throw new DataException(file, "The portfolio has a header, but no rows.");
    }
    List<Column> identity = table.columns(schema.identity());
    Map<Object, Integer> seen = new HashMap<>();
    // Without a key, each row is its own obligor.
    boolean keyed = !schema.withRole(Field.Role.KEY).isEmpty();
    for (int row = 0; keyed && row < table.size(); row++) {
      Integer earlier =
          Cells.cause(identity, row) == null
              ? seen.putIfAbsent(Cells.identity(identity, row), row)
              : null;
      if (earlier != null) {
        throw new DataException(
            file,
            table.places().line(row),
            "The key %s is already on line %d. Remove one of the rows, or mark the column that tells them apart with 'key' or 'period'."
                .formatted(
                    identity.stream()
                        .map(column -> Cells.show(column, earlier))
                        .collect(Collectors.joining(", ")),
                    table.places().line(earlier)));
      }
    }
    return table;
  }

  private Table whole(Schema schema, TableBuilder builder) {
    Source source = sources.apply(schema);
    read(schema, Formats.open(source), builder);
    return builder.build(Map.of());
  }

  private void read(Schema schema, RecordSource source, TableBuilder builder) {
    Path file = source.file();
    monitor.working("Reading " + file.getFileName());
    int before = builder.size();
    builder.startFile(file);
    RecordSource.Read read = source.read(builder);
    files.add(new InputFile(schema.name(), file, read.sha256(), builder.size() - before));
    notes.addAll(read.notes());
  }

  private Table perObligor(Schema schema, Table portfolio) {
    Source source = sources.apply(schema);
    Path folder =
        source
            .resolve(source.path().substring(0, source.path().indexOf('{')) + "x")
            .toAbsolutePath()
            .getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw new DataException(
          String.valueOf(folder),
          "There is no such folder for the files of the table " + schema.name() + ".");
    }
    List<Column> named = schema.placeholders().stream().map(portfolio::column).toList();
    TableBuilder builder = new TableBuilder(schema, false, Set.of(), monitor);
    IntStream.Builder owners = IntStream.builder();
    Set<Object> seen = new HashSet<>();
    for (int row = 0; row < portfolio.size(); row++) {
      if (Cells.cause(named, row) == null && seen.add(Cells.identity(named, row))) {
        int before = builder.size();
        readOwn(schema, source, portfolio, row, builder);
        for (int added = before; added < builder.size(); added++) {
          owners.add(row);
        }
      }
    }
    int[] rows = owners.build().toArray();
    return builder.build(
        schema.placeholders().stream()
            .collect(
                Collectors.toMap(Schema::fileColumn, name -> portfolio.column(name).gather(rows))));
  }

  // A fault in one obligor's file fails that obligor alone.
  private void readOwn(
      Schema schema, Source source, Table portfolio, int row, TableBuilder builder) {
    builder.startFile(Path.of(schema.name()));
    String path = source.path();
    for (String name : schema.placeholders()) {
      String value = portfolio.column(name).spell(row);
      if (value.matches("(?s)\\.+|.*[/\\\\:{}\\p{Cc}].*")) {
        builder.failFile(
            Cause.invalid(
                name + " is " + Words.quoted(value) + ", which cannot stand in a file's name"));
        return;
      }
      path = path.replace("{" + name + "}", value);
    }
    try {
      Path file = source.resolve(path);
      if (Files.notExists(file)) {
        builder.failFile(
            new Cause(
                Cause.Nature.NO_ROWS,
                "there is no file "
                    + path.substring(
                        source
                                .path()
                                .replace('\\', '/')
                                .lastIndexOf('/', source.path().indexOf('{'))
                            + 1)
                    + " for the table "
                    + schema.name()));
      } else {
        read(schema, Formats.open(source.at(path)), builder);
      }
    } catch (DataException e) {
      builder.failFile(Cause.invalid(e.asClause()));
    }
  }
}
