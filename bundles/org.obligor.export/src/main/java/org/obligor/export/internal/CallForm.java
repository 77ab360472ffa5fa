package org.obligor.export.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Operator;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.ClosedForm;
import org.obligor.engine.method.Expression;
import org.obligor.engine.method.Imputer;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;

/** Takes a method's description of one call, and gives its results as values. */
final class CallForm {
  /** Ends a row's computation. As in the engine, the first to apply decides on the cause. */
  private record Stop(Term applies, Term invalid) {}

  private final MethodCall call;
  private final Translation translation;
  private final Terms terms;
  private final Operations operations;
  private final List<Term> handedOut = new ArrayList<>();
  private final IdentityHashMap<Expression, Term> translated = new IdentityHashMap<>();
  private final List<Stop> stops = new ArrayList<>();
  private final List<Term> outOfRange = new ArrayList<>();
  private final Map<Integer, Term> results = new HashMap<>();

  CallForm(MethodCall call, Translation translation, Terms terms, Operations operations) {
    this.call = call;
    this.translation = translation;
    this.terms = terms;
    this.operations = operations;
  }

  /** For the method to fill in. */
  ClosedForm open() {
    return new View(terms.constant(true));
  }

  /** Empty if the method has not described it. */
  Optional<Value> result(int index) {
    if (call.imputes()) {
      return Optional.ofNullable(results.get(index)).map(filling -> filled(index, filling));
    }
    Term invalid = terms.any(outOfRange.stream());
    Term sound = terms.and(unstopped(), terms.not(invalid));
    for (int i = stops.size() - 1; i >= 0; i--) {
      invalid = terms.choose(stops.get(i).applies, stops.get(i).invalid, invalid);
    }
    Term result = results.get(index);
    return result == null
        ? Optional.empty()
        : Optional.of(new Value(terms.keep(result, sound), invalid));
  }

  private Term unstopped() {
    return terms.all(stops.stream().map(stop -> terms.not(stop.applies)));
  }

  private Value filled(int column, Term filling) {
    Value raw = translation.of(call.items(Imputer.COLUMNS).get(column));
    return new Value(
        terms.choose(
            terms.or(terms.present(raw.term()), raw.invalid()),
            raw.term(),
            terms.keep(terms.within(filling, Range.FINITE), unstopped())),
        raw.invalid());
  }

  private Term term(Expression expression) {
    Term term = translated.get(expression);
    if (term == null) {
      term = translate(expression);
      translated.put(expression, term);
    }
    return term;
  }

  private Term translate(Expression expression) {
    if (expression instanceof Expression.Constant constant) {
      return constant.value() instanceof Boolean flag
          ? terms.number(flag ? 1 : 0)
          : terms.constant(constant.value());
    }
    if (expression instanceof Expression.Given given) {
      return handedOut.get(given.index());
    }
    if (expression instanceof Expression.Steps steps) {
      return operations.steps(term(steps.value()), steps.edges(), steps.function());
    }
    if (expression instanceof Expression.Line line) {
      requirePoints(line.xs(), line.ys());
      return operations.line(term(line.value()), line.xs(), line.ys());
    }
    Expression.Operation operation = (Expression.Operation) expression;
    List<Term> operands = operation.operands().stream().map(this::term).toList();
    return operation.operator() == Expression.Operator.NEAREST_WHOLE
        ? new Maths(terms).nearestWhole(operands.get(0))
        : operations.apply(Operator.valueOf(operation.operator().name()), operands);
  }

  private static void requirePoints(List<Double> xs, List<Double> ys) {
    if (xs.isEmpty()
        || xs.size() != ys.size()
        || !IntStream.range(0, xs.size())
            .allMatch(
                i ->
                    Double.isFinite(xs.get(i))
                        && Double.isFinite(ys.get(i))
                        && (i == 0 || xs.get(i) > xs.get(i - 1)))) {
      throw new MethodException("its line does not have finite points in ascending order");
    }
  }

  private Expression handOut(Term term) {
    handedOut.add(term);
    return new Expression.Given(handedOut.size() - 1);
  }

