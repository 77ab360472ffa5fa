package org.obligor.engine.internal.account;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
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
    return run.read(frame -> in(run.plan(), frame));
  }

  static AnalystOverrides in(Plan plan, Frame frame) {
    List<Entry> entries = new ArrayList<>();
    Map<Join, BitSet> reached = new LinkedHashMap<>();
    for (MethodCall call : Graph.calls(plan.nodes())) {
      if (call.name().equals(METHOD)) {
        entries(call, frame).forEach(entries::add);
        double[] members = frame.column(call.scope().member()).numbers();
        Graph.ofType(Graph.upstream(List.of(argument(call, "reason"))), TableValue.class)
            .forEach(
                value ->
                    reached
                        .computeIfAbsent(value.join(), join -> new BitSet())
                        .or(frame.joined(value.join()).rowsOf(row -> members[row] == 1)));
      }
    }
    entries.sort(Comparator.comparingInt(Entry::row));
    List<String> idle = new ArrayList<>();
    reached.forEach(
        (join, rows) -> {
          Table table = frame.data().table(join.table().name());
          IntStream.range(0, table.size())
              .filter(row -> !rows.get(row))
              .forEach(row -> idle.add(table.places().of(row)));
        });
    return new AnalystOverrides(entries, idle);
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
