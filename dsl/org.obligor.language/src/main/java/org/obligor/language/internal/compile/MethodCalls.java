package org.obligor.language.internal.compile;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.plan.Absent;
import org.obligor.engine.internal.plan.CallResult;
import org.obligor.engine.internal.plan.ListOf;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Origin;
import org.obligor.engine.internal.plan.Scope;
import org.obligor.engine.internal.plan.SeriesEnd;
import org.obligor.engine.internal.plan.Type;
import org.obligor.engine.internal.plan.ValuationDate;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Estimator;
import org.obligor.engine.method.Imputer;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Statistic;
import org.obligor.model.Call;
import org.obligor.model.Expression;
import org.obligor.model.Imputation;

/** Compiles one call of a method, going by its declaration alone. */
final class MethodCalls {
  private final Compilation compilation;
  private final Context context;
  private final Call call;
  private final Method method;
  private final Declaration declaration;
  private final Typing typing;
  private final Map<Argument, Expression> written = new LinkedHashMap<>();

  MethodCalls(Compilation compilation, Context context, Call call) {
    this.compilation = compilation;
    this.context = context;
    this.call = call;
    typing = compilation.expressions.typing();
    method = compilation.methods.find(call.getName()).orElseThrow(this::unknown);
    declaration = method.declaration();
  }

  private Broken unknown() {
    boolean imputing = call.eContainer() instanceof Imputation;
    Stream<String> methods =
        compilation.methods.all().stream()
            .filter(candidate -> candidate instanceof Imputer == imputing)
            .map(candidate -> candidate.declaration().name());
    List<String> candidates =
        Stream.concat(
                methods,
                imputing ? Stream.empty() : Arrays.stream(Builtin.values()).map(Builtin::word))
            .toList();
    // The arguments may have faults of their own, and use names that would otherwise seem unused.
    call.getArguments()
        .forEach(
            argument ->
                Broken.attempt(
                    () -> compilation.expressions.compile(argument.getValue(), context)));
    return compilation.report.misspelt(
        Code.UNKNOWN_METHOD,
        compilation.nameOf(call),
        "There is no method '" + call.getName() + "'.",
        call.getName(),
        candidates,
        "'obligor methods' lists them all; one from a plug-in needs its jar.");
  }

  /** The result that the call names, or its first. */
  Node value() {
    Map<String, CallResult> results = results();
    return call.getResult() == null
        ? results.values().iterator().next()
        : new Names(compilation, context)
            .result(compilation.at(call, "result"), call.getName(), call.getResult(), results);
  }

  Map<String, CallResult> results() {
    if (method instanceof Imputer) {
      throw misplaced(
          call.getName() + " fills gaps in columns, and gives no value.",
          "Write: impute " + call.getName() + " over a, b");
    }
    Map<Argument, Node> arguments = arguments();
    boolean learns =
        method instanceof Estimator estimator && estimator.learns(Set.copyOf(written.keySet()));
    if (learns && context.reviewing()) {
      throw misplaced(
          call.getName()
              + " learns from data, which nothing in an example or the validation block may.",
          "Give the call a name with 'let' outside the block.");
    }
    if (method instanceof Statistic && !context.reviewing()) {
      throw misplaced(
          call.getName()
              + " is a statistic of the whole run, so no obligor's value may depend on it.",
          "Move it into a block: validation { let x = ... }");
    }
    Scope scope =
        method instanceof Statistic
            ? new Scope("", compilation.learning.reviewed(List.copyOf(arguments.values())))
            : context.names().scope();
    MethodCall compiled =
        new MethodCall(
            method,
            arguments,
            scope,
            learns ? compilation.learning.counted() : null,
            compilation.origin(call));
    Map<String, CallResult> results = new LinkedHashMap<>();
    for (Result result : declaration.results()) {
      String currency =
          result
              .inheritsFrom()
              .map(arguments::get)
              .map(basis -> basis.type().currency())
              .orElse(null);
      CallResult node =
          new CallResult(
              compiled,
              results.size(),
              new Type(
                  result.kind(), result.isSeries(), result.range(), result.choices(), currency));
      compilation.sources.put(node, call);
      results.put(result.name(), node);
    }
    return results;
  }

  MethodCall imputation(List<Node> columns, Supplier<Node> counted, Origin origin) {
    if (!(method instanceof Imputer)) {
      List<String> imputers =
          compilation.methods.all().stream()
              .filter(Imputer.class::isInstance)
              .map(imputer -> imputer.declaration().name())
              .toList();
      throw misplaced(
          call.getName() + " does not fill gaps.", "Use " + Words.either(imputers) + ".");
    }
    Map<Argument, Node> arguments = arguments();
    arguments.put(Imputer.COLUMNS, new ListOf(columns, origin));
    return new MethodCall(method, arguments, Scope.PORTFOLIO, counted.get(), origin);
  }

  private Broken misplaced(String message, String remedy) {
    return compilation.report.add(Code.MISPLACED, compilation.nameOf(call), message, remedy);
  }

