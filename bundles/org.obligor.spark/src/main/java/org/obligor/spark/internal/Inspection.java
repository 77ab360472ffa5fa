package org.obligor.spark.internal;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.text.Words;
import org.obligor.tables.internal.SpreadTable;

/** The checks that concern a whole table. Each lot is examined where it lies. */
final class Inspection {
  @SuppressWarnings("ArrayRecordComponent") // It is sent, never compared.
  private record OfPortfolio(@Nullable Fault repeat, double[] sumsWithoutLast, byte[] last)
      implements Serializable {}

  /** So many rows, and what the one with the lowest number says. */
  private record Some(int count, int number, String first) implements Serializable {
    static Some of(Rows rows, IntPredicate taken, IntFunction<String> words) {
      int[] found = rows.all().filter(taken).toArray();
      return found.length == 0
          ? new Some(0, Integer.MAX_VALUE, "")
          : new Some(found.length, rows.number(found[0]), words.apply(found[0]));
    }

    Some and(Some other) {
      return new Some(
          count + other.count,
          Math.min(number, other.number),
          number < other.number ? first : other.first);
    }
  }

  private record OfTable(Some faults, Some strays, List<String> notes) implements Serializable {}

  private Inspection() {}

  /**
   * Gives sentences for the user.
   *
   * @throws DataException if a key is repeated, or the last row is a total
   */
  static List<String> ofPortfolio(SharedModel model, Surveyed portfolio, Lots lots) {
    String name = portfolio.table().schema().name();
    String file = portfolio.table().file();
    Layout layout = lots.layout();
    int size = portfolio.size();
    List<OfPortfolio> found =
        Wire.collect(
            lots.packed()
                .values()
                .map(bytes -> Wire.pack(examine(model.table(name, file), layout, bytes, size))),
            OfPortfolio.class);
    Optional<Fault> repeat =
        found.stream()
            .map(OfPortfolio::repeat)
            .filter(Objects::nonNull)
            .min(Comparator.comparing(Fault::line));
    if (repeat.isPresent()) {
      throw repeat.get().in(file);
    }
    Rows last = new Rows(layout, Packer.join(found.stream().map(OfPortfolio::last).toList()));
    return portfolio
        .table()
        .judgeLast(
            last.table(), found.stream().map(OfPortfolio::sumsWithoutLast).toList(), size - 1)
        .stream()
        .toList();
  }

  private static OfPortfolio examine(SpreadTable table, Layout layout, byte[] bytes, int size) {
    Rows rows = new Rows(layout, bytes);
    Fault repeat = null;
    try {
      table.requireUniqueKeys(rows.table());
    } catch (DataException e) {
      repeat = Fault.of(e);
    }
    byte[] last = rows.pick(rows.all().filter(row -> rows.number(row) == size));
    Rows others =
        last.length == 0
            ? rows
            : new Rows(layout, rows.pick(rows.all().filter(row -> rows.number(row) < size)));
    return new OfPortfolio(repeat, table.sums(others.table()), last);
  }

  /** Gives sentences for the user. */
  static List<String> ofTable(
      SharedModel model, SpreadTable table, List<String> joined, Lots lots) {
    String name = table.schema().name();
    String file = table.file();
    Layout layout = lots.layout();
    List<OfTable> found =
        Wire.collect(
            lots.packed()
                .values()
                .map(
                    bytes ->
                        Wire.pack(
                            examine(
                                model.table(name, file),
                                new Key(joined, false),
                                new Rows(layout, bytes)))),
            OfTable.class);
    List<String> notes = new ArrayList<>();
    found.stream()
        .map(OfTable::faults)
        .reduce(Some::and)
        .filter(some -> some.count() > 0)
        .ifPresent(
            some ->
                notes.add(
                    "The table %s has %s; the first: %s."
                        .formatted(name, Words.count(some.count(), "fault"), some.first())));
    found.stream()
        .map(OfTable::strays)
        .reduce(Some::and)
        .filter(some -> some.count() > 0)
        .ifPresent(
            some ->
                notes.add(
                    "Left out %s of the table %s without a usable %s; the first is %s."
                        .formatted(
                            Words.count(some.count(), "row"),
                            name,
                            Words.either(joined),
                            some.first())));
    found.stream().flatMap(lot -> lot.notes().stream()).distinct().forEach(notes::add);
    return notes;
  }

  private static OfTable examine(SpreadTable table, Key joined, Rows rows) {
    Map<Integer, Cause> faults = rows.table().faults();
    return new OfTable(
        Some.of(rows, faults::containsKey, row -> requireNonNull(faults.get(row)).message()),
        Some.of(rows, row -> joined.of(rows.table(), row) == null, rows::of),
        table.onOrder(rows.table()).stream().toList());
  }
}
