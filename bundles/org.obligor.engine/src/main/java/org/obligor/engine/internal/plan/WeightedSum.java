package org.obligor.engine.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.NumberColumn;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.Range;

/** A scorecard. */
public final class WeightedSum extends Node {
  /** The weight is constant. */
  public record Term(Node value, Node weight, Origin origin) {}

  private final List<Term> terms;

  public WeightedSum(List<Term> terms, Origin origin) {
    super(
        Type.NUMBER.within(
            terms.stream().map(term -> term.value().type()).reduce(Type::or).orElseThrow().range()),
        origin,
        terms.stream().flatMap(term -> Stream.of(term.value(), term.weight())).toList());
    this.terms = List.copyOf(terms);
  }

  public List<Term> terms() {
    return terms;
  }

  @Override
  public Column compute(Frame frame) {
    double[] sum = new double[frame.size()];
    List<Column> used = new ArrayList<>();
    for (Term term : terms) {
      double[] weights = frame.column(term.weight()).numbers();
      // A factor that is switched off must not fail a row that lacks it.
      if (weights[0] != 0) {
        Column value = frame.column(term.value());
        used.add(value);
        double[] values = value.numbers();
        for (int row = 0; row < sum.length; row++) {
          sum[row] += weights[row] * values[row];
        }
      }
    }
    Range range = type().range();
    for (int row = 0; row < sum.length; row++) {
      // Rounding could carry a sum just past the range that intervals on it cover.
      sum[row] = Math.max(range.low(), Math.min(range.high(), sum[row]));
    }
    return NumberColumn.of(Kind.NUMBER, sum, row -> Arithmetic.why(used, row, origin()));
  }

  @Override
  String form() {
    return "scorecard";
  }
}
