package org.obligor.language.internal.compile;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.plan.Absent;
import org.obligor.engine.internal.plan.CallResult;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Operation;
import org.obligor.engine.internal.plan.Operator;
import org.obligor.engine.internal.plan.Scope;
import org.obligor.engine.internal.plan.Type;
import org.obligor.engine.method.Kind;
import org.obligor.model.Call;
import org.obligor.model.ColumnDefinition;
import org.obligor.model.Exclusion;
import org.obligor.model.Expression;
import org.obligor.model.Let;
import org.obligor.model.ModelElement;
import org.obligor.model.ModelParameter;
import org.obligor.model.NamePath;
import org.obligor.model.NamedElement;
import org.obligor.model.NamedValue;
import org.obligor.model.Ratio;
import org.obligor.model.Scorecard;

/**
 * Declares and compiles parameters, lets, ratios and scorecards, and keeps the list of named
 * values.
 */
final class Values {
  private static final Set<String> FIXED_COLUMNS =
      Set.of("segment", "pd", "grade", "status", "message");

  private final Compilation compilation;
  private final List<Named> all = new ArrayList<>();

  Values(Compilation compilation) {
    this.compilation = compilation;
  }

  /** In the order of the text. */
  List<Named> all() {
    return all.stream().sorted(Comparator.comparingInt(value -> value.origin().offset())).toList();
  }

  Named keep(Named value) {
    all.add(value);
    return value;
  }

  /** Declares those of the elements that are values. */
  List<Symbol> declare(List<ModelElement> elements, Context context, Consumer<Named> sink) {
    List<Symbol> symbols = new ArrayList<>();
    for (NamedElement element : Compilation.ofType(elements, NamedElement.class)) {
      if (element instanceof ModelParameter || isComputed(element)) {
        refuseFixedName(element.getName(), element);
        symbols.add(
            context
                .names()
                .declare(element.getName(), element, () -> compile(element, context, sink)));
      }
    }
    return symbols;
  }

  static boolean isComputed(EObject element) {
    return element instanceof Let
        || element instanceof Ratio
        || element instanceof Scorecard
        || element instanceof Exclusion;
  }

  void refuseFixedName(String name, EObject declaration) {
    if (FIXED_COLUMNS.contains(name) || (name.equals("row") && !compilation.data.hasKey())) {
      compilation.report.add(
          Code.RESERVED_NAME,
          compilation.nameOf(declaration),
          "'" + name + "' is a fixed column of the results.",
          declaration instanceof ColumnDefinition
              ? "Choose another name, and give the header with: as \"" + name + "\""
              : name.equals("pd")
                  ? "Choose another name; a segment's PD is set by 'pd = ...', without 'let'."
                  : "Choose another name.");
    }
  }

  Binding compile(NamedElement element, Context context, Consumer<Named> sink) {
    Expressions expressions = compilation.expressions;
    if (element instanceof Scorecard scorecard) {
      return name(
          element,
          Named.Role.SCORECARD,
          new Scorecards(compilation, context).compile(scorecard),
          "",
          context,
          sink);
    }
    if (element instanceof Exclusion exclusion) {
      Node condition =
          expressions.single(exclusion.getCondition(), context, Kind.FLAG, "a condition");
      return name(
          element,
          Named.Role.EXCLUSION,
          condition,
          compilation.parsed.textOf(exclusion.getCondition()),
          context,
          sink);
    }
    Expression written = ((NamedValue) element).getValue();
    String text = compilation.parsed.textOf(written);
    if (element instanceof ModelParameter) {
      return name(
          element,
          Named.Role.PARAMETER,
          expressions
              .typing()
              .constant(expressions.compile(written, context), written, "a parameter"),
          text,
          context,
          sink);
    }
    Named.Role role = element instanceof Ratio ? Named.Role.RATIO : Named.Role.LET;
    Map<String, CallResult> results = resultsOf(written, context);
    Node value =
        results.isEmpty()
            ? expressions.compile(written, context)
            : results.values().iterator().next();
    if (role == Named.Role.RATIO) {
      expressions.typing().single(value, written, Kind.NUMBER, "a ratio");
    }
    if (results.size() > 1) {
      Map<String, Node> named = nameResults(element, role, results, context, sink);
      return new Binding.Value(named.values().iterator().next(), named);
    }
    Node named = name(element, role, value, text, context, sink).node();
    return new Binding.Value(
        named, results.isEmpty() ? Map.of() : Map.of(results.keySet().iterator().next(), named));
  }

