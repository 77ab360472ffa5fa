package org.obligor.language.internal.compile;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.obligor.engine.internal.plan.ExamplePlan;
import org.obligor.engine.internal.plan.Literal;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Origin;
import org.obligor.engine.internal.plan.Reduction;
import org.obligor.engine.internal.plan.RequirementPlan;
import org.obligor.engine.internal.plan.ScenarioPlan;
import org.obligor.engine.internal.plan.Scope;
import org.obligor.engine.method.Kind;
import org.obligor.language.internal.Location;
import org.obligor.model.ColumnDefinition;
import org.obligor.model.Example;
import org.obligor.model.Expectation;
import org.obligor.model.Expression;
import org.obligor.model.Given;
import org.obligor.model.ModelElement;
import org.obligor.model.ModelParameter;
import org.obligor.model.NamePath;
import org.obligor.model.ParameterOverride;
import org.obligor.model.RelatedTable;
import org.obligor.model.Requirement;
import org.obligor.model.Scenario;
import org.obligor.model.Validation;

/** Compiles what looks at a finished model: scenarios, examples and the validation block. */
final class Reviews {
  private final Compilation compilation;
  private final Typing typing;
  private final List<Named> statistics = new ArrayList<>();
  private final List<Symbol> symbols = new ArrayList<>();
  private final List<ScenarioPlan> scenarios;
  private final List<ExamplePlan> examples;
  private final List<RequirementPlan> requirements;

  /** Leaves out what is broken. */
  Reviews(Compilation compilation) {
    this.compilation = compilation;
    typing = compilation.expressions.typing();
    compilation.requireDistinct(
        compilation.elements(Scenario.class), Scenario::getName, "The scenario");
    compilation.requireDistinct(
        compilation.elements(Example.class), Example::getTitle, "The example");
    scenarios = sound(compilation.elements(Scenario.class), this::scenario);
    examples = sound(compilation.elements(Example.class), this::example);
    Context context =
        new Context(new Namespace(compilation, compilation.top, () -> Scope.PORTFOLIO), null, true);
    List<ModelElement> elements =
        compilation.elements(Validation.class).stream()
            .flatMap(block -> block.getElements().stream())
            .toList();
    symbols.addAll(compilation.values.declare(elements, context, statistics::add));
    sound(symbols, symbol -> symbol.binding().get());
    requirements =
        sound(
            Compilation.ofType(elements, Requirement.class),
            requirement -> requirement(requirement.getCondition(), context));
  }

  private static <S, T> List<T> sound(List<S> items, Function<S, T> compile) {
    return items.stream()
        .flatMap(item -> Broken.attempt(() -> compile.apply(item)).stream())
        .toList();
  }

  List<ScenarioPlan> scenarios() {
    return scenarios;
  }

  List<ExamplePlan> examples() {
    return examples;
  }

  List<RequirementPlan> requirements() {
    return requirements;
  }

  List<Named> statistics() {
    return statistics.stream()
        .sorted(Comparator.comparingInt(value -> value.origin().offset()))
        .toList();
  }

  private ScenarioPlan scenario(Scenario scenario) {
    compilation.requireDistinct(
        scenario.getOverrides(), ParameterOverride::getName, "The parameter");
    List<String> parameters =
        compilation.elements(ModelParameter.class).stream().map(ModelParameter::getName).toList();
    Map<Named, Node> overrides = new LinkedHashMap<>();
    Broken.each(
        scenario.getOverrides(),
        override -> {
          Location place = compilation.nameOf(override);
          Symbol symbol =
              compilation
                  .top
                  .find(override.getName())
                  .filter(found -> found.declaration() instanceof ModelParameter)
                  .orElseThrow(
                      () ->
                          compilation.report.misspelt(
                              Code.UNKNOWN_NAME,
                              place,
                              "There is no parameter '" + override.getName() + "'.",
                              override.getName(),
                              parameters,
                              "A scenario changes only what is declared with 'parameter'."));
          compilation.use(place, symbol.declaration());
          Named parameter = (Named) ((Binding.Value) symbol.binding().get()).node();
          overrides.put(parameter, standIn(parameter, override.getValue(), override.getName()));
          return override;
        });
    return new ScenarioPlan(
        scenario.getName(),
        overrides,
        Compilation.origin(compilation.nameOf(scenario), scenario.getName()));
  }

