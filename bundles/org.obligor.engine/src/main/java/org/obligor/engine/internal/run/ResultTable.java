package org.obligor.engine.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.ColumnBuilder;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.data.Table;
import org.obligor.engine.internal.plan.Frame;
import org.obligor.engine.internal.plan.Output;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.plan.ScenarioPlan;
import org.obligor.engine.method.Kind;

/** Lays out the columns of a run's results. */
final class ResultTable {
  private final Plan plan;
  private final Frame frame;
  private final List<ResultColumn> columns = new ArrayList<>();
  private final Status[] statuses;

  ResultTable(Evaluation evaluation, Map<ScenarioPlan, Column> scenarios, Warnings warnings) {
    plan = evaluation.plan();
    frame = evaluation.portfolio();
    statuses = new Status[frame.size()];
    addKeys();
    add("segment", ResultColumn.Role.SEGMENT, frame.column(plan.segment()));
    add("pd", ResultColumn.Role.PD, frame.column(plan.pd()));
    add(
        "grade",
        ResultColumn.Role.GRADE,
        plan.grades() != null
            ? frame.column(plan.grades())
            : ColumnBuilder.gaps(
                Kind.TEXT, frame.size(), Cause.missing("the model has no grades")));
    addVerdicts(warnings);
    scenarios.forEach(
        (scenario, pds) -> add("pd." + scenario.name(), ResultColumn.Role.SCENARIO, pds));
    plan.outputs().forEach(output -> add(output.name(), ResultColumn.Role.VALUE, cells(output)));
  }

  List<ResultColumn> columns() {
    return List.copyOf(columns);
  }

  Status status(int row) {
    return statuses[row];
  }

  private void add(String name, ResultColumn.Role role, Column cells) {
    columns.add(new ResultColumn(name, role, cells));
  }

  private void addKeys() {
    if (plan.portfolio().withRole(Field.Role.KEY).isEmpty()) {
      ColumnBuilder numbers = new ColumnBuilder(Kind.NUMBER, frame.size());
      Table.Places places = frame.data().portfolio().places();
      IntStream.range(0, frame.size()).forEach(row -> numbers.set(row, places.number(row)));
      add("row", ResultColumn.Role.KEY, numbers.build());
    }
    plan.portfolio()
        .identity()
        .forEach(
            field ->
                add(
                    field.name(),
                    ResultColumn.Role.KEY,
                    frame.data().portfolio().column(field.name())));
  }

  private void addVerdicts(Warnings warnings) {
    Column pds = frame.column(plan.pd());
    Table.Places places = frame.data().portfolio().places();
    ColumnBuilder words = new ColumnBuilder(Kind.TEXT, frame.size());
    ColumnBuilder messages = new ColumnBuilder(Kind.TEXT, frame.size());
    Map<Status, String> spelt = new EnumMap<>(Status.class);
    Arrays.stream(Status.values()).forEach(status -> spelt.put(status, status.word()));
    for (int row = 0; row < statuses.length; row++) {
      Cause cause = pds.cause(row);
      String message = cause != null ? cause.message() : warnings.of(row).orElse(null);
      statuses[row] = cause != null ? Status.FAILED : message != null ? Status.WARNING : Status.OK;
      words.set(row, requireNonNull(spelt.get(statuses[row])));
      messages.set(row, message == null ? "" : places.of(row) + ": " + message);
    }
    add("status", ResultColumn.Role.STATUS, words.build());
    add("message", ResultColumn.Role.MESSAGE, messages.build());
  }

  private Column cells(Output output) {
    if (!output.parts().get(0).scope().isSegment()) {
      return frame.column(output.parts().get(0));
    }
    Cause elsewhere = Cause.missing(output.name() + " belongs to another segment");
    Column[] own = frame.columns(List.copyOf(output.parts())).toArray(Column[]::new);
    double[][] members =
        output.parts().stream()
            .map(part -> frame.column(part.scope().member()).numbers())
            .toArray(double[][]::new);
    if (own.length == 1 && allHold(members[0])) {
      return own[0];
    }
    ColumnBuilder merged = new ColumnBuilder(output.type().kind(), frame.size());
    for (int row = 0; row < statuses.length; row++) {
      int part = 0;
      while (part < own.length && members[part][row] != 1) {
        part++;
      }
      if (part < own.length) {
        merged.copy(row, own[part], row);
      } else {
        merged.fail(row, elsewhere);
      }
    }
    return merged.build();
  }

  private static boolean allHold(double[] flags) {
    for (double flag : flags) {
      if (flag != 1) {
        return false;
      }
    }
    return true;
  }
}
