package org.obligor.engine.internal.plan;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.ColumnBuilder;
import org.obligor.engine.internal.column.Periods;
import org.obligor.engine.internal.column.Timeline;
import org.obligor.engine.internal.text.Words;

/** A value in the same obligor's latest earlier period. */
public final class Previous extends Node {
  /** The identity is the portfolio's key columns, then its period. */
  public Previous(Node value, List<Node> identity, Origin origin) {
    super(value.type(), origin, Stream.concat(Stream.of(value), identity.stream()).toList());
  }

  @Override
  public Column compute(Frame frame) {
    List<Column> columns = frame.columns(inputs());
    Timeline timeline = new Timeline(columns.subList(1, columns.size()));
    Column period = columns.get(columns.size() - 1);
    Column value = columns.get(0);
    Cause first =
        Cause.missing(
            Words.oneLine(origin().text()) + " needs an earlier period, and there is none");
    ColumnBuilder out = new ColumnBuilder(value.kind(), frame.size());
    for (int row = 0; row < frame.size(); row++) {
      int earlier = timeline.earlier(row);
      int disordered = timeline.disordered(row);
      Cause cause = earlier < 0 ? null : value.cause(earlier);
      if (disordered >= 0) {
        out.fail(row, requireNonNull(Periods.disorder(period, disordered)));
      } else if (earlier < 0) {
        out.fail(row, first);
      } else if (cause != null) {
        out.fail(
            row,
            new Cause(
                cause.nature(),
                "in the previous period (line "
                    + frame.data().portfolio().places().line(earlier)
                    + "), "
                    + cause.message()));
      } else {
        out.copy(row, value, earlier);
      }
    }
    return out.build();
  }

  @Override
  String form() {
    return "previous";
  }
}
