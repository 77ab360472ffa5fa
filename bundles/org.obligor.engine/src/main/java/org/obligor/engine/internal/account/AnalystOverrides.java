package org.obligor.engine.internal.account;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.data.Table;
import org.obligor.engine.internal.plan.Frame;
import org.obligor.engine.internal.plan.Graph;
import org.obligor.engine.internal.plan.Join;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.plan.TableValue;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.internal.text.Words;

/**
 * What the calls of "override" did in a run.
 *
 * @param idle where the rows of their tables stand that reached no obligor
 */
public record AnalystOverrides(List<Entry> entries, List<String> idle) {
  private static final String METHOD = "override";

  /**
   * One obligor's override. What the table leaves out of an expired one is empty.
   *
   * @param before NaN if the model gave no PD
   */
  public record Entry(
      int row,
      boolean applied,
      double before,
      double to,
      String reason,
      String author,
      String expires) {}

  public static AnalystOverrides of(Run run) {
    Collector collector = new Collector();
    return run.read(frame -> collector.add(run.plan(), frame, row -> true)).collected();
  }

  /** Goes through one run, or the batches of one. */
  static final class Collector {
    private record Reached(Table table, BitSet rows) {}

    private final List<Entry> entries = new ArrayList<>();
    private final Map<Join, Reached> reached = new LinkedHashMap<>();

    Collector add(Plan plan, Frame frame, IntPredicate rows) {
      for (MethodCall call : Graph.calls(plan.nodes())) {
        if (call.name().equals(METHOD)) {
          entries(call, frame).filter(entry -> rows.test(entry.row())).forEach(entries::add);
          double[] members = frame.column(call.scope().member()).numbers();
          Graph.ofType(Graph.upstream(List.of(argument(call, "reason"))), TableValue.class)
              .map(TableValue::join)
              .forEach(join -> reach(join, frame, row -> members[row] == 1));
        }
      }
      return this;
    }

    private void reach(Join join, Frame frame, IntPredicate members) {
      reached
          .computeIfAbsent(
              join, key -> new Reached(frame.data().table(join.table().name()), new BitSet()))
          .rows()
          .or(frame.joined(join).rowsOf(members));
    }

    AnalystOverrides collected() {
      return new AnalystOverrides(
          entries.stream().sorted(Comparator.comparingInt(Entry::row)).toList(),
          reached.values().stream()
              .flatMap(
                  some ->
                      IntStream.range(0, some.table().size())
                          .filter(row -> !some.rows().get(row))
                          .mapToObj(some.table().places()::of))
              .toList());
    }
  }

  private static Stream<Entry> entries(MethodCall call, Frame frame) {
    Column state = frame.results(call).get(1);
    Function<String, Column> given = name -> frame.column(argument(call, name));
    return IntStream.range(0, frame.size())
        .filter(row -> state.has(row) && !state.spell(row).equals("none"))
        .mapToObj(
            row ->
                new Entry(
                    row,
                    state.spell(row).equals("applied"),
                    given.apply("pd").numbers()[row],
                    given.apply("to").numbers()[row],
                    given.apply("reason").spell(row),
                    given.apply("author").spell(row),
                    given.apply("expires").spell(row)));
  }

  private static Node argument(MethodCall call, String name) {
    return call.arguments().entrySet().stream()
        .filter(entry -> entry.getKey().name().equals(name))
        .findFirst()
        .orElseThrow()
        .getValue();
  }

  /** Sentences for a summary. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (!entries.isEmpty()) {
      long applied = entries.stream().filter(Entry::applied).count();
      notes.add(
          "Overrides: %s applied, %s expired."
              .formatted(Numbers.count(applied), Numbers.count(entries.size() - applied)));
    }
    if (!idle.isEmpty()) {
      notes.add(
          "%s reached no obligor; the first is %s."
              .formatted(Words.count(idle.size(), "override"), idle.get(0)));
    }
    return notes;
  }
}
