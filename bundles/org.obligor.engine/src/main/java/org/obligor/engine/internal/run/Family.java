package org.obligor.engine.internal.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.data.Table;
import org.obligor.engine.internal.plan.Frame;
import org.obligor.engine.internal.plan.Graph;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.MethodException;

/** Gives methods the final PDs of related obligors, by computing the portfolio's parents first. */
final class Family {
  private static final int LONGEST_CYCLE_SHOWN = 8;

  private final Evaluation evaluation;
  private final Frame portfolio;
  private final Column key;
  private final KeyIndex index;
  private final List<MethodCall> feedingPd;
  private final Map<MethodCall, int[]> links = new HashMap<>();
  private final double[] pds;
  private final Cause[] failures;
  private final Cause[] cycles;
  private boolean started;

  Family(Evaluation evaluation) {
    this.evaluation = evaluation;
    portfolio = evaluation.portfolio();
    Plan plan = evaluation.plan();
    Table table = evaluation.data().portfolio();
    key = table.column(plan.portfolio().identity().get(0).name());
    index =
        new KeyIndex(
            key, plan.portfolio().period().map(period -> table.column(period.name())).orElse(null));
    feedingPd =
        Graph.calls(Graph.upstream(List.of(plan.pd()))).stream()
            .filter(call -> call.relation().isPresent())
            .toList();
    pds = new double[table.size()];
    failures = new Cause[table.size()];
    cycles = new Cause[table.size()];
  }

  Relatives relatives(MethodCall call) {
    if (!feedingPd.contains(call)) {
      keep(portfolio.column(evaluation.plan().pd()), IntStream.range(0, pds.length).toArray());
    } else if (!started) {
      // Solving comes back here for each generation.
      started = true;
      solve();
    }
    return new Links(call);
  }

  private void solve() {
    Generations generations =
        new Generations(feedingPd.stream().map(this::links).toList(), pds.length);
    generations.cycles().forEach(this::mark);
    for (int[] rows : generations.order()) {
      keep(new RowFrame(evaluation, rows).column(evaluation.plan().pd()), rows);
    }
  }

  private void keep(Column finalPds, int[] rows) {
    for (int i = 0; i < rows.length; i++) {
      pds[rows[i]] = finalPds.numbers()[i];
      failures[rows[i]] = finalPds.cause(i);
    }
  }

  private void mark(List<Integer> cycle) {
    String members =
        cycle.stream()
            .limit(LONGEST_CYCLE_SHOWN)
            .map(row -> Words.quoted(key.spell(row)))
            .collect(Collectors.joining(" -> "));
    Cause cause =
        Cause.invalid(
            "parents form a cycle: "
                + members
                + " -> "
                + (cycle.size() > LONGEST_CYCLE_SHOWN
                    ? "..."
                    : Words.quoted(key.spell(cycle.get(0)))));
    for (int row : cycle) {
      cycles[row] = cause;
      failures[row] = cause;
    }
  }

  /** The relative of each row, as {@link Relatives#of} gives it. */
  int[] links(MethodCall call) {
    int[] known = links.get(call);
    if (known == null) {
      Column named = portfolio.column(call.relation().orElseThrow());
      double[] member = portfolio.column(call.scope().member()).numbers();
      known =
          IntStream.range(0, pds.length)
              .map(
                  row ->
                      member[row] == 1 && named.has(row)
                          ? index.find(named.spell(row), row)
                          : Relatives.NONE)
              .toArray();
      links.put(call, known);
    }
    return known;
  }

  private final class Links implements Relatives {
    private final int[] parents;
    private final Column named;
    private final Arguments shared;

    Links(MethodCall call) {
      parents = links(call);
      named = portfolio.column(call.relation().orElseThrow());
      shared = new Arguments(call, portfolio, argument -> argument.is(Argument.Trait.ALSO_RELATED));
    }

    @Override
    public int of(int row) {
      if (cycles[row] != null && parents[row] >= 0) {
        throw new Abort(cycles[row]);
      }
      if (Arguments.has(named, row) && parents[row] < OUTSIDE) {
        throw new MethodException(
            Words.quoted(named.spell(row)) + " matches several keys, and none exactly");
      }
      return parents[row];
    }

    @Override
    public double pd(int row) {
      Cause cause = failures[parents[row]];
      if (cause != null) {
        // Down a long chain, only the nearest link is told.
        throw new Abort(
            Cause.invalid(
                parent(row)
                    + " has no PD"
                    + (cause.message().startsWith("the parent ") ? "" : ": " + cause.message())));
      }
      return pds[parents[row]];
    }

    @Override
    public double number(int row, Argument argument) {
      try {
        return shared.number(argument, shared.column(argument), parents[row]);
      } catch (Abort | MethodException e) {
        throw new Abort(Cause.invalid("for " + parent(row) + ", " + Abort.reason(e)));
      }
    }

    private String parent(int row) {
      return "the parent "
          + Words.quoted(key.spell(parents[row]))
          + " (line "
          + evaluation.data().portfolio().places().line(parents[row])
          + ")";
    }
  }
}
