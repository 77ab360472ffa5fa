package org.obligor.engine.internal.plan;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Imputer;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Statistic;

/**
 * One use of a method, equal only to itself. It is no node, since it has several results; see
 * {@link CallResult}.
 */
public final class MethodCall {
  private final Method method;
  private final Declaration declaration;
  private final Map<Argument, Node> arguments;
  private final Scope scope;
  private final @Nullable Node counted;
  private final Origin origin;

  /**
   * @param arguments with defaults filled in; a list argument is a {@link ListOf}, perhaps under a
   *     name
   * @param counted true for the rows that are not excluded; null if the call learns nothing
   */
  public MethodCall(
      Method method,
      Map<Argument, Node> arguments,
      Scope scope,
      @Nullable Node counted,
      Origin origin) {
    this.method = method;
    this.declaration = method.declaration();
    this.arguments = Collections.unmodifiableMap(new LinkedHashMap<>(arguments));
    this.scope = scope;
    this.counted = counted;
    this.origin = origin;
  }

  public Method method() {
    return method;
  }

  public Declaration declaration() {
    return declaration;
  }

  public String name() {
    return declaration.name();
  }

  public Map<Argument, Node> arguments() {
    return arguments;
  }

  /** The rows that the call is computed for. */
  public Scope scope() {
    return scope;
  }

  public Origin origin() {
    return origin;
  }

  public boolean learns() {
    return counted != null;
  }

  /** True for the rows that are not excluded. */
  public Node counted() {
    return counted == null ? Literal.TRUE : counted;
  }

  public boolean imputes() {
    return method instanceof Imputer;
  }

  /** The items of a list argument; none if it is left out. */
  public List<Node> items(Argument list) {
    Node node = arguments.get(list);
    return node == null ? List.of() : Named.unwrap(node).inputs();
  }

  /** Names for the items of a list argument. */
  public List<String> labels(Argument list) {
    return items(list).stream().map(MethodCall::labelOf).toList();
  }

  /** A name for the value of an argument; if it is left out, the argument's own. */
  public String label(Argument argument) {
    Node node = arguments.get(argument);
    return node == null ? argument.name() : Words.oneLine(labelOf(node));
  }

  private static String labelOf(Node item) {
    if (item instanceof PdStep) {
      return "pd";
    }
    if (item instanceof CallResult result) {
      return result.call().arguments.values().stream()
          .findFirst()
          .map(MethodCall::labelOf)
          .orElse(item.origin().text());
    }
    return item instanceof Named named
        ? named.name().replaceFirst("\\..*", "")
        : item.origin().text();
  }

  /** The method, with its first argument if that is one value: "transform(leverage)". */
  public String title() {
    return name()
        + arguments.values().stream()
            .findFirst()
            .filter(first -> !first.type().series() && !first.isConstant())
            .map(first -> "(" + Words.oneLine(labelOf(first)) + ")")
            .orElse("");
  }

  /** The key of the related obligor, if the call has one. */
  public Optional<Node> relation() {
    return arguments.entrySet().stream()
        .filter(entry -> entry.getKey().is(Argument.Trait.RELATION))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /** What the apply half reads. */
  public List<Node> inputs() {
    return Stream.concat(
            arguments.entrySet().stream()
                .filter(entry -> !entry.getKey().is(Argument.Trait.FOR_FITTING))
                .map(Map.Entry::getValue),
            Stream.of(scope.member()))
        .toList();
  }

  /** What only the fit half reads. */
  public List<Node> fittingInputs() {
    return Stream.concat(
            arguments.entrySet().stream()
                .filter(entry -> entry.getKey().is(Argument.Trait.FOR_FITTING))
                .map(Map.Entry::getValue),
            Stream.of(counted()))
        .toList();
  }

  public Node.Level level() {
    if (method instanceof Statistic) {
      return Node.Level.RUN;
    }
    return Node.highest(
        relation().isPresent()
            ? Node.Level.FAMILY
            : learns() ? Node.Level.ROW : Node.Level.CONSTANT,
        inputs());
  }

  /** "percentile(x), line 12". */
  public String label() {
    return Words.oneLine(origin.text()) + ", line " + origin.line();
  }
}
