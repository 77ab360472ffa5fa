package org.obligor.engine.internal.plan;

import java.util.List;
import java.util.stream.IntStream;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.SeriesColumn;
import org.obligor.engine.internal.column.Stretches;

/** The values of all rows for which a flag is true, as one series. */
public final class AcrossRows extends Node {
  public AcrossRows(Node value, Node taken) {
    super(value.type().asSeries(true), value.origin(), List.of(value, taken), Level.RUN);
  }

  @Override
  public Column compute(Frame frame) {
    Frame portfolio = frame.portfolio();
    double[] taken = portfolio.column(inputs().get(1)).numbers();
    int[] rows = IntStream.range(0, taken.length).filter(row -> taken[row] == 1).toArray();
    Stretches one = new Stretches(1);
    one.append(0, rows.length);
    return new SeriesColumn(one, portfolio.column(inputs().get(0)).gather(rows), null)
        .repeat(frame.size());
  }

  @Override
  String form() {
    return "across rows";
  }
}
