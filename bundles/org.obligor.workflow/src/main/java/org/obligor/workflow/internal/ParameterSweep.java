package org.obligor.workflow.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.NumberColumn;
import org.obligor.engine.internal.plan.Graph;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.ScenarioPlan;
import org.obligor.engine.internal.run.Constants;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.engine.internal.run.ResultColumn;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.internal.text.Spelling;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Exhibit.Chart;
import org.obligor.engine.method.Exhibit.Curve;
import org.obligor.engine.method.Exhibit.Heading;
import org.obligor.engine.method.Exhibit.Point;
import org.obligor.engine.method.Exhibit.Style;
import org.obligor.engine.method.Exhibit.Table;
import org.obligor.engine.method.Kind;
import org.obligor.tables.internal.ResultsCsv;

/** The PDs of a finished run at evenly spaced values of one parameter. Nothing is fitted again. */
public final class ParameterSweep {
  private final Scoring scoring;
  private final Run run;
  private final SweepRequest request;
  private final Named parameter;
  private final int[] rows;
  private final List<SweepPoint> points = new ArrayList<>();

  /**
   * Computes the PDs at every value. May take long.
   *
   * @throws UsageException if the request does not suit the model
   * @throws ModelException if the model has errors at one of the values
   * @throws java.util.concurrent.CancellationException if the monitor says so
   */
  public static ParameterSweep of(Scoring scoring, SweepRequest request, Monitor monitor) {
    return scoring.run().under(monitor, () -> new ParameterSweep(scoring, request, monitor));
  }

  private ParameterSweep(Scoring scoring, SweepRequest request, Monitor monitor) {
    this.scoring = scoring;
    this.request = request;
    run = scoring.run();
    parameter = parameter();
    rows = rows();
    ScenarioPlan scenario = scenario();
    for (double value : values()) {
      monitor.working("Trying " + parameter.name() + " = " + spell(value));
      Map<Node, Node> standIn = Map.of(parameter, standIn(Numbers.roundTrip(value)));
      Column pds =
          scenario == null
              ? run.whatIf(standIn, List.of(run.plan().pd())).get(0)
              : run.pdsIf(standIn, scenario);
      points.add(SweepPoint.of(value, pds.gather(rows)));
    }
  }

  private Named parameter() {
    Named found = Overrides.parameter(scoring.model(), request.parameter());
    if (found.type().kind() != Kind.NUMBER || found.type().series()) {
      throw new UsageException(
          "Only a number can be varied, but "
              + found.name()
              + " is "
              + found.type().inWords()
              + ".");
    }
    return found;
  }

  private @Nullable ScenarioPlan scenario() {
    String wanted = request.scenario();
    if (wanted == null) {
      return null;
    }
    List<String> names = run.plan().scenarios().stream().map(ScenarioPlan::name).toList();
    if (!names.contains(wanted)) {
      throw new UsageException(
          "The model has no scenario "
              + Words.quoted(wanted)
              + ". "
              + Spelling.didYouMean(
                  wanted,
                  names,
                  names.isEmpty() ? "It has none." : "It has " + Words.all(names) + "."));
    }
    return run.plan().scenarios().get(names.indexOf(wanted));
  }

  private int[] rows() {
    String wanted = request.obligor();
    int[] found =
        IntStream.range(0, run.size())
            .filter(row -> wanted == null || isNamed(row, wanted.strip()))
            .toArray();
    if (wanted != null && found.length == 0) {
      throw new UsageException("No row has the key " + Words.quoted(wanted) + ".");
    }
    return found;
  }

  private boolean isNamed(int row, String wanted) {
    List<String> key = run.key(row);
    return IntStream.rangeClosed(1, key.size())
        .anyMatch(length -> String.join(" ", key.subList(0, length)).equals(wanted));
  }

  // In decimals, so that a step lands on 0.3 or on 0 exactly.
  private double[] values() {
    BigDecimal from = end(request.from());
    BigDecimal span = end(request.to()).subtract(from);
    if (span.signum() == 0) {
      throw new UsageException("The two ends of a sweep must differ.");
    }
    BigDecimal steps = BigDecimal.valueOf(request.steps());
    return IntStream.rangeClosed(0, request.steps())
        .mapToDouble(
            step ->
                from.add(
                        span.multiply(BigDecimal.valueOf(step))
                            .divide(steps, MathContext.DECIMAL128))
                    .doubleValue())
        .toArray();
  }

  private BigDecimal end(String text) {
    double value = new Constants().number(standIn(text));
    if (!Double.isFinite(value)) {
      throw new UsageException("The ends of a sweep must be finite.");
    }
    return new BigDecimal(Numbers.roundTrip(value));
  }