  private Map<Argument, Node> arguments() {
    List<Argument> declared = declaration.arguments();
    Map<String, Expression> given =
        new ArgumentList(compilation, call)
            .match(
                declared.stream().map(Argument::name).toList(),
                declared.stream()
                    .filter(
                        argument ->
                            !argument.is(Argument.Trait.OPTIONAL)
                                && !argument.is(Argument.Trait.OUTCOME))
                    .map(Argument::name)
                    .toList());
    declared.stream()
        .filter(argument -> given.containsKey(argument.name()))
        .forEach(argument -> written.put(argument, requireNonNull(given.get(argument.name()))));
    Map<Argument, Node> nodes = new LinkedHashMap<>();
    Broken.each(
        declared,
        argument -> {
          Expression expression = written.get(argument);
          (expression == null ? standIn(argument) : Optional.of(given(argument, expression)))
              .ifPresent(node -> nodes.put(argument, node));
          return argument;
        });
    List<Argument> many =
        nodes.keySet().stream()
            .filter(argument -> argument.shape() == Argument.Shape.SERIES)
            .toList();
    List<Node> lifted =
        compilation.learning.acrossRows(many.stream().map(nodes::get).toList(), context);
    IntStream.range(0, many.size()).forEach(i -> nodes.put(many.get(i), lifted.get(i)));
    Broken.each(
        written.entrySet(),
        entry ->
            typed(entry.getKey(), requireNonNull(nodes.get(entry.getKey())), entry.getValue()));
    List<Argument> amounts =
        written.keySet().stream().filter(argument -> argument.is(Argument.Trait.MONEY)).toList();
    typing.sameCurrency(
        amounts.stream().map(nodes::get).toList(), amounts.stream().map(written::get).toList());
    compilation.checks.add(
        new ArgumentCheck(compilation, call, method, written, Map.copyOf(nodes)));
    for (Argument companion : declaration.companions()) {
      companion
          .companionOf()
          .map(nodes::get)
          .ifPresent(
              list ->
                  nodes.put(
                      companion,
                      new ListOf(
                          Named.unwrap(list).inputs().stream()
                              .map(item -> sibling(item, companion.name()))
                              .toList(),
                          Origin.NONE)));
    }
    return nodes;
  }

  // A list of one item needs no brackets.
  private Node given(Argument argument, Expression expression) {
    Node node = compilation.expressions.compile(expression, context);
    return (argument.shape() == Argument.Shape.LIST || argument.is(Argument.Trait.OR_SINGLE))
            && !node.type().series()
        ? new ListOf(List.of(node), node.origin())
        : node;
  }

  private static Node sibling(Node item, String name) {
    if (Named.unwrap(item) instanceof CallResult first && first.index() == 0) {
      List<Result> results = first.call().declaration().results();
      for (int i = 0; i < results.size(); i++) {
        if (results.get(i).name().equals(name)
            && results.get(i).kind() == Kind.NUMBER
            && !results.get(i).isSeries()) {
          return new CallResult(first.call(), i, Type.NUMBER);
        }
      }
    }
    return new Absent(Type.NUMBER, Cause.missing("the item has no " + name));
  }

  private Optional<Node> standIn(Argument argument) {
    if (argument.is(Argument.Trait.VALUATION)) {
      return Optional.of(new ValuationDate());
    }
    if (argument.is(Argument.Trait.SERIES_END)) {
      return Optional.of(
          new SeriesEnd(
              compilation
                  .data
                  .portfolio()
                  .period()
                  .filter(period -> period.kind() != Kind.TEXT)
                  .map(period -> compilation.data.input(period.name()))));
    }
    Optional<Node> value = compilation.learning.standIn(argument);
    if (value.isEmpty() && !argument.is(Argument.Trait.OPTIONAL)) {
      throw compilation.report.add(
          Code.MISSING_ARGUMENT,
          compilation.nameOf(call),
          call.getName() + " needs to know who defaulted.",
          "Put 'outcome' before a flag column of the portfolio, or add "
              + argument
              + ": ... to the call.");
    }
    return value;
  }

  private Node typed(Argument argument, Node node, Expression expression) {
    String place = "'" + argument + "'";
    boolean numberedKey = argument.is(Argument.Trait.RELATION) && node.type().kind() == Kind.NUMBER;
    typing.kind(node, expression, numberedKey ? Kind.NUMBER : argument.kind(), place);
    if (argument.shape() == Argument.Shape.VALUE) {
      typing.single(node, expression, place);
    } else if (argument.shape() == Argument.Shape.SERIES) {
      typing.series(node, expression, place);
    } else if (!(Named.unwrap(node) instanceof ListOf)) {
      throw compilation.report.add(
          Code.WRONG_TYPE,
          compilation.at(expression),
          place + " must be a list.",
          "Write its items in square brackets.");
    }
    if (argument.is(Argument.Trait.RELATION)) {
      requireOneKey(node, expression);
    }
    if (argument.is(Argument.Trait.RELATION) || argument.is(Argument.Trait.ALSO_RELATED)) {
      compilation.segments.requireOwn(node, expression, place);
    }
    return argument.is(Argument.Trait.CONSTANT) ? typing.constant(node, expression, place) : node;
  }

  private void requireOneKey(Node relation, Expression expression) {
    List<Field> keys = compilation.data.portfolio().withRole(Field.Role.KEY);
    if (keys.size() != 1) {
      throw compilation.report.add(
          Code.INCOMPLETE,
          compilation.at(expression),
          "To find the related obligor, the portfolio needs exactly one key column.",
          "Put 'key' before the column that names an obligor.");
    }
    typing.kind(
        relation,
        expression,
        keys.get(0).kind(),
        "a reference to the key '" + keys.get(0).name() + "'");
  }
}
