package org.obligor.ui.results.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obligor.engine.internal.account.PdValues;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.NumberColumn;
import org.obligor.engine.internal.plan.Bin;
import org.obligor.engine.internal.plan.Graph;
import org.obligor.engine.internal.plan.Intervals;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.SegmentPlan;
import org.obligor.engine.internal.run.ResultColumn;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.run.Sweep;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.Range;

/**
 * Score against PD in one segment: the curve or steps that the model applies, the portfolio at its
 * final PDs, and the benchmarks that a curve was fitted to. It takes a pass over the rows, so keep
 * it off the UI thread.
 */
public final class MappingChart {
  private static final int CURVE_POINTS = 200;

  private final Run run;
  private final SegmentPlan segment;
  private final Node pd;
  private final Score score;
  private final double[] scores;
  private final int[] rows;
  private final Axis across;
  private final List<String> notes = new ArrayList<>();

  private MappingChart(Run run, SegmentPlan segment, Node pd, Score score, int[] rows) {
    this.run = run;
    this.segment = segment;
    this.pd = pd;
    this.score = score;
    this.rows = rows;
    scores = run.column(score.node()).numbers();
    DoubleStream given = Arrays.stream(rows).mapToDouble(row -> scores[row]);
    across =
        PdValues.isPd(score.node())
            ? pdAxis(score.name(), given)
            : Axis.linear(score.name(), Axis.Quantity.NUMBER);
  }

  public static Chart of(Run run, SegmentPlan segment) {
    double[] member = run.column(segment.scope().member()).numbers();
    int[] rows = IntStream.range(0, run.size()).filter(row -> member[row] == 1).toArray();
    Node pd = segment.steps().get(0).written();
    return Score.of(run, pd, rows)
        .map(score -> new MappingChart(run, segment, pd, score, rows).chart())
        .orElseGet(
            () ->
                Chart.empty(
                    title(segment),
                    "The PD of this segment does not come from a score, so there is no curve."));
  }

  private static String title(SegmentPlan segment) {
    return "Score to PD" + (segment.name().isEmpty() ? "" : ": " + segment.name());
  }

  private Chart chart() {
    List<Series> series = new ArrayList<>();
    double[] pds = run.column(ResultColumn.Role.PD).numbers();
    int[] placed = placed(row -> !Double.isNaN(pds[row]));
    if (rows.length == 0) {
      notes.add("No obligor is in this segment.");
    } else if (placed.length < rows.length) {
      notes.add(
          "Not shown: %s without a PD or a finite score."
              .formatted(Words.count(rows.length - placed.length, "obligor")));
    }
    int[] shown = Thinning.of(placed, across, scores, pds);
    if (shown.length < placed.length) {
      notes.add(
          "%s points stand for %s obligors."
              .formatted(Numbers.count(shown.length), Numbers.count(placed.length)));
    }
    series.add(points("Final PDs", Series.Style.POINTS, 0, shown, pds));
    if (score.decisive()) {
      series.addAll(benchmarks());
      series.add(mapping());
    } else {
      notes.add("No curve: several values set this PD, and this one follows it best.");
    }
    series.removeIf(each -> each.marks().isEmpty());
    return new Chart(
        title(segment),
        String.join(" ", notes),
        across,
        pdAxis(
            "PD",
            series.stream().flatMap(each -> each.marks().stream()).mapToDouble(Series.Mark::y)),
        series);
  }

  private static Axis pdAxis(String title, DoubleStream values) {
    DoubleSummaryStatistics pds = values.filter(pd -> pd > 0).summaryStatistics();
    return pds.getMax() > 50 * pds.getMin()
        ? Axis.log(title, Axis.Quantity.PERCENT)
        : Axis.linear(title, Axis.Quantity.PERCENT);
  }

  private int[] placed(IntPredicate test) {
    return Arrays.stream(rows).filter(row -> Double.isFinite(scores[row])).filter(test).toArray();
  }

  private Series points(String name, Series.Style style, int colour, int[] shown, double[] ys) {
    return new Series(
        name,
        style,
        colour,
        Arrays.stream(shown)
            .mapToObj(row -> new Series.Mark(scores[row], ys[row], String.join(" ", run.key(row))))
            .toList());
  }

  /** The probabilities that a method on the way from the score reads only to fit its PD to. */
  private List<Series> benchmarks() {
    List<Series> series = new ArrayList<>();
    for (MethodCall call :
        Graph.calls(Score.between(score.node(), pd).stream().filter(PdValues::isPd).toList())) {
      double[] counted = run.column(call.counted()).numbers();
      call.arguments()
          .forEach(
              (argument, node) -> {
                if (argument.is(Argument.Trait.FOR_FITTING)
                    && argument.kind() == Kind.NUMBER
                    && argument.shape() == Argument.Shape.VALUE
                    && !node.isConstant()) {
                  benchmarks(node, counted).ifPresent(series::add);
                }
              });
    }
    return series;
  }

