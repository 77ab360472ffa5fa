package org.obligor.engine.internal.plan;

import java.util.List;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.ColumnBuilder;
import org.obligor.engine.internal.column.SeriesColumn;
import org.obligor.engine.internal.column.Stretches;

/** A list written in the model: a series without dates. */
public final class ListOf extends Node {
  /** The items are of one kind, and there is at least one. */
  public ListOf(List<Node> items, Origin origin) {
    super(
        items.stream().map(Node::type).reduce(Type::or).orElseThrow().asSeries(true),
        origin,
        items);
  }

  @Override
  public Column compute(Frame frame) {
    List<Column> items = frame.columns(inputs());
    Stretches stretches = new Stretches(frame.size());
    ColumnBuilder elements =
        new ColumnBuilder(type().kind(), Math.multiplyExact(frame.size(), items.size()));
    for (int row = 0; row < frame.size(); row++) {
      stretches.append(row, items.size());
      for (int i = 0; i < items.size(); i++) {
        elements.copy(stretches.start(row) + i, items.get(i), row);
      }
    }
    return new SeriesColumn(stretches, elements.build(), null);
  }

  @Override
  String form() {
    return "list";
  }
}
