package org.obligor.engine.internal.run;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.data.Dataset;
import org.obligor.engine.internal.data.Table;
import org.obligor.engine.internal.plan.ExamplePlan;
import org.obligor.engine.internal.plan.Frame;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.plan.ScenarioPlan;
import org.obligor.engine.internal.plan.SegmentPlan;
import org.obligor.engine.method.Exhibit;
import org.obligor.engine.method.Parameters;

/** A plan computed on a dataset. Safe to read from several threads. */
public final class Run {
  private final Evaluation evaluation;
  private final Settings settings;
  private final Fit fit;

  private final ResultTable results;
  private volatile Monitor monitor;

  /** The steps that the given fit does not have learn from the data. */
  public Run(Plan plan, Dataset data, Settings settings, @Nullable Fit given) {
    this(plan, data, settings, given, new Prepared(), null);
  }

  private Run(
      Plan plan,
      Dataset data,
      Settings settings,
      @Nullable Fit given,
      Prepared prepared,
      @Nullable Evaluation earlier) {
    this.settings = settings;
    monitor = settings.monitor();
    evaluation =
        new Evaluation(
            plan,
            data,
            new Settings(
                settings.overrides(), settings.asOf(), settings.threads(), new CurrentMonitor()),
            given,
            prepared);
    evaluation.follow(earlier);
    fit = evaluation.steps().complete(evaluation);
    evaluation.portfolio().column(plan.pd());
    Warnings warnings = new Warnings(evaluation);
    Map<ScenarioPlan, Column> scenarios = new LinkedHashMap<>();
    for (ScenarioPlan scenario : plan.scenarios()) {
      RowFrame changed = evaluation.under(scenario).portfolio();
      scenarios.put(scenario, changed.column(plan.pd()));
      warnings.under(scenario, changed);
    }
    results = new ResultTable(evaluation, scenarios, warnings);
    evaluation.follow(null);
    monitor = Monitor.SILENT;
  }

  /** The same as a new run, but calls whose inputs are as they were here are not computed again. */
  public synchronized Run again(Plan plan, Dataset data, Settings now, @Nullable Fit given) {
    return new Run(plan, data, now, given, new Prepared(), evaluation);
  }

  // A run is read long after the job that made it has ended, or was cancelled too late.
  private final class CurrentMonitor implements Monitor {
    @Override
    public void working(String what) {
      monitor.working(what);
    }

    @Override
    public void advanced(int done, int total) {
      monitor.advanced(done, total);
    }

    @Override
    public void progressed(String what, int done, int total) {
      monitor.progressed(what, done, total);
    }

    @Override
    public boolean isCancelled() {
      return monitor.isCancelled();
    }
  }

  /** Does further work on the run, such as validating it, under a monitor. */
  public synchronized <T> T under(Monitor watching, Supplier<T> work) {
    monitor = watching;
    try {
      return work.get();
    } finally {
      monitor = Monitor.SILENT;
    }
  }

  /** The same data under the same fit, as of another date. */
  public Run on(LocalDate date, Monitor watching) {
    return new Run(
        plan(),
        data(),
        new Settings(settings.overrides(), date, settings.threads(), watching),
        fit,
        evaluation.prepared(),
        null);
  }

  /** Other rows under the same fit, parameters and tables. */
  public Run on(Table portfolio) {
    return new Run(
        plan(),
        new Dataset(portfolio, data().tables()),
        settings,
        fit,
        evaluation.prepared(),
        null);
  }

  /** What the call of a statistic finds. */
  public synchronized Evaluated evaluated(MethodCall statistic) {
    return evaluation.evaluated(statistic);
  }

  public Plan plan() {
    return evaluation.plan();
  }

  public Dataset data() {
    return evaluation.data();
  }

  public Fit fit() {
    return fit;
  }

  /** The date at which series ended, if any. */
  public Optional<LocalDate> valuation() {
    return Optional.ofNullable(evaluation.valuation());
  }

  public int size() {
    return data().portfolio().size();
  }

  /** The columns of results.csv. */
  public List<ResultColumn> columns() {
    return results.columns();
  }

  public List<ResultColumn> columns(ResultColumn.Role role) {
    return columns().stream().filter(column -> column.role() == role).toList();
  }

  /** The first column with the role. */
  public Column column(ResultColumn.Role role) {
    return columns(role).get(0).cells();
  }

  public Status status(int row) {
    return results.status(row);
  }

  /** The cells of the row's key columns and period. */
  public List<String> key(int row) {
    return columns(ResultColumn.Role.KEY).stream()
        .map(column -> column.cells().spell(row))
        .toList();
  }

  /** Any node of the plan, for all rows. Outside its own segment, a value means nothing. */
  public Column column(Node node) {
    return read(frame -> frame.column(node));
  }

  /** Looks at the computed portfolio. The frame must not be kept. */
  public synchronized <T> T read(Function<Frame, T> reader) {
    return reader.apply(evaluation.portfolio());
  }

  /** A constant or a statistic of the whole run, as one cell. */
  public synchronized Column single(Node node) {
    return evaluation.constants().column(node);
  }

  /** The nodes as they come out for the one obligor of an example. */
  public synchronized List<Column> inExample(ExamplePlan example, List<Node> nodes) {
    return evaluation.on(example).portfolio().columns(nodes);
  }

  /** The nodes as they come out, under this fit, if other values stand in for some. */
  public synchronized List<Column> whatIf(Map<Node, Node> standIns, List<Node> nodes) {
    return evaluation.with(standIns).portfolio().columns(nodes);
  }

  /** The same, with every step fitted anew on these rows. */
  public synchronized List<Column> whatIfRefitted(Map<Node, Node> standIns, List<Node> nodes) {
    return evaluation.refittedWith(standIns).portfolio().columns(nodes);
  }

  /** The nodes as they come out if one estimator had learned other parameters. */
  public synchronized List<Column> whatIf(MethodCall call, Parameters learned, List<Node> nodes) {
    return evaluation.with(call, learned).portfolio().columns(nodes);
  }

  /**
   * The PDs of a scenario under this fit, if constants stand in for some parameters. The scenario
   * reads them, but cannot override them.
   */
  public synchronized Column pdsIf(Map<Node, Node> standIns, ScenarioPlan scenario) {
    return evaluation.with(standIns).under(scenario).with(standIns).portfolio().column(plan().pd());
  }

  /** The constants that stand in for parameters in this run. */
  public Map<Named, Node> overrides() {
    return evaluation.settings().overrides();
  }

  /** What a call that learns has learned. */
  public synchronized FittedStep learned(MethodCall call) {
    return evaluation.steps().step(call, evaluation);
  }

  /** What a call shows of one row; nothing outside its segment. Computed anew each time. */
  public synchronized List<Exhibit> exhibits(MethodCall call, int row) {
    return evaluation.portfolio().exhibits(call, row);
  }

  public Optional<SegmentPlan> segment(int row) {
    String name = column(ResultColumn.Role.SEGMENT).spell(row);
    return plan().segments().stream().filter(segment -> segment.name().equals(name)).findFirst();
  }
}