  /** A constant of the same type as the target. */
  private Node standIn(Node target, Expression written, String name) {
    String place = "the value of '" + name + "'";
    Node value =
        typing.kind(
            compilation.expressions.compile(written, new Context(compilation.top)),
            written,
            target.type().kind(),
            place);
    typing.among(value, written, target.type().choices(), "'" + name + "'");
    return typing.constant(
        target.type().series()
            ? typing.series(value, written, place)
            : typing.single(value, written, place),
        written,
        place);
  }

  private ExamplePlan example(Example example) {
    if (example.getExpectations().isEmpty()) {
      compilation.report.add(
          Code.INCOMPLETE,
          compilation.at(example, "title"),
          "The example expects nothing.",
          "Add a line such as: expect pd = 1% within 0.01%");
    }
    compilation.requireDistinct(
        example.getGivens(), given -> compilation.parsed.textOf(given.getTarget()), "The value of");
    Map<Node, Node> given = new LinkedHashMap<>();
    boolean sound =
        Broken.attempt(() -> Broken.each(example.getGivens(), one -> give(one, given))).isPresent();
    List<ExamplePlan.Expectation> expectations =
        Broken.each(example.getExpectations(), this::expectation);
    if (!sound) {
      throw new Broken();
    }
    return new ExamplePlan(
        example.getTitle(),
        given,
        expectations,
        Compilation.origin(compilation.at(example, "title"), example.getTitle()));
  }

  private Node give(Given written, Map<Node, Node> given) {
    NamePath path = written.getTarget();
    Names names = new Names(compilation, new Context(compilation.top));
    Node target = names.value(path);
    if (target instanceof Named named && named.role() == Named.Role.IMPUTED) {
      target = compilation.data.input(named.name());
    }
    EObject declaration =
        compilation.top.find(path.getNames().get(0)).map(Symbol::declaration).orElse(null);
    if (!(declaration instanceof ColumnDefinition
        || declaration instanceof RelatedTable
        || declaration instanceof ModelParameter)) {
      throw compilation.report.add(
          Code.MISPLACED,
          compilation.at(path),
          compilation.quote(path) + " is computed, so it cannot be given.",
          "Give the columns and parameters that it is computed from.");
    }
    given.put(target, standIn(target, written.getValue(), compilation.parsed.textOf(path)));
    if (names.binding(path) instanceof Binding.Rows table) {
      given.put(table.presence(), Literal.TRUE);
      given.putIfAbsent(
          table.count(),
          target.type().series()
              ? new Reduction(Reduction.Rule.COUNT, requireNonNull(given.get(target)), Origin.NONE)
              : new Literal(1.0, Origin.NONE));
    }
    return target;
  }

  private ExamplePlan.Expectation expectation(Expectation written) {
    String name = compilation.parsed.textOf(written.getTarget());
    Node actual =
        typing.single(
            compilation.expressions.compile(
                written.getTarget(), new Context(compilation.top, null, true)),
            written.getTarget(),
            "what is expected");
    Node expected = standIn(actual, written.getValue(), name);
    String text = compilation.parsed.textOf(written.getValue());
    Node tolerance = null;
    if (written.getTolerance() != null) {
      typing.kind(actual, written.getTarget(), Kind.NUMBER, "what has a tolerance");
      tolerance =
          compilation.expressions.constant(
              written.getTolerance(), new Context(compilation.top), Kind.NUMBER, "a tolerance");
      text += " within " + compilation.parsed.textOf(written.getTolerance());
    }
    return new ExamplePlan.Expectation(
        name, actual, expected, tolerance, Compilation.origin(compilation.at(written), text));
  }

  private RequirementPlan requirement(Expression written, Context context) {
    Node condition =
        typing.kind(
            compilation.expressions.compile(written, context), written, Kind.FLAG, "a requirement");
    if (condition.type().series() && condition.level().compareTo(Node.Level.ROW) >= 0) {
      typing.single(condition, written, "a requirement on each obligor");
    }
    PdChecks.onThresholds(compilation, condition);
    return new RequirementPlan(
        compilation.learning.acrossRows(List.of(condition), context).get(0),
        compilation.origin(written));
  }
}
