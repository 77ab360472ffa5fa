package org.obligor.export.internal;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Operation;
import org.obligor.engine.internal.plan.Operator;
import org.obligor.engine.internal.plan.PdStep;
import org.obligor.engine.internal.plan.Reduction;
import org.obligor.engine.internal.plan.WeightedSum;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.Range;

/** What the nodes of a plan make of their inputs, and when that is invalid rather than missing. */
record ValueRules(Terms terms, Operations operations) {
  private static final Range NOISY_ONE = new Range(1, false, 1 + 5e-12, false);

  Value operation(Operation operation, List<Value> operands) {
    Operator operator = operation.operator();
    if (operator == Operator.COALESCE) {
      return firstKnown(operands);
    }
    Term result = operations.apply(operator, operands.stream().map(Value::term).toList());
    Value first = operands.get(0);
    Term invalid = anyInvalid(operands);
    return switch (operator) {
      case IF ->
          new Value(
              result,
              terms.or(
                  first.invalid(),
                  terms.and(operations.isTrue(first.term()), operands.get(1).invalid()),
                  terms.and(operations.isFalse(first.term()), operands.get(2).invalid())));
      case AND, OR -> new Value(result, terms.and(terms.absent(result), invalid));
      case PRESENT -> new Value(terms.keep(result, terms.not(invalid)), invalid);
      case HOLDS -> new Value(result, terms.never());
      default ->
          new Value(
              operation.type().kind() == Kind.DATE ? new Calendar(terms).checked(result) : result,
              invalid);
    };
  }

  private Term anyInvalid(List<Value> values) {
    return terms.any(values.stream().map(Value::invalid));
  }

  private Value firstKnown(List<Value> values) {
    Value first = values.get(0);
    if (values.size() == 1) {
      return first;
    }
    Value rest = firstKnown(values.subList(1, values.size()));
    Term taken = terms.or(terms.present(first.term()), first.invalid());
    return new Value(
        terms.choose(taken, first.term(), rest.term()),
        terms.choose(taken, first.invalid(), rest.invalid()));
  }

  Value scorecard(WeightedSum scorecard, Function<Node, Value> values) {
    Term sum = terms.number(0);
    List<WeightedSum.Term> used =
        scorecard.terms().stream()
            .filter(term -> !values.apply(term.weight()).term().is(0.0))
            .toList();
    for (WeightedSum.Term term : used) {
      sum =
          terms.plus(
              sum,
              terms.times(values.apply(term.weight()).term(), values.apply(term.value()).term()));
    }
    Range range = scorecard.type().range();
    return new Value(
        terms.clamped(sum, range.low(), range.high()),
        anyInvalid(used.stream().map(term -> values.apply(term.value())).toList()));
  }

  Value step(PdStep step, List<Value> inputs, Value written) {
    Term quiet =
        terms.choose(terms.inRange(written.term(), NOISY_ONE), terms.number(1), written.term());
    Term valid = operations.within(quiet, step.isLimit() ? Range.PROBABILITY : step.type().range());
    if (inputs.size() > 2) {
      valid = terms.keep(valid, terms.atMost(inputs.get(2).term(), valid));
    }
    Term pd =
        switch (step.action()) {
          case FLOOR -> operations.apply(Operator.MAX, inputs.get(0).term(), valid);
          case CEILING -> operations.apply(Operator.MIN, inputs.get(0).term(), valid);
          case START, ADJUST -> valid;
        };
    // An override needs no incoming PD.
    List<Value> needed = step.isLimit() ? inputs : List.of(written);
    Term known = terms.all(needed.stream().map(value -> terms.present(value.term())));
    return new Value(pd, terms.or(anyInvalid(needed), terms.and(known, terms.absent(pd))));
  }

  Value reduction(Reduction.Rule rule, List<Value> items) {
    Term invalid = anyInvalid(items);
    List<Term> all = items.stream().map(Value::term).toList();
    return switch (rule) {
      case FIRST -> firstKnown(items);
      case LAST ->
          firstKnown(
              IntStream.range(0, items.size())
                  .mapToObj(i -> items.get(items.size() - 1 - i))
                  .toList());
      case COUNT -> {
        Term count =
            fold(
                Operator.ADD,
                all.stream().map(item -> operations.flag(terms.present(item))).toList());
        yield new Value(terms.keep(count, terms.not(invalid)), invalid);
      }
      case MIN -> new Value(fold(Operator.MIN, all), invalid);
      case MAX -> new Value(fold(Operator.MAX, all), invalid);
      case SUM -> new Value(fold(Operator.ADD, all), invalid);
      case MEAN -> new Value(terms.over(fold(Operator.ADD, all), all.size()), invalid);
    };
  }

  private Term fold(Operator operator, List<Term> items) {
    return items.stream().reduce((a, b) -> operations.apply(operator, a, b)).orElseThrow();
  }
}
