package org.obligor.engine.internal.account;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.plan.Frame;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.plan.PdStep;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.plan.SegmentPlan;
import org.obligor.engine.internal.run.FittedStep;
import org.obligor.engine.internal.run.ResultColumn;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.run.Status;
import org.obligor.engine.internal.text.Words;

/** Counts what a {@link Summary} holds, over one run or over the batches of one. */
public final class Tally {
  private static final int ROWS_NAMED = 5;

  private final Count all = new Count();
  private final Map<String, Count> segments = new LinkedHashMap<>();
  private final Map<String, Count> grades = new LinkedHashMap<>();
  private final Map<String, Count> scenarios = new LinkedHashMap<>();
  private final Map<String, PdKinds> kinds = new LinkedHashMap<>();
  private final Map<String, Integer> imputed = new LinkedHashMap<>();
  private final Map<String, Integer> excluded = new LinkedHashMap<>();
  private final Map<String, Integer> undecided = new LinkedHashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<String> firstFailed = new ArrayList<>();
  private final List<String> firstWarned = new ArrayList<>();
  private final AnalystOverrides.Collector overrides = new AnalystOverrides.Collector();
  private int warnings;
  private int imputedRows;
  private int floored;
  private int capped;

  private static final class Count {
    private final DoubleSummaryStatistics pds = new DoubleSummaryStatistics();
    private int rows;

    void add(double pd) {
      rows++;
      if (!Double.isNaN(pd)) {
        pds.accept(pd);
      }
    }

    void add(double[] column, int[] some) {
      for (int row : some) {
        add(column[row]);
      }
    }

    Summary.Group group(String name) {
      int scored = (int) pds.getCount();
      return new Summary.Group(
          name, rows, rows - scored, scored == 0 ? Double.NaN : pds.getAverage());
    }
  }

  /** Adds some rows of a run, ascending. All runs are of one plan, fit and set of tables. */
  public Tally add(Run run, int[] rows) {
    return run.read(
        frame -> {
          addPds(run, frame, rows);
          run.plan().segments().forEach(segment -> addSegment(run.plan(), segment, frame, rows));
          addImputed(run.plan(), frame, rows);
          addExcluded(run.plan(), frame, rows);
          addTroubles(run, rows);
          addNotes(run, frame);
          overrides.add(run.plan(), frame, row -> Arrays.binarySearch(rows, row) >= 0);
          return this;
        });
  }

  private static Count count(Map<String, Count> counts, String name) {
    return counts.computeIfAbsent(name, key -> new Count());
  }

  private void addPds(Run run, Frame frame, int[] rows) {
    double[] pds = frame.column(run.plan().pd()).numbers();
    all.add(pds, rows);
    for (ResultColumn scenario : run.columns(ResultColumn.Role.SCENARIO)) {
      count(scenarios, scenario.name().substring("pd.".length()))
          .add(scenario.cells().numbers(), rows);
    }
    run.plan().gradeNames(frame).forEach(name -> count(grades, name));
    String[] given = run.column(ResultColumn.Role.GRADE).texts();
    for (int i = 0; i < rows.length && !grades.isEmpty(); i++) {
      if (given[rows[i]] != null) {
        count(grades, given[rows[i]]).add(pds[rows[i]]);
      }
    }
  }

  private void addSegment(Plan plan, SegmentPlan segment, Frame frame, int[] rows) {
    int[] members = holding(frame.column(segment.scope().member()), rows);
    double[] pds = frame.column(plan.pd()).numbers();
    count(segments, segment.name()).add(pds, members);
    kinds.computeIfAbsent(segment.name(), name -> new PdKinds(plan, segment)).add(frame, members);
    floored += bound(plan.chain(segment), PdStep.Action.FLOOR, frame, members, pds);
    capped += bound(plan.chain(segment), PdStep.Action.CEILING, frame, members, pds);
  }