  private Node node(Argument argument) {
    Node node = call.arguments().get(argument);
    if (node == null) {
      throw new MethodException("it needs the argument " + argument);
    }
    return node;
  }

  /** Missing where the argument does not accept the value. */
  private Term accepted(Argument argument, Term value) {
    if (argument.kind() == Kind.TEXT && !argument.choices().isEmpty()) {
      return terms.keep(
          value,
          terms.any(
              argument.choices().stream().map(each -> terms.equal(value, terms.constant(each)))));
    }
    if (argument.kind() != Kind.NUMBER) {
      return value;
    }
    Term inRange = operations.within(value, argument.range());
    return argument.is(Argument.Trait.WHOLE)
        ? terms.keep(inRange, terms.equal(inRange, terms.floor(inRange)))
        : inRange;
  }

  private final class View implements ClosedForm {
    private final Term rows;

    View(Term rows) {
      this.rows = rows;
    }

    private void stop(Term applies, Term invalid) {
      stops.add(new Stop(terms.and(rows, applies), invalid));
    }

    @Override
    public boolean gives(Argument argument) {
      return call.arguments().containsKey(argument);
    }

    @Override
    public Expression has(Argument argument) {
      if (!gives(argument)) {
        return Expression.of(false);
      }
      Value value = translation.of(node(argument));
      stop(value.invalid(), terms.constant(true));
      return handOut(operations.flag(terms.present(value.term())));
    }

    @Override
    public Expression value(Argument argument) {
      return read(argument, translation.of(node(argument)));
    }

    private Expression read(Argument argument, Value value) {
      Term accepted = accepted(argument, value.term());
      stop(terms.absent(accepted), terms.or(value.invalid(), terms.present(value.term())));
      return handOut(accepted);
    }

    private List<Value> values(Argument list) {
      return gives(list) ? translation.items(node(list)) : List.of();
    }

    @Override
    public List<Expression> items(Argument list) {
      return values(list).stream().map(item -> read(list, item)).toList();
    }

    @Override
    public List<Expression> itemsWithGaps(Argument list) {
      List<Expression> items = new ArrayList<>();
      for (Value item : values(list)) {
        Term accepted = accepted(list, item.term());
        if (!call.imputes()) {
          Term refused =
              accepted.equals(item.term())
                  ? terms.never()
                  : terms.and(terms.present(item.term()), terms.absent(accepted));
          stop(terms.or(item.invalid(), refused), terms.constant(true));
        }
        items.add(handOut(accepted));
      }
      return items;
    }

    @Override
    public List<Object> constants(Argument argument) {
      if (!node(argument).isConstant()) {
        throw new MethodException(
            argument + " must be written in the model, the same for all rows");
      }
      List<Object> constants = new ArrayList<>();
      for (Column cell : translation.constantCells(node(argument))) {
        if (!cell.has(0) || accepted(argument, translation.of(cell).term()).op == Op.MISSING) {
          throw new MethodException(argument + " has no valid value");
        }
        constants.add(
            cell.kind() == Kind.FLAG ? (Object) (cell.numbers()[0] != 0) : cell.identity(0));
      }
      return constants;
    }

    @Override
    public ClosedForm where(Expression flag) {
      return new View(terms.and(rows, operations.isTrue(term(flag))));
    }

    @Override
    public void reject(Expression flag) {
      stop(operations.isTrue(term(flag)), terms.constant(true));
    }

    @Override
    public void set(Result result, Expression value) {
      int index = call.declaration().results().indexOf(result);
      if (index < 0 || result.isSeries()) {
        throw new IllegalArgumentException(result + " is not declared as one value");
      }
      Term term = term(value);
      if (term.op == Op.MISSING) {
        term = terms.missing(Translation.sort(result.kind()));
      } else if (term.sort != Translation.sort(result.kind())) {
        throw new IllegalArgumentException(result + " is declared with another type");
      }
      Term valid = result.kind() == Kind.NUMBER ? terms.within(term, result.range()) : term;
      if (!valid.equals(term)) {
        outOfRange.add(terms.and(terms.present(term), terms.absent(valid)));
      }
      results.put(index, valid);
    }

    @Override
    public void fill(int column, Expression value) {
      results.put(column, term(value));
    }
  }
}
