package org.obligor.language.internal.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.plan.AcrossRows;
import org.obligor.engine.internal.plan.CallResult;
import org.obligor.engine.internal.plan.Graph;
import org.obligor.engine.internal.plan.Input;
import org.obligor.engine.internal.plan.ListOf;
import org.obligor.engine.internal.plan.Literal;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Operation;
import org.obligor.engine.internal.plan.Operator;
import org.obligor.engine.internal.plan.Origin;
import org.obligor.engine.internal.plan.Scope;
import org.obligor.engine.internal.plan.Type;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Kind;
import org.obligor.language.internal.Location;
import org.obligor.model.ColumnDefinition;
import org.obligor.model.Exclusion;
import org.obligor.model.Imputation;
import org.obligor.model.NamedElement;
import org.obligor.model.Validation;

/** Compiles exclusions and imputations: which rows count, and what fills their gaps. */
final class Learning {
  private final Compilation compilation;
  private final Deferred<Node> counted;
  private final Deferred<Node> countedAsRead;
  private final Map<String, Supplier<Node>> imputed = new HashMap<>();

  Learning(Compilation compilation) {
    this.compilation = compilation;
    Location place =
        compilation.elements(Exclusion.class).stream()
            .findFirst()
            .map(compilation::nameOf)
            .orElse(compilation.nameOf(compilation.parsed.root()));
    counted =
        new Deferred<>(
            compilation, "the rows to learn from", place, () -> notExcluded(compilation.top));
    countedAsRead =
        new Deferred<>(compilation, "the rows to impute from", place, () -> notExcluded(asRead()));
  }

  /** True for the rows that no exclusion is known to hold for. */
  Node counted() {
    return counted.get();
  }

  private Node notExcluded(Namespace names) {
    List<Node> rules =
        Broken.each(
            compilation.elements(Exclusion.class),
            exclusion ->
                ((Binding.Value)
                        names
                            .find(exclusion.getName())
                            .filter(symbol -> symbol.declaration().equals(exclusion))
                            .orElseThrow(Broken::new)
                            .binding()
                            .get())
                    .node());
    return rules.stream()
        .reduce((a, b) -> Operation.implied(Operator.OR, Type.FLAG, a, b))
        .<Node>map(
            any ->
                Operation.implied(
                    Operator.NOT, Type.FLAG, Operation.implied(Operator.HOLDS, Type.FLAG, any)))
        .orElse(Literal.TRUE);
  }

  // An imputation cannot wait for its own result to know whom to learn from, so it sees exclusions
  // on the cells as read.
  private Namespace asRead() {
    Namespace names = new Namespace(compilation, compilation.top, () -> Scope.PORTFOLIO);
    for (Symbol symbol : compilation.top.own()) {
      if (symbol.declaration() instanceof ColumnDefinition) {
        names.shadow(
            symbol.name(),
            symbol.declaration(),
            () -> new Binding.Value(compilation.data.input(symbol.name())));
      } else if (Values.isComputed(symbol.declaration())) {
        names.shadow(
            symbol.name(),
            symbol.declaration(),
            () ->
                compilation.values.compile(
                    (NamedElement) symbol.declaration(), new Context(names), unreported -> {}));
      }
    }
    return names;
  }

  /** The column after its imputation, if it has one. */
  Optional<Node> imputed(String column) {
    return Optional.ofNullable(imputed.get(column)).map(Supplier::get);
  }

  /** Gives the imputations, to be compiled even if nothing reads their columns. */
  List<Deferred<MethodCall>> declareImputations() {
    List<Deferred<MethodCall>> calls = new ArrayList<>();
    for (Imputation imputation : compilation.elements(Imputation.class)) {
      List<String> columns = imputation.getColumns();
      Deferred<MethodCall> call =
          new Deferred<>(
              compilation,
              "impute " + imputation.getMethod().getName(),
              compilation.keywordOf(imputation),
              () -> compile(imputation));
      calls.add(call);
      for (int i = 0; i < columns.size(); i++) {
        int index = i;
        if (imputed.putIfAbsent(columns.get(i), () -> filled(call.get(), index, imputation))
            != null) {
          compilation.report.add(
              Code.DUPLICATE,
              compilation.at(imputation, "columns", i),
              "'" + columns.get(i) + "' is already imputed.",
              "Name each column once.");
        }
      }
    }
    return calls;
  }

