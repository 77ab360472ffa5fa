package org.obligor.language.internal.compile;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.obligor.engine.internal.plan.Bin;
import org.obligor.engine.internal.plan.CallResult;
import org.obligor.engine.internal.plan.Graph;
import org.obligor.engine.internal.plan.Intervals;
import org.obligor.engine.internal.plan.Literal;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Operation;
import org.obligor.engine.internal.plan.Operator;
import org.obligor.engine.internal.plan.PdStep;
import org.obligor.engine.internal.plan.WeightedSum;
import org.obligor.engine.internal.run.Constants;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.method.Range;
import org.obligor.language.internal.Location;
import org.obligor.model.Band;
import org.obligor.model.Expression;
import org.obligor.model.NumberLiteral;

/** Rules on the constants that become PDs. */
final class PdChecks {
  private static final Set<Operator> ORDERINGS =
      Set.of(Operator.LESS, Operator.AT_MOST, Operator.GREATER, Operator.AT_LEAST);

  private PdChecks() {}

  /**
   * Follows a value through names, conditions and intervals to the constants that can come out as
   * the PD.
   */
  static void onPd(Compilation compilation, Node node, Expression written, String what) {
    follow(compilation, node, written, what, new HashSet<>());
  }

  /** {@code require pd <= 5} would always hold, so that nobody would notice the slip. */
  static void onThresholds(Compilation compilation, Node condition) {
    for (Node node :
        Graph.walk(
            List.of(condition), part -> part instanceof Operation ? part.inputs() : List.of())) {
      if (node instanceof Operation test && ORDERINGS.contains(test.operator())) {
        onThreshold(compilation, test.inputs().get(0), test.inputs().get(1));
        onThreshold(compilation, test.inputs().get(1), test.inputs().get(0));
      }
    }
  }

  private static void onThreshold(Compilation compilation, Node figure, Node threshold) {
    Range range = figure.type().range();
    EObject written = compilation.sources.get(threshold);
    if (threshold instanceof Literal
        && written != null
        && !figure.isConstant()
        && (range.equals(Range.PROBABILITY) || range.equals(Range.closed(-1, 1)))) {
      compilation.checks.add(
          (constants, report) -> {
            double value = constants.number(threshold);
            if (value > 1) {
              outOfRange(compilation, report, written, "The threshold", value);
            }
          });
    }
  }

  private static void follow(
      Compilation compilation, Node node, EObject written, String what, Set<Node> seen) {
    if (!seen.add(node)) {
      return;
    }
    if (node.isConstant()) {
      compilation.checks.add(
          (constants, report) -> {
            double value = Numbers.atEdgePrecision(constants.number(node));
            if (value < 0 || value > 1) {
              outOfRange(compilation, report, written, what, value);
            }
          });
    } else if ((node instanceof CallResult || node instanceof WeightedSum)
        && node.type().range().equals(Range.closed(0, 100))) {
      compilation.report.add(
          Code.PD_RANGE,
          compilation.at(written),
          what + " would be a score from 0 to 100, not a probability.",
          "Map the score to a PD, with intervals or sigmoid.");
    } else if (node instanceof Intervals intervals) {
      intervals
          .bands()
          .forEach(
              bin ->
                  follow(
                      compilation,
                      bin.outcome(),
                      ((Band) requireNonNull(compilation.sources.get(bin))).getValue(),
                      what,
                      seen));
      compilation.checks.add(
          (constants, report) -> checkDirection(compilation, intervals, constants, report));
    } else {
      passedOn(node)
          .forEach(
              input ->
                  follow(
                      compilation,
                      input,
                      input instanceof Named || !(input.isConstant() || input instanceof Intervals)
                          ? written
                          : compilation.sources.getOrDefault(input, written),
                      what,
                      seen));
    }
  }

  private static List<Node> passedOn(Node node) {
    if (node instanceof Operation operation && operation.operator() == Operator.IF) {
      return node.inputs().subList(1, 3);
    }
    return node instanceof Named
            || (node instanceof Operation operation && operation.operator() == Operator.COALESCE)
        ? node.inputs()
        : List.of();
  }

  static void outOfRange(
      Compilation compilation, Report report, EObject written, String what, double value) {
    Location place = compilation.at(written);
    boolean lacksSign = value > 1 && value <= 100;
    String meant = Numbers.exact(value) + "%";
    report.add(
        Code.PD_RANGE,
        place,
        "%s is %s, outside 0 to 100%%.".formatted(what, Numbers.percent(value)),
        lacksSign ? "Did you mean " + meant + "?" : "Give a value from 0% to 100%.",
        lacksSign && written instanceof NumberLiteral
            ? List.of(Report.replacement("Change to " + meant, place, meant))
            : List.of());
  }

  private static void checkDirection(
      Compilation compilation, Intervals intervals, Constants constants, Report report) {
    List<Bin.Between> bins =
        intervals.bands().stream()
            .filter(bin -> bin instanceof Bin.Between && bin.outcome().isConstant())
            .map(Bin.Between.class::cast)
            .sorted(Comparator.comparingDouble(bin -> constants.number(bin.low())))
            .toList();
    if (bins.size() < 3
        || !bins.stream()
            .allMatch(bin -> Range.PROBABILITY.contains(constants.number(bin.outcome())))) {
      return;
    }
    double[] pds = bins.stream().mapToDouble(bin -> constants.number(bin.outcome())).toArray();
    boolean falls = pds[pds.length - 1] < pds[0];
    for (int i = 1; i < pds.length; i++) {
      if (falls ? pds[i] > pds[i - 1] : pds[i] < pds[i - 1]) {
        report.add(
            Code.NOT_MONOTONE,
            compilation.at(requireNonNull(compilation.sources.get(bins.get(i)))),
            "The PD %s from %s to %s here, though it otherwise %s as the score goes up."
                .formatted(
                    falls ? "rises" : "falls",
                    Numbers.percent(pds[i - 1]),
                    Numbers.percent(pds[i]),
                    falls ? "falls" : "rises"),
            "Check the order of the PDs.");
        return;
      }
    }
  }

  /** The two limits may belong to a segment and the model. */
  static void onLimits(Compilation compilation, PdStep floor, PdStep ceiling) {
    if (floor.written().isConstant() && ceiling.written().isConstant()) {
      compilation.checks.add(
          (constants, report) -> {
            double low = constants.number(floor.written());
            double high = constants.number(ceiling.written());
            if (low > high && low <= 1 && high >= 0) {
              report.add(
                  Code.FLOOR_ABOVE_CEILING,
                  compilation.at(requireNonNull(compilation.sources.get(floor))),
                  "The floor of %s is above the ceiling of %s on line %d."
                      .formatted(
                          Numbers.percent(low), Numbers.percent(high), ceiling.origin().line()),
                  "Lower the floor, or raise the ceiling.");
            }
          });
    }
  }
}