  private Optional<Series> benchmarks(Node node, double[] counted) {
    double[] values = run.column(node).numbers();
    int[] given = placed(row -> counted[row] == 1 && !Double.isNaN(values[row]));
    if (given.length == 0 && rows.length > 0) {
      notes.add("No benchmarks were read; a run with a fit file needs none.");
    }
    return Arrays.stream(given).allMatch(row -> Range.PROBABILITY.contains(values[row]))
        ? Optional.of(
            points(
                "Benchmarks (" + Score.name(node) + ")",
                Series.Style.DIAMONDS,
                2,
                Thinning.of(given, across, scores, values),
                values))
        : Optional.empty();
  }

  private Series mapping() {
    double[] edges =
        Graph.ofType(Score.between(score.node(), pd), Intervals.class)
            .filter(intervals -> intervals.value().equals(score.node()))
            .flatMap(MappingChart::bounds)
            .mapToDouble(bound -> run.single(bound).numbers()[0])
            .filter(Double::isFinite)
            .toArray();
    Range known = score.node().type().range();
    DoubleSummaryStatistics span =
        DoubleStream.concat(
                DoubleStream.concat(
                    Arrays.stream(edges),
                    Double.isFinite(known.high() - known.low())
                        ? DoubleStream.of(known.low(), known.high())
                        : DoubleStream.empty()),
                Arrays.stream(rows).mapToDouble(row -> scores[row]).filter(Double::isFinite))
            .summaryStatistics();
    if (span.getCount() == 0) {
      return new Series("Curve", Series.Style.LINE, 1, List.of());
    }
    double width = span.getMax() - span.getMin();
    if (edges.length > 0 && Named.unwrap(pd) instanceof Intervals intervals && isLevel(intervals)) {
      // An open-ended band gets some room, so that its level can be seen.
      double room = width > 0 ? width / 10 : 1;
      return steps(
          DoubleStream.concat(
                  Arrays.stream(edges),
                  DoubleStream.of(
                      Math.min(span.getMin(), Math.max(known.low(), span.getMin() - room)),
                      Math.max(span.getMax(), Math.min(known.high(), span.getMax() + room))))
              .sorted()
              .distinct()
              .toArray());
    }
    double least =
        Arrays.stream(rows).mapToDouble(row -> scores[row]).filter(x -> x > 0).min().orElse(1);
    double[] xs =
        IntStream.rangeClosed(0, CURVE_POINTS)
            .mapToDouble(
                i ->
                    across.logarithmic()
                        ? span.getMax()
                            * Math.pow(least / span.getMax(), 1 - (double) i / CURVE_POINTS)
                        : span.getMin() + width * i / CURVE_POINTS)
            .toArray();
    double[] ys = pdsAt(xs);
    return new Series(
        "Curve",
        Series.Style.LINE,
        1,
        IntStream.range(0, xs.length).mapToObj(i -> new Series.Mark(xs[i], ys[i], "")).toList());
  }

  private static Stream<Node> bounds(Intervals intervals) {
    return intervals.bands().stream()
        .flatMap(
            band ->
                band instanceof Bin.Between between
                    ? Stream.of(between.low(), between.high())
                    : Stream.empty());
  }

  private boolean isLevel(Intervals intervals) {
    return intervals.value().equals(score.node())
        && intervals.bands().stream().allMatch(band -> band.outcome().isConstant());
  }

  private Series steps(double[] edges) {
    // Not the very middle, which is likelier to be one of the special values.
    double[] levels =
        pdsAt(
            IntStream.range(0, edges.length - 1)
                .mapToDouble(i -> edges[i] + (edges[i + 1] - edges[i]) / Math.E)
                .toArray());
    return new Series(
        "Intervals",
        Series.Style.STEPS,
        1,
        IntStream.range(0, levels.length)
            .mapToObj(i -> new Series.Mark(edges[i], edges[i + 1], levels[i], ""))
            .toList());
  }

  // The engine draws the curve, so it cannot differ from the one that scores.
  private double[] pdsAt(double[] xs) {
    Column values = NumberColumn.of(Kind.NUMBER, xs, row -> Cause.missing("there is no score"));
    return new Sweep(run, segment.scope(), score.node(), values)
        .column(segment.steps().get(0))
        .numbers();
  }
}
