package org.obligor.ui.results.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obligor.engine.internal.account.PdValues;
import org.obligor.engine.internal.plan.CallResult;
import org.obligor.engine.internal.plan.Graph;
import org.obligor.engine.internal.plan.Input;
import org.obligor.engine.internal.plan.Intervals;
import org.obligor.engine.internal.plan.ListOf;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Operation;
import org.obligor.engine.internal.plan.WeightedSum;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Kind;

/**
 * The value against which a segment's PDs are best plotted.
 *
 * @param decisive whether it alone sets the segment's pd, so that there is a curve
 */
record Score(Node node, String name, boolean decisive) {
  private static final int SAMPLE = 300;

  /** The rows are those of the segment. */
  static Optional<Score> of(Run run, Node pd, int[] rows) {
    List<Node> nearestFirst = new ArrayList<>(Graph.upstream(List.of(pd)));
    Collections.reverse(nearestFirst);
    List<Node> deciding =
        nearestFirst.stream()
            .filter(node -> varies(node) && !Named.unwrap(node).equals(Named.unwrap(pd)))
            .filter(node -> decides(node, pd))
            .toList();
    return deciding.stream()
        .filter(node -> node instanceof Named named && named.role() == Named.Role.SCORECARD)
        .findFirst()
        .or(() -> deciding.stream().filter(node -> !(node instanceof Operation)).findFirst())
        .map(node -> new Score(node, name(node), true))
        .or(() -> likeliest(run, pd, nearestFirst, rows))
        .or(() -> deciding.stream().findFirst().map(node -> new Score(node, name(node), true)));
  }

  static String name(Node node) {
    return node instanceof Named named
        ? named.name()
        : node instanceof Input input ? input.field().name() : Words.oneLine(node.origin().text());
  }

  private static boolean varies(Node node) {
    return node.type().kind() == Kind.NUMBER
        && !node.type().series()
        && node.level().compareTo(Node.Level.ROW) >= 0;
  }

  /** The nodes from the score up to the PD, without the score and without constants. */
  static List<Node> between(Node score, Node pd) {
    return Graph.walk(List.of(pd), node -> node.equals(score) ? List.of() : operands(node)).stream()
        .filter(node -> !node.equals(score) && !node.isConstant())
        .toList();
  }

  // A call's last input only says which rows it is computed for.
  private static List<Node> operands(Node node) {
    return node instanceof CallResult result
        ? node.inputs().stream()
            .filter(input -> !input.equals(result.call().scope().member()))
            .toList()
        : node.inputs();
  }

  private static boolean decides(Node score, Node pd) {
    return Graph.walk(List.of(pd), Score::operands).contains(score)
        && between(score, pd).stream().allMatch(Score::readsOnlyItsOperands);
  }

  private static boolean readsOnlyItsOperands(Node node) {
    return node instanceof CallResult result
        ? !result.call().imputes() && result.call().relation().isEmpty()
        : node instanceof Named
            || node instanceof Operation
            || node instanceof Intervals
            || node instanceof ListOf
            || node instanceof WeightedSum;
  }

  /**
   * Of the values behind the PD, and the other results of the methods behind it, the one that ranks
   * the obligors most like the PD does.
   */
  private static Optional<Score> likeliest(Run run, Node pd, List<Node> behind, int[] rows) {
    List<MethodCall> calls = Graph.calls(behind);
    Stream<Node> results =
        run.plan().values().stream()
            .filter(
                value ->
                    value.value() instanceof CallResult result
                        && calls.contains(result.call())
                        && !result.call().imputes())
            .map(Node.class::cast);
    double[] pds = run.column(pd).numbers();
    int[] sample =
        IntStream.range(0, Math.min(SAMPLE, rows.length))
            .map(i -> rows[(int) ((long) i * rows.length / Math.min(SAMPLE, rows.length))])
            .toArray();
    return Stream.concat(
            results, behind.stream().filter(node -> node instanceof Named || node instanceof Input))
        .filter(node -> varies(node) && !PdValues.isPd(node))
        .filter(node -> !Named.unwrap(node).equals(Named.unwrap(pd)))
        .max(Comparator.comparingLong(node -> agreement(run.column(node).numbers(), pds, sample)))
        .map(node -> new Score(node, name(node), false));
  }

  /** Kendall's count of pairs, in either direction. */
  private static long agreement(double[] values, double[] pds, int[] rows) {
    long balance = 0;
    for (int a : rows) {
      for (int b : rows) {
        if (values[a] < values[b]) {
          balance += pds[a] < pds[b] ? 1 : pds[a] > pds[b] ? -1 : 0;
        }
      }
    }
    return Math.abs(balance);
  }
}