  private static int[] holding(Column flag, int[] rows) {
    double[] flags = flag.numbers();
    int[] found = new int[rows.length];
    int count = 0;
    for (int row : rows) {
      if (flags[row] == 1) {
        found[count++] = row;
      }
    }
    return Arrays.copyOf(found, count);
  }

  private static int bound(
      List<PdStep> chain, PdStep.Action action, Frame frame, int[] rows, double[] pds) {
    BitSet bound = new BitSet();
    for (PdStep step : chain) {
      for (int i = 0; i < rows.length && step.action() == action; i++) {
        if (!Double.isNaN(pds[rows[i]]) && step.binds(frame, rows[i])) {
          bound.set(i);
        }
      }
    }
    return bound.cardinality();
  }

  private void addImputed(Plan plan, Frame frame, int[] rows) {
    BitSet any = new BitSet();
    for (Named column : plan.values(Named.Role.IMPUTED)) {
      Column raw = frame.data().portfolio().column(column.name());
      Column filled = frame.column(column);
      int cells = 0;
      for (int row : rows) {
        if (!raw.has(row) && filled.has(row)) {
          cells++;
          any.set(row);
        }
      }
      imputed.merge(column.name(), cells, Integer::sum);
    }
    imputedRows += any.cardinality();
  }

  private void addExcluded(Plan plan, Frame frame, int[] rows) {
    for (Named rule : plan.values(Named.Role.EXCLUSION)) {
      Column flags = frame.column(rule);
      excluded.merge(rule.name(), holding(flags, rows).length, Integer::sum);
      undecided.merge(
          rule.name(),
          (int) Arrays.stream(rows).filter(row -> !flags.has(row)).count(),
          Integer::sum);
    }
  }

  private void addTroubles(Run run, int[] rows) {
    for (int row : rows) {
      Status status = run.status(row);
      warnings += status == Status.WARNING ? 1 : 0;
      List<String> named = status == Status.FAILED ? firstFailed : firstWarned;
      if (status != Status.OK && named.size() < ROWS_NAMED) {
        String key = Words.oneLine(String.join(" ", run.key(row))).strip();
        named.add(
            (key.isEmpty() ? "" : key + ", ") + run.column(ResultColumn.Role.MESSAGE).spell(row));
      }
    }
  }

  private void addNotes(Run run, Frame frame) {
    for (MethodCall call : run.plan().fittedSteps().keySet()) {
      FittedStep step = run.learned(call);
      if (step.failure() != null && step.rows() > 0) {
        notes.add(
            "On line %s, %s could not be fitted: %s."
                .formatted(call.origin().line(), call.name(), step.failure()));
      }
    }
    run.plan().tables().forEach(join -> frame.joined(join).strays().ifPresent(notes::add));
  }

  public Summary summary() {
    List<String> said = new ArrayList<>(notes);
    said.addAll(overrides.collected().notes());
    Map<String, List<String>> words = new LinkedHashMap<>();
    kinds.forEach((segment, kind) -> words.put(segment, kind.inWords()));
    if (words.values().stream().flatMap(List::stream).distinct().count() > 1) {
      said.add("The model mixes kinds of PD, so they are not strictly comparable.");
    }
    undecided.forEach(
        (rule, rows) -> {
          if (rows > 0) {
            said.add(
                "The exclusion %s could not be decided for %s, which it left in."
                    .formatted(rule, Words.count(rows, "row")));
          }
        });
    Map<String, Integer> filled = new LinkedHashMap<>(imputed);
    filled.values().removeIf(cells -> cells == 0);
    return new Summary(
        all.group("all"),
        warnings,
        groups(segments),
        groups(grades),
        groups(scenarios),
        words,
        filled,
        imputedRows,
        new LinkedHashMap<>(excluded),
        floored,
        capped,
        said,
        List.copyOf(firstFailed),
        List.copyOf(firstWarned));
  }

  private static List<Summary.Group> groups(Map<String, Count> counts) {
    return counts.entrySet().stream().map(each -> each.getValue().group(each.getKey())).toList();
  }
}
