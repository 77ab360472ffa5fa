package org.obligor.tables.internal;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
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
  private static final int MOST_NOTES_ON_OWN_FILES = 3;

  // Windows finds a device under these names, in any folder.
  private static final Pattern NO_NAME =
      Pattern.compile(
          "(?s)[. ]+|.*[/\\\\:{}\\p{Cc}].*"
              + (File.separatorChar == '\\' ? "|(?i:con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?" : ""));

  private final Function<Schema, Source> sources;
  private final Monitor monitor;
  private final int threads;
  private final Set<InputFile> files = new LinkedHashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Map<String, Set<String>> notesOnOwnFiles = new LinkedHashMap<>();

  public DatasetReader(Function<Schema, Source> sources, Monitor monitor) {
    this(sources, monitor, 1);
  }

  /** The number of threads changes no value and no message. */
  public DatasetReader(Function<Schema, Source> sources, Monitor monitor, int threads) {
    this.sources = sources;
    this.monitor = monitor;
    this.threads = threads;
  }

  /**
   * Optional columns may be absent from the portfolio's file.
   *
   * @throws DataException if a file cannot be used at all
   */
  public Dataset read(Plan plan, Set<Field> optional) {
    return withTables(plan, portfolio(plan.portfolio(), optional), new HashMap<>());
  }

  /**
   * Gives the portfolio in consecutive batches of so many rows, the last of what remains. Each
   * comes with the same related tables, but for those with one file per obligor, which hold its
   * own.
   *
   * <p>The portfolio is read through once before, so whatever stops {@link #read} stops this ahead
   * of the first batch, and {@link #files} has the portfolio's digest and size by then.
   *
   * @throws DataException if a file cannot be used at all
   */
  public void readInBatches(Plan plan, Set<Field> optional, int rows, Consumer<Dataset> batches) {
    Map<String, Table> shared = new HashMap<>();
    portfolioInBatches(
        plan.portfolio(), optional, rows, batch -> batches.accept(withTables(plan, batch, shared)));
  }

  private Dataset withTables(Plan plan, Table portfolio, Map<String, Table> shared) {
    Map<String, Table> tables = new HashMap<>();
    for (Join join : plan.tables()) {
      Schema schema = join.table();
      tables.put(
          schema.name(),
          schema.placeholders().isEmpty()
              ? shared.computeIfAbsent(schema.name(), name -> noted(schema, table(schema)))
              : noted(schema, perObligor(schema, portfolio)));
    }
    return new Dataset(portfolio, tables);
  }

  private Table noted(Schema schema, Table table) {
    List<Cause> faults = table.faults().values().stream().filter(Cause::isInvalid).toList();
    if (!faults.isEmpty()) {
      notes.add(
          "The table %s has %s; the first: %s."
              .formatted(
                  schema.name(), Words.count(faults.size(), "fault"), faults.get(0).message()));
    }
    FileNotes.onOrder(schema, table).ifPresent(notes::add);
    return table;
  }

  /** One table that is one file. */
  public Table table(Schema schema) {
    TableBuilder builder = new TableBuilder(schema, false, Set.of(), monitor, threads);
    notes.addAll(load(schema, Formats.open(sources.apply(schema)), builder).notes());
    return builder.build(Map.of());
  }

  /** Those read so far. */
  public List<InputFile> files() {
    return List.copyOf(files);
  }

  /** Sentences on what a user should know about the files. */
  public List<String> notes() {
    List<String> all = new ArrayList<>(notes);
    notesOnOwnFiles.forEach(
        (table, own) -> {
          own.stream().limit(MOST_NOTES_ON_OWN_FILES).forEach(all::add);
          if (own.size() > MOST_NOTES_ON_OWN_FILES) {
            all.add(
                "The files of the table %s gave rise to %s."
                    .formatted(
                        table, Words.count(own.size() - MOST_NOTES_ON_OWN_FILES, "more note")));
          }
        });
    return List.copyOf(all);
  }

  Table portfolio(Schema schema, Set<Field> optional) {
    TableBuilder builder = new TableBuilder(schema, true, optional, monitor, threads);
    RecordSource source = Formats.open(sources.apply(schema));
    loadPortfolio(schema, source, builder);
    Table table = builder.build(Map.of());
    DuplicateKeys keys = new DuplicateKeys(schema, source.file().toString());
    keys.add(table);
    keys.requireNone(examine -> examine.accept(table));
    TotalRow total = new TotalRow(schema);
    total.add(table);
    total.judge(source.file().toString()).ifPresent(notes::add);
    return table;
  }

  void portfolioInBatches(Schema schema, Set<Field> optional, int rows, Consumer<Table> batches) {
    if (rows < 1) {
      throw new IllegalArgumentException("a batch needs rows");
    }
    TableBuilder builder = new TableBuilder(schema, true, optional, monitor, threads);
    RecordSource source = Formats.open(sources.apply(schema));
    DuplicateKeys keys = new DuplicateKeys(schema, source.file().toString());
    TotalRow total = new TotalRow(schema);
    builder.deliver(
        rows,
        batch -> {
          keys.add(batch);
          total.add(batch);
        },
        () -> {
          keys.clear();
          total.clear();
        });
    String digest = loadPortfolio(schema, source, builder);
    Consumer<Consumer<Table>> again =
        consumer -> {
          builder.deliver(
              rows,
              consumer,
              () -> {
                throw builder.changed();
              });
          if (!builder.reload(source).sha256().equals(digest)) {
            throw builder.changed();
          }
        };
    keys.requireNone(again);
    total.judge(source.file().toString()).ifPresent(notes::add);
    again.accept(batches);
  }

  /** Gives the digest. */
  private String loadPortfolio(Schema schema, RecordSource source, TableBuilder builder) {
    RecordSource.Read read = load(schema, source, builder);
    if (builder.rowsOfFile() == 0) {
      throw new DataException(source.file().toString(), "The portfolio has a header, but no rows.");
    }
    notes.addAll(read.notes());
    return read.sha256();
  }

  private RecordSource.Read load(Schema schema, RecordSource source, TableBuilder builder) {
    monitor.working("Reading " + source.file().getFileName());
    RecordSource.Read read = builder.load(source);
    files.add(new InputFile(schema.name(), source.file(), read.sha256(), builder.rowsOfFile()));
    return read;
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
    TableBuilder builder = new TableBuilder(schema, false, Set.of(), monitor, threads);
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
      if (NO_NAME.matcher(value).matches()) {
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
        // A cell must not name the standard input.
        Source own = source.at(path.equals(Formats.STANDARD_INPUT) ? "./-" : path);
        notesOnOwnFiles
            .computeIfAbsent(schema.name(), name -> new LinkedHashSet<>())
            .addAll(load(schema, Formats.open(own), builder).notes());
      }
    } catch (DataException e) {
      builder.failFile(Cause.invalid(e.asClause()));
    }
  }
}
