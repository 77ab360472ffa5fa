package org.obligor.spark.internal;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.broadcast.Broadcast;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.data.Dataset;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.data.Schema;
import org.obligor.engine.internal.data.Table;
import org.obligor.engine.internal.plan.Join;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.plan.Reach;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.engine.internal.run.ResultColumn;
import org.obligor.engine.internal.text.Words;
import org.obligor.workflow.internal.FrozenModel;
import scala.Tuple2;

/**
 * Applies a model on a cluster. All rows of an obligor go to one lot; joins bring each lot its
 * parents and its rows of the related tables; and the engine runs on the lot as on any portfolio.
 */
final class Scorer {
  private static final int MOST_SHARED_ROWS = 2_000_000;

  /** A table that every lot gets whole. */
  private record Shared(Layout layout, Broadcast<byte[]> rows) implements Serializable {}

  private final Cluster cluster;
  private final FrozenModel frozen;
  private final Plan plan;
  private final SharedModel model;
  private final Map<String, Surveyed> tables = new LinkedHashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Results results;

  /**
   * Reads and checks all data. The rows are scored when the results are used.
   *
   * @throws DataException if the data cannot be used at all
   */
  Scorer(
      Cluster cluster,
      Recipe recipe,
      FrozenModel frozen,
      Function<Schema, ? extends Input> inputs) {
    this.cluster = cluster;
    this.frozen = frozen;
    plan = frozen.model().plan();
    Reach reach = reach(frozen);
    model = SharedModel.of(cluster.spark(), recipe, frozen);
    for (Schema schema : plan.schemas()) {
      Input input = inputs.apply(schema);
      Surveyed table =
          new Surveyed(model, SharedModel.table(frozen, schema.name(), input.file()), input);
      tables.put(schema.name(), table);
      notes.addAll(table.notes());
    }
    results = score(portfolio(reach));
    notes.addAll(frozen.notes());
  }

  /**
   * @throws DataException if joins cannot find the rows that the model reads
   */
  static Reach reach(FrozenModel frozen) {
    return Reach.of(frozen.model().plan())
        .orElseThrow(
            () ->
                new DataException(
                    frozen.model().file().toString(),
                    "On Spark, a parent must be a column of the portfolio as it is read, and no"
                        + " value may draw on all rows."));
  }

  private Surveyed table(Schema schema) {
    return requireNonNull(tables.get(schema.name()));
  }

  int rows(Schema schema) {
    return table(schema).size();
  }

  /** Sentences on the data and the fit. */
  List<String> notes() {
    return List.copyOf(notes);
  }

  Results results() {
    return results;
  }

  private Lots portfolio(Reach reach) {
    Surveyed portfolio = table(plan.portfolio());
    List<String> keys =
        plan.portfolio().withRole(Field.Role.KEY).stream().map(Field::name).toList();
    long rows =
        portfolio.size()
            + plan.tables().stream()
                .filter(join -> !plainColumns(join).isEmpty())
                .mapToLong(join -> rows(join.table()))
                .sum();
    int count =
        Math.min(
            portfolio.size(),
            Math.max(cluster.spark().defaultParallelism(), cluster.lotsFor(rows)));
    Lots lots =
        portfolio.into(
            new Sorting(keys.isEmpty() && reach.isNone() ? null : new Key(keys, true), count));
    notes.addAll(Inspection.ofPortfolio(model, portfolio, lots));
    return reach.relations().isEmpty()
        ? lots
        : lots.withAncestors(
            reach.relations().stream().map(field -> new Key(List.of(field.name()), true)).toList());
  }

  /**
   * The joined columns whose values stand in the portfolio, and so are the same in any scenario.
   */
  private static Map<String, String> plainColumns(Join join) {
    Map<String, String> columns = new LinkedHashMap<>();
    for (int i = 0; i < join.columns().size(); i++) {
      if (Named.unwrap(join.values().get(i))
          instanceof org.obligor.engine.internal.plan.Input cell) {
        columns.put(join.columns().get(i), cell.field().name());
      }
    }
    return columns;
  }

