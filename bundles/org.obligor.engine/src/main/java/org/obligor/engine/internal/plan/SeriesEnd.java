package org.obligor.engine.internal.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.NumberColumn;
import org.obligor.engine.method.Kind;

/** The day at which a row's dated series are cut: the valuation date, or the end of its period. */
public final class SeriesEnd extends Node {
  /** The period is a date or a year. */
  public SeriesEnd(Optional<? extends Node> period) {
    super(
        Type.of(Kind.DATE),
        new Origin(0, 0, 0, "the end of the series"),
        List.copyOf(period.stream().toList()),
        Level.ROW);
  }

  @Override
  public Column compute(Frame frame) {
    double valuation =
        frame.valuation().map(date -> (double) date.toEpochDay()).orElse(Double.POSITIVE_INFINITY);
    double[] ends = inputs().isEmpty() ? null : JoinedRows.daysOf(frame.column(inputs().get(0)));
    double[] days = new double[frame.size()];
    Arrays.setAll(
        days,
        row -> {
          double day = ends == null ? valuation : Math.min(valuation, ends[row]);
          return Double.isFinite(day) ? day : Double.NaN;
        });
    Cause none = Cause.missing("there is no valuation date");
    return NumberColumn.of(Kind.DATE, days, row -> none);
  }

  @Override
  String form() {
    return "series end";
  }
}
