package org.obligor.engine.internal.run;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.SeriesColumn;
import org.obligor.engine.internal.plan.Frame;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Exhibit;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.engine.method.RowFunction;
import org.obligor.engine.method.Series;
import org.obligor.engine.method.Work;

/** The row that a method sees. One thread moves it from row to row. */
final class RowView implements Row {
  private final MethodCall call;
  private final Frame frame;
  private final Arguments arguments;
  private final @Nullable Relatives relatives;
  private final List<Result> results;
  private final ResultCells[] cells;
  private final String[] warnings;
  private final Work work;
  private final boolean[] wasSet;
  private final Cause[] unset;
  private final Map<Argument, List<String>> labels = new HashMap<>();
  private int row;
  private int slot;
  private @Nullable List<Exhibit> exhibits;

  RowView(
      MethodCall call,
      Frame frame,
      Arguments arguments,
      @Nullable Relatives relatives,
      ResultCells[] cells,
      String[] warnings,
      Work work) {
    this.work = work;
    this.call = call;
    this.frame = frame;
    this.arguments = arguments;
    this.relatives = relatives;
    this.cells = cells;
    this.warnings = warnings;
    results = call.declaration().results();
    wasSet = new boolean[cells.length];
    unset =
        results.stream()
            .map(result -> Cause.missing(call.name() + " gives no " + result + " here"))
            .toArray(Cause[]::new);
  }

  void compute(RowFunction function, int index) {
    compute(function, index, index);
  }

  /** What the method shows of a row. Its results go to the first cells. */
  List<Exhibit> exhibits(RowFunction function, int index) {
    List<Exhibit> shown = new ArrayList<>();
    exhibits = shown;
    compute(function, index, 0);
    return List.copyOf(shown);
  }

  /** Empty if the row lacks what the reader needs. */
  <T> Optional<T> read(Function<Row, T> reader, int index) {
    row = index;
    try {
      return Optional.of(reader.apply(this));
    } catch (Abort | MethodException e) {
      return Optional.empty();
    }
  }

  private void compute(RowFunction function, int index, int into) {
    row = index;
    slot = into;
    Arrays.fill(wasSet, false);
    try {
      function.compute(this);
      for (int i = 0; i < cells.length; i++) {
        if (!wasSet[i]) {
          cells[i].fail(slot, unset[i]);
        }
      }
    } catch (RuntimeException | LinkageError e) {
      fail(slot, Abort.cause(call, e));
    }
  }

  void fail(int index, Cause cause) {
    for (ResultCells result : cells) {
      result.fail(index, cause);
    }
  }

  @Override
  public boolean has(Argument argument) {
    Column column = arguments.find(argument);
    return column != null && Arguments.has(column, row);
  }

  @Override
  public boolean gives(Argument argument) {
    return arguments.find(argument) != null;
  }

  @Override
  public double number(Argument argument) {
    return arguments.number(argument, arguments.column(argument), row);
  }

  @Override
  public boolean flag(Argument argument) {
    return Arguments.flag(arguments.column(argument), row);
  }

  @Override
  public String text(Argument argument) {
    return arguments.text(argument, arguments.column(argument), row);
  }

  @Override
  public LocalDate date(Argument argument) {
    return Arguments.date(arguments.column(argument), row);
  }

  @Override
  public Series series(Argument argument) {
    Column column = arguments.column(argument);
    Arguments.require(column, row);
    return new SeriesView(arguments, argument, (SeriesColumn) column, row);
  }

  @Override
  public double[] list(Argument argument) {
    Series items = series(argument);
    double[] numbers = new double[items.size()];
    Arrays.setAll(numbers, items::number);
    return numbers;
  }

  @Override
  public List<String> labels(Argument argument) {
    return labels.computeIfAbsent(argument, call::labels);
  }

  @Override
  public String label(Argument argument) {
    return call.label(argument);
  }

  @Override
  public String wording(Argument argument) {
    return arguments.wording(argument);
  }

  @Override
  public Relation relation() {
    int relative = relatives == null ? Relatives.NONE : relatives.of(frame.portfolioRow(row));
    return relative == Relatives.NONE
        ? Relation.NONE
        : relative == Relatives.OUTSIDE ? Relation.OUTSIDE : Relation.FOUND;
  }

  @Override
  public double relatedPd() {
    return found().pd(frame.portfolioRow(row));
  }

  @Override
  public double relatedNumber(Argument argument) {
    return found().number(frame.portfolioRow(row), argument);
  }

  private Relatives found() {
    if (relatives == null || relation() != Relation.FOUND) {
      throw new IllegalStateException("the row has no related obligor");
    }
    return relatives;
  }

  private int indexOf(Result result) {
    int index = results.indexOf(result);
    if (index < 0) {
      throw new IllegalArgumentException("the result " + result + " is not declared");
    }
    return index;
  }

  @Override
  public boolean wants(Result result) {
    return cells[indexOf(result)].isKept();
  }

  private ResultCells cellsOf(Result result) {
    int index = indexOf(result);
    wasSet[index] = true;
    return cells[index];
  }

  @Override
  public void set(Result result, double value) {
    cellsOf(result).set(slot, value);
  }

  @Override
  public void set(Result result, boolean value) {
    cellsOf(result).set(slot, value);
  }

  @Override
  public void set(Result result, String value) {
    cellsOf(result).set(slot, value);
  }

  @Override
  public void set(Result result, double[] values) {
    cellsOf(result).set(slot, values, null);
  }

  @Override
  public void set(Result result, double[] values, List<LocalDate> dates) {
    cellsOf(result).set(slot, values, dates);
  }

  @Override
  public void warn(String message) {
    warnings[slot] =
        (warnings[slot] == null ? "" : warnings[slot] + "; ") + call.name() + ": " + message;
  }

  @Override
  public Work work() {
    return work;
  }

  @Override
  public boolean wantsExhibits() {
    return exhibits != null;
  }

  @Override
  public void show(Exhibit exhibit) {
    if (exhibits != null) {
      exhibits.add(exhibit);
    }
  }
}
