package org.obligor.engine.internal.plan;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.SeriesColumn;
import org.obligor.engine.internal.column.Stretches;

/**
 * The elements of a series for which a condition holds. Where that is not known, the element is
 * missing.
 */
public final class Where extends Node {
  public Where(Node series, Node condition, Origin origin) {
    super(series.type(), origin, List.of(series, condition));
  }

  @Override
  public Column compute(Frame frame) {
    Alignment aligned = Alignment.of(frame.columns(inputs()), origin());
    List<Column> flat = aligned.operands();
    Column condition = flat.get(1);
    SeriesColumn all = aligned.wrap(Logic.choose(condition, flat.get(0), flat.get(0)));
    double[] flags = condition.numbers();
    int[] kept = IntStream.range(0, flags.length).filter(i -> flags[i] != 0).toArray();
    Stretches stretches = new Stretches(frame.size());
    for (int row = 0; row < frame.size(); row++) {
      Cause cause = all.cause(row);
      if (cause == null) {
        stretches.append(
            row,
            (int) IntStream.range(all.start(row), all.end(row)).filter(i -> flags[i] != 0).count());
      } else {
        stretches.fail(row, cause);
      }
    }
    return new SeriesColumn(
        stretches,
        all.elements().gather(kept),
        Arrays.stream(kept).mapToDouble(all::day).toArray());
  }

  @Override
  String form() {
    return "where";
  }
}
