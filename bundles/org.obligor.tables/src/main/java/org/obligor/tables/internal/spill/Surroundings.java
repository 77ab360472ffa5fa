package org.obligor.tables.internal.spill;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.Timeline;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.data.Schema;
import org.obligor.engine.internal.data.Table;
import org.obligor.engine.internal.plan.Reach;
import org.obligor.engine.internal.run.Monitor;

/** Puts around a stretch of stored rows the parents and earlier periods that their PDs need. */
public final class Surroundings {
  /** Rows in the portfolio's order; the stretch that was asked for starts at the first. */
  public record Part(Table rows, int first) {}

  private final RowStore store;
  private final Reach reach;
  private final List<Field> period;
  private final int[] earlier;
  private final @Nullable RowIndex byIdentity;

  public Surroundings(RowStore store, Schema schema, Reach reach, Monitor monitor) {
    this.store = store;
    this.reach = reach;
    period = schema.withRole(Field.Role.PERIOD);
    earlier = reach.periods() == 0 ? new int[0] : earlierRows(store, schema, monitor);
    byIdentity =
        reach.relations().isEmpty() ? null : new RowIndex(store, schema.identity(), monitor);
  }

  private static int[] earlierRows(RowStore store, Schema schema, Monitor monitor) {
    int[] earlier = new int[store.size()];
    List<Field> identity = schema.identity();
    new RowIndex(store, schema.withRole(Field.Role.KEY), monitor)
        .forEachLot(
            rows -> {
              monitor.stopIfCancelled();
              Timeline timeline = new Timeline(store.gather(rows, identity).columns(identity));
              for (int i = 0; i < rows.length; i++) {
                int needed =
                    timeline.disordered(i) >= 0 ? timeline.disordered(i) : timeline.earlier(i);
                earlier[rows[i]] = needed < 0 ? -1 : rows[needed];
              }
            });
    return earlier;
  }

  public Part around(int from, int to) {
    BitSet rows = new BitSet();
    rows.set(from, to);
    BitSet fresh = (BitSet) rows.clone();
    for (int depth = 0; depth < reach.periods(); depth++) {
      fresh.or(addAncestors(fresh, rows));
      BitSet before = new BitSet();
      fresh.stream().map(row -> earlier[row]).filter(row -> row >= 0).forEach(before::set);
      fresh = addNew(before, rows);
    }
    addAncestors(fresh, rows);
    return new Part(store.gather(rows.stream().toArray()), rows.get(0, from).cardinality());
  }

  /** Gives those that were not known. */
  private static BitSet addNew(BitSet found, BitSet known) {
    found.andNot(known);
    known.or(found);
    return found;
  }

  private BitSet addAncestors(BitSet children, BitSet known) {
    BitSet added = new BitSet();
    for (BitSet next = children; byIdentity != null && !next.isEmpty(); ) {
      next = addNew(parents(next.stream().toArray(), byIdentity), known);
      added.or(next);
    }
    return added;
  }

  private BitSet parents(int[] rows, RowIndex index) {
    BitSet found = new BitSet();
    for (Field relation : reach.relations()) {
      List<Field> naming = Stream.concat(Stream.of(relation), period.stream()).toList();
      List<Column> cells = store.gather(rows, naming).columns(naming);
      for (int child = 0; child < rows.length; child++) {
        if (cells.get(0).has(child)) {
          index.find(cells, child, found);
        }
      }
    }
    return found;
  }
}
