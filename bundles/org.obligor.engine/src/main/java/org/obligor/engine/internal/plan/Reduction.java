package org.obligor.engine.internal.plan;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.ColumnBuilder;
import org.obligor.engine.internal.column.SeriesColumn;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Range;

/** One value from a series. */
public final class Reduction extends Node {
  /** The names go into fingerprints. */
  public enum Rule {
    COUNT,
    SUM,
    MEAN,
    MIN,
    MAX,
    FIRST,
    LAST
  }

  private final Rule rule;

  public Reduction(Rule rule, Node series, Origin origin) {
    super(typeOf(rule, series.type().asSeries(false)), origin, List.of(series));
    this.rule = rule;
  }

  private static Type typeOf(Rule rule, Type element) {
    return switch (rule) {
      case COUNT -> Type.NUMBER.within(Range.closed(0, Double.POSITIVE_INFINITY));
      case SUM, MEAN -> Type.NUMBER.in(element.currency());
      case MIN, MAX, FIRST, LAST -> element;
    };
  }

  public Rule rule() {
    return rule;
  }

  @Override
  public Column compute(Frame frame) {
    SeriesColumn series = (SeriesColumn) frame.column(inputs().get(0));
    ColumnBuilder out = new ColumnBuilder(type().kind(), frame.size());
    Cause empty = Cause.missing(Words.oneLine(origin().text()) + " has no values to go by");
    for (int row = 0; row < frame.size(); row++) {
      Cause cause = series.cause(row);
      if (cause != null && !(rule == Rule.COUNT && cause.nature() == Cause.Nature.NO_ROWS)) {
        out.fail(row, cause);
      } else if (rule == Rule.FIRST || rule == Rule.LAST) {
        pickEnd(series, row, out, empty);
      } else {
        total(series, row, out, empty);
      }
    }
    return out.build();
  }

  private void pickEnd(SeriesColumn series, int row, ColumnBuilder out, Cause empty) {
    for (int i = 0; i < series.length(row); i++) {
      int element = rule == Rule.FIRST ? series.start(row) + i : series.end(row) - 1 - i;
      Cause cause = series.elements().cause(element);
      if (cause == null || cause.isInvalid()) {
        out.copy(row, series.elements(), element);
        return;
      }
    }
    out.fail(row, empty);
  }

  private void total(SeriesColumn series, int row, ColumnBuilder out, Cause empty) {
    Cause cause = null;
    int count = 0;
    for (int i = series.start(row); i < series.end(row); i++) {
      cause = Cause.first(cause, series.elements().cause(i));
      count += series.elements().has(i) ? 1 : 0;
    }
    if (cause != null && (cause.isInvalid() || rule != Rule.COUNT)) {
      out.fail(row, cause);
      return;
    }
    double value =
        rule == Rule.COUNT
            ? count
            : of(
                Arrays.copyOfRange(
                    series.elements().numbers(), series.start(row), series.end(row)));
    if (Double.isNaN(value)) {
      out.fail(
          row,
          count == 0
              ? empty
              : Cause.missing(Words.oneLine(origin().text()) + " adds infinities of both signs"));
    } else {
      out.set(row, value);
    }
  }

  private double of(double[] values) {
    // Sorted, so that the order of the rows cannot change a sum's last bit.
    Arrays.sort(values);
    DoubleStream stream = Arrays.stream(values);
    return switch (rule) {
      case SUM -> stream.sum();
      case MEAN -> stream.average().orElse(Double.NaN);
      case MIN -> stream.min().orElse(Double.NaN);
      default -> stream.max().orElse(Double.NaN);
    };
  }

  @Override
  String form() {
    return "reduce " + rule.name();
  }
}