  /** Empty unless the expression is just the call of a method. */
  Map<String, CallResult> resultsOf(Expression written, Context context) {
    return written instanceof Call call
            && call.getResult() == null
            && compilation.methods.find(call.getName()).isPresent()
        ? new MethodCalls(compilation, context, call).results()
        : Map.of();
  }

  Map<String, Node> nameResults(
      NamedElement element,
      Named.Role role,
      Map<String, CallResult> results,
      Context context,
      Consumer<Named> sink) {
    Map<String, Node> named = new LinkedHashMap<>();
    results.forEach(
        (result, node) ->
            named.put(
                result,
                named(
                    element.getName() + "." + result,
                    element,
                    role,
                    node,
                    node.origin().text(),
                    context,
                    sink)));
    return named;
  }

  Binding.Value name(
      NamedElement element,
      Named.Role role,
      Node value,
      String text,
      Context context,
      Consumer<Named> sink) {
    return new Binding.Value(named(element.getName(), element, role, value, text, context, sink));
  }

  private Named named(
      String name,
      NamedElement element,
      Named.Role role,
      Node value,
      String text,
      Context context,
      Consumer<Named> sink) {
    Named named =
        new Named(
            name,
            role,
            context.names().scope(),
            value,
            Compilation.origin(compilation.nameOf(element), text));
    compilation.sources.put(named, element);
    sink.accept(named);
    return named;
  }

  /** Segments share a column of the results by name, so they must agree on its type. */
  void checkSharedColumns() {
    Map<String, Named> first = new HashMap<>();
    for (Named value : all()) {
      Named other = first.putIfAbsent(value.name(), value);
      if (other != null
          && !other.scope().equals(value.scope())
          && other.scope().isSegment()
          && value.scope().isSegment()
          && !other.type().inWords().equals(value.type().inWords())) {
        compilation.report.add(
            Code.WRONG_TYPE,
            compilation.nameOf(requireNonNull(compilation.sources.get(value))),
            "'%s' is %s here, but %s in the segment %s."
                .formatted(
                    value.name(),
                    value.type().inWords(),
                    other.type().inWords(),
                    other.scope().segment()),
            "Rename one of the two; they would share a column of the results.");
      }
    }
  }

  /**
   * A name from inside segments as examples and validation see it: each segment's value for its own
   * rows.
   */
  Optional<Node> acrossSegments(NamePath path) {
    List<Symbol> symbols = compilation.segments.declaring(path.getNames().get(0));
    if (symbols.isEmpty()) {
      return Optional.empty();
    }
    List<Named> parts = new ArrayList<>();
    Map<String, Node> known = new LinkedHashMap<>();
    String result = String.join(".", path.getNames().subList(1, path.getNames().size()));
    for (Symbol symbol : symbols) {
      compilation.use(compilation.at(path, "names"), symbol.declaration());
      Binding.Value value = (Binding.Value) symbol.binding().get();
      known.putAll(value.results());
      Optional.ofNullable(result.isEmpty() ? value.node() : value.results().get(result))
          .ifPresent(node -> parts.add((Named) node));
    }
    if (parts.isEmpty()) {
      return Optional.of(
          new Names(compilation, new Context(compilation.top))
              .result(compilation.at(path, "names", 1), path.getNames().get(0), result, known));
    }
    String name = String.join(".", path.getNames());
    Type type =
        compilation
            .expressions
            .typing()
            .common(List.copyOf(parts), Collections.nCopies(parts.size(), path));
    Node merged =
        new Absent(type.asSeries(false), Cause.missing(name + " belongs to another segment"));
    for (Named part : parts) {
      merged = Operation.implied(Operator.IF, type, part.scope().member(), part, merged);
    }
    Node member =
        parts.stream()
            .map(part -> part.scope().member())
            .reduce((a, b) -> Operation.implied(Operator.OR, Type.FLAG, a, b))
            .orElseThrow();
    return Optional.of(
        new Named(
            name,
            Named.Role.LET,
            new Scope(parts.get(0).scope().segment(), member),
            merged,
            compilation.origin(path)));
  }
}
