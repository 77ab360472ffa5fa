package org.obligor.export.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.obligor.engine.internal.plan.Bin;
import org.obligor.engine.internal.plan.Intervals;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.maths.Decimals;
import org.obligor.engine.method.Range;
import org.obligor.export.internal.Term.Sort;

/** Intervals and grades as terms. */
record IntervalTerms(Translation translation, Terms terms, Operations operations) {
  /** The numbers that the band with this index takes. */
  private record Taken(int band, Range range) {}

  Value of(Intervals intervals) {
    Value value = translation.of(intervals.value());
    List<Bin> bands = intervals.bands();
    List<Value> outcomes = bands.stream().map(band -> translation.of(band.outcome())).toList();
    Term listed;
    Term invalid;
    Term result = terms.missing(Translation.sort(intervals.type().kind()));
    if (value.term().sort == Sort.TEXT) {
      List<Term> matches = bands.stream().map(band -> matchesText(band, value.term())).toList();
      listed = terms.any(matches.stream());
      result = first(matches, outcomes.stream().map(Value::term).toList(), result);
      invalid = first(matches, outcomes.stream().map(Value::invalid).toList(), terms.never());
    } else {
      List<Taken> taken = taken(bands);
      List<Double> edges =
          taken.stream()
              .flatMap(each -> List.of(each.range.low(), each.range.high()).stream())
              .toList();
      DoubleUnaryOperator locator = x -> locate(taken, x);
      Term index = operations.steps(value.term(), edges, locator::applyAsDouble);
      listed = terms.present(index);
      List<Term> matches =
          IntStream.range(0, bands.size()).mapToObj(band -> terms.equal(index, band)).toList();
      result =
          outcomes.stream().allMatch(outcome -> outcome.term().isConstant())
              ? operations.steps(value.term(), edges, x -> outcome(outcomes, locate(taken, x)))
              : first(matches, outcomes.stream().map(Value::term).toList(), result);
      invalid = first(matches, outcomes.stream().map(Value::invalid).toList(), terms.never());
    }
    invalid =
        terms.or(
            value.invalid(), invalid, terms.and(terms.present(value.term()), terms.not(listed)));
    Term gap = terms.and(terms.absent(value.term()), terms.not(value.invalid()));
    for (int band = bands.size() - 1; band >= 0; band--) {
      if (bands.get(band) instanceof Bin.Missing) {
        result = terms.choose(gap, outcomes.get(band).term(), result);
        invalid = terms.choose(gap, outcomes.get(band).invalid(), invalid);
      }
    }
    return new Value(result, invalid);
  }

  private Term matchesText(Bin band, Term text) {
    return band instanceof Bin.Exactly exactly
        ? terms.equal(text, translation.of(exactly.value()).term())
        : terms.never();
  }

  private Term first(List<Term> conditions, List<Term> outcomes, Term otherwise) {
    Term result = otherwise;
    for (int i = conditions.size() - 1; i >= 0; i--) {
      result = terms.choose(conditions.get(i), outcomes.get(i), result);
    }
    return result;
  }

  /** Single values come before intervals. */
  private List<Taken> taken(List<Bin> bands) {
    ToDoubleFunction<Node> constants = node -> translation.constantCells(node).get(0).numbers()[0];
    List<Taken> points = new ArrayList<>();
    List<Taken> stretches = new ArrayList<>();
    for (int band = 0; band < bands.size(); band++) {
      if (bands.get(band) instanceof Bin.Exactly exactly) {
        double point = Decimals.atEdgePrecision(constants.applyAsDouble(exactly.value()));
        points.add(new Taken(band, Range.closed(point, point)));
      } else if (bands.get(band) instanceof Bin.Between between) {
        stretches.add(new Taken(band, between.range(constants)));
      }
    }
    points.addAll(stretches);
    return points;
  }

  /** NaN if no band takes the number. */
  private static double locate(List<Taken> taken, double x) {
    double met = Decimals.atEdgePrecision(x);
    return taken.stream()
        .filter(each -> each.range.contains(met))
        .mapToDouble(Taken::band)
        .findFirst()
        .orElse(Double.NaN);
  }

  private static Object outcome(List<Value> outcomes, double band) {
    return Double.isNaN(band) ? Double.NaN : outcomes.get((int) band).term().datum();
  }
}
