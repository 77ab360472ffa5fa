package org.obligor.ui.results.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.run.ResultColumn;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.method.Kind;
import org.obligor.workflow.internal.Scoring;

/** Which obligors changed PD or grade between two runs. Rows are those of the later run. */
public final class Impact {
  /** Reordering a sum changes a PD by less than this share of it. */
  private static final double NOISE = 1e-12;

  /** What happened to an obligor. */
  public enum Change {
    NONE,
    UP,
    DOWN,
    /** The same PD has another grade. */
    REGRADED,
    /** It had a PD, and now has none. */
    LOST,
    /** It had failed, and now has a PD. */
    GAINED,
    NEW
  }

  private final Change[] changes;
  private final double[] previousPds;
  private final String[] previousGrades;
  private final Map<Change, Integer> counts = new EnumMap<>(Change.class);
  private int regraded;
  private final int gone;
  private final boolean comparable;

  static Impact between(Scoring before, Scoring after) {
    boolean numbered = after.run().plan().portfolio().withRole(Field.Role.KEY).isEmpty();
    // Row numbers name the same obligors only within one version of the file.
    boolean comparable =
        keyNames(before.run()).equals(keyNames(after.run()))
            && (!numbered
                || before.inputs().get(0).sha256().equals(after.inputs().get(0).sha256()));
    return new Impact(before.run(), after.run(), comparable);
  }

  private Impact(Run before, Run after, boolean comparable) {
    this.comparable = comparable;
    changes = new Change[after.size()];
    previousPds = new double[after.size()];
    previousGrades = new String[after.size()];
    Arrays.fill(changes, Change.NONE);
    Arrays.fill(previousPds, Double.NaN);
    Arrays.fill(previousGrades, "");
    gone = comparable ? before.size() - compare(before, after) : 0;
  }

  /** Gives the number of obligors that are in both runs. */
  private int compare(Run before, Run after) {
    int[] earlier = match(before, after);
    double[] oldPds = before.column(ResultColumn.Role.PD).numbers();
    double[] newPds = after.column(ResultColumn.Role.PD).numbers();
    Column oldGrades = before.column(ResultColumn.Role.GRADE);
    Column newGrades = after.column(ResultColumn.Role.GRADE);
    for (int row = 0; row < earlier.length; row++) {
      if (earlier[row] < 0) {
        changes[row] = Change.NEW;
      } else {
        previousPds[row] = oldPds[earlier[row]];
        previousGrades[row] = oldGrades.spell(earlier[row]);
        boolean sameGrade = previousGrades[row].equals(newGrades.spell(row));
        changes[row] = change(previousPds[row], newPds[row], sameGrade);
        if (!sameGrade && changes[row] != Change.LOST && changes[row] != Change.GAINED) {
          regraded++;
        }
      }
      counts.merge(changes[row], 1, Integer::sum);
    }
    return after.size() - count(Change.NEW);
  }

  private static Change change(double before, double after, boolean sameGrade) {
    if (Double.isNaN(before)) {
      return Double.isNaN(after) ? Change.NONE : Change.GAINED;
    }
    if (Double.isNaN(after)) {
      return Change.LOST;
    }
    if (Math.abs(after - before) > NOISE * before) {
      return after > before ? Change.UP : Change.DOWN;
    }
    return sameGrade ? Change.NONE : Change.REGRADED;
  }

  /** For each later row its earlier one, or -1. Rows that share a key are matched in order. */
  private static int[] match(Run before, Run after) {
    List<Column> oldKeys = keys(before);
    List<Column> newKeys = keys(after);
    if (IntStream.range(0, oldKeys.size()).allMatch(i -> same(oldKeys.get(i), newKeys.get(i)))) {
      return IntStream.range(0, after.size()).toArray();
    }
    Map<List<String>, Integer> first = new HashMap<>();
    int[] next = new int[before.size()];
    for (int row = before.size() - 1; row >= 0; row--) {
      Integer later = first.put(spell(oldKeys, row), row);
      next[row] = later == null ? -1 : later;
    }
    int[] earlier = new int[after.size()];
    for (int row = 0; row < earlier.length; row++) {
      List<String> key = spell(newKeys, row);
      earlier[row] = first.getOrDefault(key, -1);
      if (earlier[row] >= 0) {
        first.put(key, next[earlier[row]]);
      }
    }
    return earlier;
  }

  private static boolean same(Column a, Column b) {
    return a.kind() == b.kind()
        && (a.kind() == Kind.TEXT
            ? Arrays.equals(a.texts(), b.texts())
            : Arrays.equals(a.numbers(), b.numbers()));
  }

  private static List<String> spell(List<Column> keys, int row) {
    return keys.stream().map(key -> key.spell(row)).toList();
  }

  private static List<Column> keys(Run run) {
    return run.columns(ResultColumn.Role.KEY).stream().map(ResultColumn::cells).toList();
  }

  private static List<String> keyNames(Run run) {
    return run.columns(ResultColumn.Role.KEY).stream().map(ResultColumn::name).toList();
  }

  public Change change(int row) {
    return changes[row];
  }

  /** NaN if the obligor had none. */
  public double previousPd(int row) {
    return previousPds[row];
  }

  /** Empty if the obligor had none. */
  public String previousGrade(int row) {
    return previousGrades[row];
  }

  /** How many of the rows are marked. */
  public int changed() {
    return comparable ? changes.length - count(Change.NONE) : 0;
  }

  private int count(Change change) {
    return counts.getOrDefault(change, 0);
  }

  public String inWords() {
    if (!comparable) {
      return "Not compared with the previous run, as no key tells which rows are the same.";
    }
    List<String> parts = new ArrayList<>();
    mention(parts, count(Change.UP), "with a higher PD");
    mention(parts, count(Change.DOWN), "with a lower PD");
    mention(parts, regraded, "in another grade");
    mention(parts, count(Change.LOST), "newly failed");
    mention(parts, count(Change.GAINED), "no longer failed");
    mention(parts, count(Change.NEW), "new");
    mention(parts, gone, "gone");
    return parts.isEmpty()
        ? "No PD or grade changed since the previous run."
        : "Since the previous run: " + String.join(", ", parts) + ".";
  }

  private static void mention(List<String> parts, int count, String what) {
    if (count > 0) {
      parts.add(Numbers.count(count) + " " + what);
    }
  }
}