  private Node filled(MethodCall call, int index, Imputation imputation) {
    String name = imputation.getColumns().get(index);
    Node value = new CallResult(call, index, compilation.data.input(name).type());
    return compilation.values.keep(
        new Named(
            name,
            Named.Role.IMPUTED,
            Scope.PORTFOLIO,
            value,
            Compilation.origin(compilation.at(imputation, "columns", index), name)));
  }

  private MethodCall compile(Imputation imputation) {
    List<Node> columns =
        Broken.each(
            IntStream.range(0, imputation.getColumns().size()).boxed().toList(),
            i -> column(imputation.getColumns().get(i), compilation.at(imputation, "columns", i)));
    return new MethodCalls(compilation, new Context(compilation.top), imputation.getMethod())
        .imputation(columns, countedAsRead::get, compilation.origin(imputation));
  }

  private Node column(String name, Location place) {
    List<String> columns = compilation.data.portfolio().fields().stream().map(Field::name).toList();
    if (!columns.contains(name)) {
      throw compilation.report.misspelt(
          Code.UNKNOWN_NAME,
          place,
          "The portfolio has no column '" + name + "'.",
          name,
          columns,
          "Only columns of the portfolio are imputed; for other values use coalesce.");
    }
    compilation.use(place, compilation.top.find(name).orElseThrow().declaration());
    Input input = compilation.data.input(name);
    if (input.type().kind() != Kind.NUMBER || input.field().identifies()) {
      throw compilation.report.add(
          Code.WRONG_TYPE,
          place,
          "'%s' is %s, which cannot be imputed."
              .formatted(
                  name, input.field().identifies() ? "a key or period" : input.type().inWords()),
          "Impute columns of numbers or money; for others use coalesce.");
    }
    return input;
  }

  /**
   * Where the validation block wants series, makes them of values per obligor. All run over the
   * same rows: those that count, have a PD, and belong to the segments whose names the values use.
   */
  List<Node> acrossRows(List<Node> nodes, Context context) {
    Predicate<Node> perObligor =
        node ->
            context.reviewing()
                && !node.type().series()
                && node.level().compareTo(Node.Level.ROW) >= 0;
    List<Node> lifted = nodes.stream().filter(perObligor).toList();
    if (lifted.isEmpty()) {
      return nodes;
    }
    Node taken = reviewed(lifted);
    return nodes.stream()
        .map(node -> perObligor.test(node) ? new AcrossRows(node, taken) : node)
        .toList();
  }

  /** True for the rows that a statistic of these values runs over. */
  Node reviewed(List<Node> values) {
    Set<Node> mentioned =
        Graph.walk(
            values,
            node ->
                node instanceof Operation || node instanceof ListOf || isStatistic(node)
                    ? node.inputs()
                    : List.of());
    return Stream.concat(
            Stream.of(
                counted(),
                Operation.implied(Operator.PRESENT, Type.FLAG, compilation.segments.finalPd())),
            Graph.ofType(mentioned, Named.class).map(named -> named.scope().member()))
        .reduce((a, b) -> Operation.implied(Operator.AND, Type.FLAG, a, b))
        .orElseThrow();
  }

  /** What an argument is when a call leaves it out: its default, or the portfolio's outcome. */
  Optional<Node> standIn(Argument argument) {
    return argument.is(Argument.Trait.OUTCOME)
        ? compilation.data.portfolio().withRole(Field.Role.OUTCOME).stream()
            .findFirst()
            .map(field -> compilation.data.input(field.name()))
        : argument.defaultValue().map(value -> new Literal(value, Origin.NONE));
  }

  private boolean isStatistic(Node node) {
    EObject source = compilation.sources.get(node);
    return node instanceof Named && source != null && source.eContainer() instanceof Validation;
  }
}
