package org.obligor.engine.internal.plan;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.data.Dataset;

/** The rows for which nodes are computed. */
public interface Frame {
  int size();

  /** Which row of the portfolio a row of this frame is. */
  int portfolioRow(int row);

  /** Computed once, then kept. */
  Column column(Node node);

  default List<Column> columns(List<Node> nodes) {
    List<Column> columns = new ArrayList<>(nodes.size());
    for (Node node : nodes) {
      columns.add(column(node));
    }
    return columns;
  }

  /** One column per result. */
  List<Column> results(MethodCall call);

  /** All rows of the portfolio. */
  Frame portfolio();

  Dataset data();

  /** The date of the run, if it has one. */
  default Optional<LocalDate> valuation() {
    return portfolio().valuation();
  }

  /** The rows of a table that belong to each row of this frame. */
  JoinedRows joined(Join join);
}
