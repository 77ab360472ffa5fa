package org.obligor.engine.internal.plan;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Cells;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.ColumnBuilder;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.Range;

/** Looks a value up in bands. */
public final class Intervals extends Node {
  private final List<Bin> bands;

  /** The outcomes are of one kind, and there is at least one. */
  public Intervals(Node value, List<Bin> bands, Origin origin) {
    super(
        bands.stream().map(band -> band.outcome().type()).reduce(Type::or).orElseThrow(),
        origin,
        Stream.concat(Stream.of(value), bands.stream().flatMap(Intervals::nodes)).toList());
    this.bands = List.copyOf(bands);
  }

  private static Stream<Node> nodes(Bin band) {
    if (band instanceof Bin.Between between) {
      return Stream.of(between.low(), between.high(), band.outcome());
    }
    return band instanceof Bin.Exactly exactly
        ? Stream.of(exactly.value(), band.outcome())
        : Stream.of(band.outcome());
  }

  public Node value() {
    return inputs().get(0);
  }

  public List<Bin> bands() {
    return bands;
  }

  /** For each row the index of its band, or -1. Scores and traces both go by this. */
  public IntUnaryOperator locator(Frame frame) {
    Column value = frame.column(value());
    int[] order =
        IntStream.range(0, bands.size())
            .boxed()
            .sorted(Comparator.comparing(i -> bands.get(i) instanceof Bin.Between))
            .mapToInt(Integer::intValue)
            .toArray();
    IntPredicate[] tests =
        bands.stream().map(band -> test(band, value, frame)).toArray(IntPredicate[]::new);
    return row -> {
      for (int band : order) {
        if (tests[band].test(row)) {
          return band;
        }
      }
      return -1;
    };
  }

  private static IntPredicate test(Bin band, Column value, Frame frame) {
    if (band instanceof Bin.Between between) {
      return within(between.range(bound -> frame.column(bound).numbers()[0]), value.numbers());
    }
    if (band instanceof Bin.Exactly exactly) {
      Column special = frame.column(exactly.value());
      if (value.kind() != Kind.NUMBER) {
        return row -> value.has(row) && value.identity(row).equals(special.identity(0));
      }
      double point = Numbers.atEdgePrecision(special.numbers()[0]);
      return within(Range.closed(point, point), value.numbers());
    }
    return row -> {
      Cause cause = value.cause(row);
      return cause != null && !cause.isInvalid();
    };
  }

  // Rounding is slow, and matters only next to an edge.
  private static IntPredicate within(Range range, double[] values) {
    return row -> {
      double x = values[row];
      double near = 1e-10 * Math.abs(x);
      return range.contains(
          Math.abs(x - range.low()) < near || Math.abs(x - range.high()) < near
              ? Numbers.atEdgePrecision(x)
              : x);
    };
  }

  @Override
  public Column compute(Frame frame) {
    Column value = frame.column(value());
    List<Column> outcomes = frame.columns(bands.stream().map(Bin::outcome).toList());
    IntUnaryOperator locator = locator(frame);
    ColumnBuilder out = new ColumnBuilder(type().kind(), frame.size());
    for (int row = 0; row < frame.size(); row++) {
      int band = locator.applyAsInt(row);
      if (band >= 0) {
        out.copy(row, outcomes.get(band), row);
      } else if (value.has(row)) {
        out.fail(
            row,
            Cause.invalid(
                "%s is %s, which the intervals on line %d of the model do not list"
                    .formatted(
                        Words.oneLine(value().origin().text()),
                        Cells.show(value, row),
                        origin().line())));
      } else {
        out.copy(row, value, row);
      }
    }
    return out.build();
  }

  @Override
  String form() {
    return bands.stream()
        .map(
            band ->
                band instanceof Bin.Between between
                    ? (between.lowIncluded() ? "[" : "(") + (between.highIncluded() ? "]" : ")")
                    : band instanceof Bin.Exactly ? "=" : "?")
        .collect(Collectors.joining(" ", "intervals ", ""));
  }
}