  // With the checks of --set, so that no value gives a model that could not have been written.
  private Node standIn(String text) {
    Map<String, String> given = new LinkedHashMap<>(scoring.request().parameters());
    given.put(parameter.name(), text);
    return Objects.requireNonNull(Overrides.of(scoring.model(), given).get(parameter));
  }

  private String spell(double value) {
    return request.inPercent() ? Numbers.percent(value) : Numbers.exact(value);
  }

  private String title() {
    String obligor = request.obligor();
    return "PD"
        + (obligor == null ? "" : " of " + Words.oneLine(obligor))
        + " against "
        + parameter.name()
        + (request.scenario() == null ? "" : " in " + request.scenario());
  }

  private List<SweepPoint.Figure> figures() {
    return rows.length == 1 ? List.of(SweepPoint.Figure.MEAN) : List.of(SweepPoint.Figure.values());
  }

  private String name(SweepPoint.Figure figure) {
    return rows.length == 1 ? "PD" : figure.heading;
  }

  /** A line for each value. */
  public Table table() {
    List<Heading> headings =
        new ArrayList<>(List.of(Heading.text(parameter.name()), Heading.count("Failed")));
    figures().forEach(figure -> headings.add(Heading.percent(name(figure))));
    return new Table(
        title(),
        headings,
        points.stream()
            .map(
                point ->
                    Stream.<Object>concat(
                            Stream.of(spell(point.value()), point.failed()),
                            figures().stream().map(point::get))
                        .toList())
            .toList());
  }

  /** Without the extremes, which would flatten the other curves. */
  public Chart chart() {
    return new Chart(
        title(),
        request.inPercent() ? Heading.percent(parameter.name()) : Heading.number(parameter.name()),
        Heading.percent("PD"),
        figures().stream()
            .filter(
                figure ->
                    figure != SweepPoint.Figure.MINIMUM && figure != SweepPoint.Figure.MAXIMUM)
            .map(this::curve)
            .toList());
  }

  private Curve curve(SweepPoint.Figure figure) {
    return new Curve(
        name(figure),
        Style.LINE,
        points.stream()
            .filter(point -> point.failed() < rows.length)
            .map(point -> new Point(point.value(), point.get(figure)))
            .toList());
  }

  /** Whether a row has no PD at some value. */
  public boolean hasFailures() {
    return points.stream().anyMatch(point -> point.failed() > 0);
  }

  /** Sentences that a reader needs to read the figures. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    for (SweepPoint point : points) {
      Cause cause = point.cause();
      if (cause != null) {
        notes.add(
            "Rows without a PD are left out of that value's figures. The first, at %s = %s: %s."
                .formatted(parameter.name(), spell(point.value()), cause.message()));
        break;
      }
    }
    if (!hasFailures() && points.stream().map(SweepPoint::figures).distinct().count() == 1) {
      notes.add(
          "The figures do not move with "
              + parameter.name()
              + "."
              + (request.scenario() == null && !run.plan().scenarios().isEmpty()
                  ? " It may matter only in a scenario."
                  : ""));
    }
    Set<Node> learnedFrom =
        Graph.upstreamWithFitting(
            run.plan().fittedSteps().keySet().stream()
                .flatMap(
                    call -> Stream.concat(call.inputs().stream(), call.fittingInputs().stream()))
                .toList());
    if (learnedFrom.contains(parameter)) {
      notes.add(
          "A fitted step reads "
              + parameter.name()
              + ". It keeps what it has learned at every value.");
    }
    return notes;
  }

  /** Writes every figure in full, with PDs as fractions. Leaves the stream open. */
  public void writeCsv(OutputStream out) throws IOException {
    List<ResultColumn> columns = new ArrayList<>();
    columns.add(column("value", SweepPoint::value));
    columns.add(column("rows", point -> rows.length));
    columns.add(column("failed", SweepPoint::failed));
    for (SweepPoint.Figure figure : SweepPoint.Figure.values()) {
      columns.add(column(figure.column, point -> point.get(figure)));
    }
    ResultsCsv.write(columns, IntStream.range(0, points.size()), out);
  }

  private ResultColumn column(String name, ToDoubleFunction<SweepPoint> value) {
    return new ResultColumn(
        name,
        ResultColumn.Role.VALUE,
        NumberColumn.of(
            Kind.NUMBER,
            points.stream().mapToDouble(value).toArray(),
            point -> Cause.missing("no row has a PD")));
  }
}
