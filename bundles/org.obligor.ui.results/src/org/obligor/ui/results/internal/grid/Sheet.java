package org.obligor.ui.results.internal.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obligor.engine.internal.account.PdValues;
import org.obligor.engine.internal.account.Summary;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.ColumnBuilder;
import org.obligor.engine.internal.column.NumberColumn;
import org.obligor.engine.internal.plan.Output;
import org.obligor.engine.internal.run.ResultColumn;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.run.Status;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.method.Kind;
import org.obligor.ui.results.internal.run.Impact;
import org.obligor.ui.results.internal.run.Results;

/** The columns that the grid shows of a run, in its order. */
public record Sheet(Results results, List<GridColumn> columns) {
  private static final int SHORT = 16;
  private static final Cause UNCHANGED = Cause.missing("nothing changed");

  /** It takes a pass over the rows. */
  static Sheet of(Results results) {
    Run run = results.run();
    List<String> grades = results.summary().grades().stream().map(Summary.Group::name).toList();
    List<GridColumn> columns = new ArrayList<>();
    add(columns, run, ResultColumn.Role.KEY, GridColumn.Unit.PLAIN);
    add(columns, run, ResultColumn.Role.SEGMENT, GridColumn.Unit.PLAIN);
    add(columns, run, ResultColumn.Role.PD, GridColumn.Unit.PERCENT);
    if (!grades.isEmpty()) {
      columns.add(
          new GridColumn(
              run.columns(ResultColumn.Role.GRADE).get(0), GridColumn.Unit.PLAIN, grades));
    }
    Impact impact = results.impact();
    if (impact != null && impact.changed() > 0) {
      columns.addAll(comparison(run, impact, grades));
    }
    add(columns, run, ResultColumn.Role.SCENARIO, GridColumn.Unit.PERCENT);
    columns.add(
        new GridColumn(
            run.columns(ResultColumn.Role.STATUS).get(0),
            GridColumn.Unit.PLAIN,
            Stream.of(Status.FAILED, Status.WARNING, Status.OK).map(Status::word).toList()));
    if (results.summary().all().failed() + results.summary().warnings() > 0) {
      add(columns, run, ResultColumn.Role.MESSAGE, GridColumn.Unit.PLAIN);
    }
    Set<String> pds =
        run.plan().outputs().stream()
            .filter(output -> output.parts().stream().allMatch(PdValues::isPd))
            .map(Output::name)
            .collect(Collectors.toSet());
    for (ResultColumn value : run.columns(ResultColumn.Role.VALUE)) {
      columns.add(
          new GridColumn(
              value,
              pds.contains(value.name()) || looksLikePd(value)
                  ? GridColumn.Unit.PERCENT
                  : GridColumn.Unit.PLAIN,
              List.of()));
    }
    return new Sheet(results, columns);
  }

  /** Arithmetic hides that a value is a PD, but its name may still say so. */
  private static boolean looksLikePd(ResultColumn value) {
    return value.name().endsWith("_pd")
        && value.cells().kind() == Kind.NUMBER
        && Arrays.stream(value.cells().numbers()).noneMatch(cell -> cell < 0 || cell > 1);
  }

  private static void add(
      List<GridColumn> columns, Run run, ResultColumn.Role role, GridColumn.Unit unit) {
    run.columns(role).forEach(column -> columns.add(new GridColumn(column, unit, List.of())));
  }

  // The names have spaces, so none can be that of a model's value.
  private static List<GridColumn> comparison(Run run, Impact impact, List<String> grades) {
    double[] pds = run.column(ResultColumn.Role.PD).numbers();
    double[] previous = new double[pds.length];
    double[] differences = new double[pds.length];
    ColumnBuilder previousGrades = new ColumnBuilder(Kind.TEXT, pds.length);
    for (int row = 0; row < pds.length; row++) {
      Impact.Change change = impact.change(row);
      previous[row] = change == Impact.Change.NONE ? Double.NaN : impact.previousPd(row);
      differences[row] = change == Impact.Change.REGRADED ? 0 : pds[row] - previous[row];
      if (change == Impact.Change.NONE || impact.previousGrade(row).isEmpty()) {
        previousGrades.fail(row, UNCHANGED);
      } else {
        previousGrades.set(row, impact.previousGrade(row));
      }
    }
    List<GridColumn> columns = new ArrayList<>();
    columns.add(numbers("previous pd", previous, GridColumn.Unit.PERCENT));
    if (!grades.isEmpty()) {
      columns.add(
          new GridColumn(
              new ResultColumn("previous grade", ResultColumn.Role.VALUE, previousGrades.build()),
              GridColumn.Unit.PLAIN,
              grades));
    }
    columns.add(numbers("pd change", differences, GridColumn.Unit.POINTS));
    return columns;
  }

  private static GridColumn numbers(String name, double[] values, GridColumn.Unit unit) {
    Column cells = NumberColumn.of(Kind.NUMBER, values, row -> UNCHANGED);
    return new GridColumn(new ResultColumn(name, ResultColumn.Role.VALUE, cells), unit, List.of());
  }

  Run run() {
    return results.run();
  }

  Impact.Change change(int row) {
    Impact impact = results.impact();
    return impact == null ? Impact.Change.NONE : impact.change(row);
  }

  boolean hasChanges() {
    return Optional.ofNullable(results.impact()).filter(impact -> impact.changed() > 0).isPresent();
  }

  /** The cell unrounded and uncut, or why it is empty. */
  String tip(GridColumn column, int row) {
    Cause cause = column.cells().cause(row);
    if (cause != null) {
      return cause.equals(UNCHANGED) ? "" : cause.message();
    }
    return column.unit() == GridColumn.Unit.PERCENT
        ? Numbers.percent(column.cells().numbers()[row])
        : column.isNumeric() || column.show(row).length() > SHORT ? column.cells().spell(row) : "";
  }

  List<String> names() {
    return columns.stream().map(GridColumn::name).toList();
  }

  Optional<GridColumn> column(String name) {
    return columns.stream().filter(column -> column.name().equals(name)).findFirst();
  }

  /** The columns of results.csv, then the comparison with the previous run if there is one. */
  List<ResultColumn> exported() {
    return Stream.concat(run().columns().stream(), columns.stream().map(GridColumn::source))
        .distinct()
        .toList();
  }
}
