package org.obligor.engine.internal.run;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.SeriesColumn;
import org.obligor.engine.internal.plan.Frame;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Row;
import org.obligor.engine.method.RowFunction;
import org.obligor.engine.method.Sample;
import org.obligor.engine.method.Work;

/** The rows that a step learns from, as its method sees them. */
sealed class SampleView implements Sample permits EvidenceView {
  private final MethodCall call;
  private final Evaluation evaluation;
  private final Arguments arguments;
  private final int[] rows;

  SampleView(MethodCall call, Evaluation evaluation) {
    this.call = call;
    this.evaluation = evaluation;
    Frame frame = evaluation.portfolio();
    arguments = new Arguments(call, frame, argument -> true);
    double[] member = frame.column(call.scope().member()).numbers();
    double[] counted = frame.column(call.counted()).numbers();
    Set<Integer> faulty = frame.data().portfolio().faults().keySet();
    int[] found = new int[frame.size()];
    int size = 0;
    for (int row = 0; row < found.length; row++) {
      if (member[row] == 1
          && counted[row] == 1
          && evaluation.admits(row)
          && (faulty.isEmpty() || !faulty.contains(row))) {
        found[size++] = row;
      }
    }
    rows = Arrays.copyOf(found, size);
  }

  /** Of the portfolio. Not to be changed. */
  final int[] rows() {
    return rows;
  }

  @Override
  public int size() {
    return rows.length;
  }

  @Override
  public boolean has(Argument argument) {
    return arguments.find(argument) != null;
  }

  @Override
  public double[] numbers(Argument argument) {
    Column column = arguments.column(argument);
    double[] numbers = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      numbers[i] = usable(argument, column, rows[i], rows[i]);
    }
    return numbers;
  }

  // A row fails alone over a value that it needs for its own PD. Targets out of range mostly mean a
  // wrong unit, and a fit to the rest of them would look right.
  private double usable(Argument argument, Column column, int index, int row) {
    double value = column.numbers()[index];
    if (argument.accepts(value)) {
      return value;
    }
    if (column.has(index) && argument.is(Argument.Trait.FOR_FITTING)) {
      throw new MethodException(
          "on "
              + evaluation.data().portfolio().places().of(row)
              + ", "
              + arguments.complaint(argument, column, index)
              + "; check the column's unit");
    }
    return Double.NaN;
  }

  @Override
  public BitSet invalid(Argument argument) {
    Column column = arguments.column(argument);
    BitSet invalid = new BitSet();
    for (int i = 0; i < rows.length; i++) {
      Cause cause = column.cause(rows[i]);
      if (cause != null && cause.isInvalid()) {
        invalid.set(i);
      }
    }
    return invalid;
  }

  @Override
  public @Nullable String[] texts(Argument argument) {
    String[] texts = arguments.column(argument).texts();
    @Nullable String[] accepted = new String[rows.length];
    for (int i = 0; i < rows.length; i++) {
      String text = texts[rows[i]];
      accepted[i] = text != null && argument.accepts(text) ? text : null;
    }
    return accepted;
  }

  @Override
  public List<double[]> lists(Argument argument) {
    SeriesColumn list = (SeriesColumn) arguments.column(argument);
    double[][] items = new double[list.length(rows[0])][rows.length];
    for (int i = 0; i < rows.length; i++) {
      int start = list.start(rows[i]);
      for (int item = 0; item < items.length; item++) {
        items[item][i] = usable(argument, list.elements(), start + item, rows[i]);
      }
    }
    return List.of(items);
  }

  @Override
  public List<String> labels(Argument argument) {
    return call.labels(argument);
  }

  @Override
  public List<@Nullable String[]> textLists(Argument argument) {
    SeriesColumn list = (SeriesColumn) arguments.column(argument);
    String[] texts = list.elements().texts();
    return IntStream.range(0, list.length(rows[0]))
        .mapToObj(
            item ->
                Arrays.stream(rows)
                    .mapToObj(row -> texts[list.start(row) + item])
                    .toArray(String[]::new))
        .toList();
  }

  @Override
  public <T> List<Optional<T>> read(Function<Row, T> reader) {
    RowView view =
        new RowView(
            call,
            evaluation.portfolio(),
            arguments,
            null,
            new ResultCells[0],
            new String[1],
            work());
    return Arrays.stream(rows).mapToObj(row -> view.read(reader, row)).toList();
  }

  @Override
  public List<String> names() {
    List<Column> keys =
        evaluation.data().portfolio().columns(evaluation.plan().portfolio().identity());
    return Arrays.stream(rows)
        .mapToObj(row -> keys.stream().map(key -> key.spell(row)).collect(Collectors.joining(", ")))
        .toList();
  }

  @Override
  public Work work() {
    return evaluation.workers();
  }

  @Override
  public double[] finalPds(RowFunction candidate) {
    if (!call.declaration().looksDownstream()) {
      throw new IllegalStateException("the method does not declare that it looks downstream");
    }
    double[] pds = evaluation.tryOut(call, candidate).numbers();
    return Arrays.stream(rows).mapToDouble(row -> pds[row]).toArray();
  }
}
