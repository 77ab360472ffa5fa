package org.obligor.spark.internal;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.date_from_unix_date;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.run.ResultColumn;
import org.obligor.engine.internal.text.Spelling;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Kind;
import org.obligor.workflow.internal.FrozenModel;
import org.obligor.workflow.internal.UsageException;

/** Scores from DataFrames to a DataFrame. */
public final class Frames {
  /** The results, which are computed when they are used, and sentences on the data and the fit. */
  public record Scored(Dataset<Row> rows, List<String> notes) {}

  private Frames() {}

  /** Tables that are not given are read from where the model says. */
  public static Scored score(
      Recipe recipe, FrozenModel frozen, Dataset<Row> portfolio, Map<String, Dataset<Row>> tables) {
    Plan plan = frozen.model().plan();
    List<String> names = plan.tables().stream().map(join -> join.table().name()).toList();
    for (String name : tables.keySet()) {
      if (!names.contains(name)) {
        throw new UsageException(
            "The model has no table '%s'. %s"
                .formatted(
                    Words.oneLine(name),
                    Spelling.didYouMean(
                        name,
                        names,
                        names.isEmpty() ? "It has none." : "It has " + Words.all(names) + ".")));
      }
    }
    SparkSession session = portfolio.sparkSession();
    Cluster cluster = Cluster.of(JavaSparkContext.fromSparkContext(session.sparkContext()));
    Scorer scorer =
        new Scorer(
            cluster,
            recipe,
            frozen,
            schema -> {
              Dataset<Row> given =
                  schema.equals(plan.portfolio()) ? portfolio : tables.get(schema.name());
              return given == null
                  ? FileInput.of(cluster, frozen.model(), schema, null)
                  : new FrameInput(given, SharedModel.table(frozen, schema.name(), schema.name()));
            });
    return new Scored(frame(session, scorer.results()), scorer.notes());
  }

  private static Dataset<Row> frame(SparkSession session, Results results) {
    Results.Shape shape = results.shape();
    List<Kind> kinds = shape.layout().kinds();
    String[] places = FrameInput.placeNames(kinds.size());
    StructType schema = new StructType();
    for (int i = 0; i < places.length; i++) {
      schema = schema.add(places[i], type(kinds.get(i)));
    }
    JavaRDD<Row> rows =
        results
            .parts()
            .values()
            .flatMap(
                part -> {
                  List<ResultColumn> columns = shape.unpack(part);
                  return IntStream.range(0, columns.get(0).cells().size())
                      .mapToObj(
                          row ->
                              RowFactory.create(
                                  columns.stream()
                                      .map(column -> value(column.cells(), row))
                                      .toArray()))
                      .iterator();
                });
    return session
        .createDataFrame(rows, schema)
        .select(
            IntStream.range(0, places.length)
                .mapToObj(
                    i ->
                        (kinds.get(i) == Kind.DATE
                                ? date_from_unix_date(col(places[i]))
                                : col(places[i]))
                            .as(shape.layout().names().get(i)))
                .toArray(org.apache.spark.sql.Column[]::new));
  }

  private static DataType type(Kind kind) {
    return switch (kind) {
      case NUMBER -> DataTypes.DoubleType;
      case TEXT -> DataTypes.StringType;
      case FLAG -> DataTypes.BooleanType;
      case DATE -> DataTypes.IntegerType;
    };
  }

  private static @Nullable Object value(Column column, int row) {
    if (!column.has(row)) {
      return null;
    }
    return switch (column.kind()) {
      case NUMBER -> Double.valueOf(column.numbers()[row]);
      case TEXT -> column.texts()[row];
      case FLAG -> Boolean.valueOf(column.numbers()[row] != 0);
      case DATE -> Integer.valueOf((int) column.numbers()[row]);
    };
  }
}