  private Results score(Lots portfolio) {
    Map<String, Shared> shared = new HashMap<>();
    Map<String, Layout> joined = new HashMap<>();
    JavaPairRDD<Integer, Tuple2<String, byte[]>> related =
        JavaPairRDD.fromJavaRDD(cluster.spark().emptyRDD());
    for (Join join : plan.tables()) {
      String name = join.table().name();
      Surveyed table = table(join.table());
      Map<String, String> by = plainColumns(join);
      Lots lots =
          table.into(
              by.isEmpty()
                  ? asOne(table)
                  : new Sorting(
                      new Key(List.copyOf(by.keySet()), false), cluster.lotsFor(table.size())));
      notes.addAll(Inspection.ofTable(model, table.table(), List.copyOf(join.columns()), lots));
      if (by.isEmpty()) {
        shared.put(
            name,
            new Shared(
                lots.layout(),
                cluster.spark().broadcast(Packer.join(lots.packed().values().collect()))));
      } else {
        joined.put(name, lots.layout());
        related =
            related.union(
                portfolio
                    .join(lots, new Key(List.copyOf(by.values()), false))
                    .mapValues(rows -> new Tuple2<>(name, rows)));
      }
    }
    Task task =
        new Task(model, portfolio.layout(), portfolio.sorting(), joined, shared, cluster.lotRows());
    JavaPairRDD<Integer, byte[]> scored =
        portfolio
            .packed()
            .cogroup(related, portfolio.sorting().partitioner())
            .flatMapToPair(lot -> task.score(lot._1(), Packer.join(lot._2()._1()), lot._2()._2()))
            .setName("Scoring");
    return Results.gather(frozen.blank(), scored, cluster.lotsFor(rows(plan.portfolio())));
  }

  private static Sorting asOne(Surveyed table) {
    if (table.size() > MOST_SHARED_ROWS) {
      throw new DataException(
          table.table().file(),
          "The table %s is joined by no column of the portfolio, so every task needs all of it, and it may have at most %s. Join it by such a column."
              .formatted(table.table().schema().name(), Words.count(MOST_SHARED_ROWS, "row")));
    }
    return new Sorting(null, 1);
  }

  private record Task(
      SharedModel model,
      Layout layout,
      Sorting sorting,
      Map<String, Layout> joined,
      Map<String, Shared> shared,
      int rowsInPart)
      implements Serializable {
    /** The results of the lot's own rows, by the part of the portfolio that they are in. */
    Iterator<Tuple2<Integer, byte[]>> score(
        int lot, byte[] packed, Iterable<Tuple2<String, byte[]>> related) {
      Rows rows = new Rows(layout, packed);
      Dataset data = new Dataset(rows.table(), tables(related));
      FrozenModel frozen = model.get();
      TaskContext context = TaskContext.get();
      Monitor monitor =
          new Monitor() {
            @Override
            public boolean isCancelled() {
              return context.isInterrupted();
            }
          };
      List<Column> columns =
          DeepStack.call(() -> frozen.on(data, monitor)).columns().stream()
              .map(ResultColumn::cells)
              .toList();
      Map<Integer, Packer> parts = new HashMap<>();
      rows.all()
          .filter(row -> sorting.lotOf(rows.table(), row, rows.number(row)) == lot)
          .forEach(
              row ->
                  parts
                      .computeIfAbsent((rows.number(row) - 1) / rowsInPart, part -> new Packer())
                      .addResult(columns, row, rows.number(row)));
      return Lots.dealt(parts);
    }

    private Map<String, Table> tables(Iterable<Tuple2<String, byte[]>> related) {
      Map<String, List<byte[]>> answers = new HashMap<>();
      related.forEach(
          answer ->
              answers.computeIfAbsent(answer._1(), name -> new ArrayList<>()).add(answer._2()));
      Map<String, Table> tables = new HashMap<>();
      joined.forEach(
          (name, columns) ->
              tables.put(
                  name,
                  new Rows(columns, Packer.join(answers.getOrDefault(name, List.of()))).table()));
      shared.forEach(
          (name, whole) ->
              tables.put(name, new Rows(whole.layout(), whole.rows().value()).table()));
      return tables;
    }
  }
}
