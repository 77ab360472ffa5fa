package org.obligor.engine.internal.plan;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Cells;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.ColumnBuilder;
import org.obligor.engine.internal.column.Periods;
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
    List<Column> identity = columns.subList(1, columns.size());
    List<Column> keys = identity.subList(0, identity.size() - 1);
    int[] byPeriod =
        IntStream.range(0, frame.size())
            .filter(row -> Cells.cause(identity, row) == null)
            .boxed()
            .sorted(identity.get(keys.size())::compare)
            .mapToInt(Integer::intValue)
            .toArray();
    int[] earlier = new int[frame.size()];
    Arrays.fill(earlier, -1);
    Map<Object, Integer> latest = new HashMap<>();
    for (int row : byPeriod) {
      earlier[row] = Objects.requireNonNullElse(latest.put(Cells.identity(keys, row), row), -1);
    }
    Map<Object, Cause> disordered = new HashMap<>();
    for (int row : byPeriod) {
      Cause cause = Periods.disorder(identity.get(keys.size()), row);
      if (cause != null) {
        disordered.putIfAbsent(Cells.identity(keys, row), cause);
      }
    }
    Column value = columns.get(0);
    Cause first =
        Cause.missing(
            Words.oneLine(origin().text()) + " needs an earlier period, and there is none");
    ColumnBuilder out = new ColumnBuilder(value.kind(), frame.size());
    for (int row = 0; row < earlier.length; row++) {
      Cause cause = earlier[row] < 0 ? null : value.cause(earlier[row]);
      Cause disorder =
          disordered.isEmpty() || Cells.cause(keys, row) != null
              ? null
              : disordered.get(Cells.identity(keys, row));
      if (disorder != null) {
        out.fail(row, disorder);
      } else if (earlier[row] < 0) {
        out.fail(row, first);
      } else if (cause != null) {
        out.fail(
            row,
            new Cause(
                cause.nature(),
                "in the previous period (line "
                    + frame.data().portfolio().places().line(earlier[row])
                    + "), "
                    + cause.message()));
      } else {
        out.copy(row, value, earlier[row]);
      }
    }
    return out.build();
  }

  @Override
  String form() {
    return "previous";
  }
}
