package org.obligor.engine.internal.plan;

import java.util.List;
import java.util.Map;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.ColumnBuilder;
import org.obligor.engine.method.Kind;

/**
 * The end of the PD chain. A row that could not be read has no PD, even if the model needs none of
 * its cells.
 */
public final class FinalPd extends Node {
  public FinalPd(Node pd, Origin origin) {
    super(Type.PD, origin, List.of(pd), highest(Level.ROW, List.of(pd)));
  }

  @Override
  public Column compute(Frame frame) {
    Column pd = frame.column(inputs().get(0));
    ColumnBuilder out = new ColumnBuilder(Kind.NUMBER, frame.size());
    Map<Integer, Cause> faults = frame.data().portfolio().faults();
    for (int row = 0; row < frame.size(); row++) {
      Cause fault = faults.isEmpty() ? null : faults.get(frame.portfolioRow(row));
      if (fault == null) {
        out.copy(row, pd, row);
      } else {
        out.fail(row, fault);
      }
    }
    return out.build();
  }

  @Override
  String form() {
    return "final pd";
  }
}
