package org.obligor.engine.internal.plan;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.ColumnBuilder;
import org.obligor.engine.internal.column.NumberColumn;
import org.obligor.engine.internal.column.SeriesColumn;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.data.Schema;
import org.obligor.engine.method.Kind;

/**
 * A column of a related table for each obligor. Without a column, a flag says whether the obligor
 * has rows there, and a number how many.
 */
public final class TableValue extends Node {
  private final Join join;
  private final @Nullable Field field;

  public TableValue(Join join, @Nullable Field field, Type type, Origin origin) {
    super(
        type.asSeries(field != null && !join.isSingle()),
        origin,
        join.inputs(),
        highest(Level.ROW, join.inputs()));
    this.join = join;
    this.field = field;
  }

  public Join join() {
    return join;
  }

  public Optional<Field> field() {
    return Optional.ofNullable(field);
  }

  @Override
  public Column compute(Frame frame) {
    JoinedRows rows = frame.joined(join);
    if (field == null) {
      SeriesColumn any = rows.series(join.table().fields().get(0).name());
      return type().kind() == Kind.FLAG ? Logic.present(any) : lengths(any);
    }
    SeriesColumn series = rows.series(field.name());
    if (type().series()) {
      return series;
    }
    ColumnBuilder out = new ColumnBuilder(field.kind(), frame.size());
    for (int row = 0; row < frame.size(); row++) {
      out.copy(
          row,
          series.has(row) ? series.elements() : series,
          series.has(row) ? series.start(row) : row);
    }
    return out.build();
  }

  private static Column lengths(SeriesColumn series) {
    double[] counts = new double[series.size()];
    Arrays.setAll(
        counts,
        row -> {
          Cause cause = series.cause(row);
          return cause == null || cause.nature() == Cause.Nature.NO_ROWS
              ? series.length(row)
              : Double.NaN;
        });
    return NumberColumn.of(Kind.NUMBER, counts, row -> requireNonNull(series.cause(row)));
  }

  @Override
  String form() {
    Schema table = join.table();
    Stream<String> by =
        join.columns().stream()
            .map(name -> table.field(name).map(Fingerprints::form).orElse("file"));
    return "table %s by %s order %s value %s"
        .formatted(
            table.name(),
            by.toList(),
            join.order().stream().map(Fingerprints::form).toList(),
            field == null ? "rows " + type().kind().word() : Fingerprints.form(field));
  }
}
