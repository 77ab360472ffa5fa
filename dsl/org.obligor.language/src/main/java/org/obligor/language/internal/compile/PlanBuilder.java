package org.obligor.language.internal.compile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.plan.CallResult;
import org.obligor.engine.internal.plan.ExamplePlan;
import org.obligor.engine.internal.plan.Graph;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.plan.Previous;
import org.obligor.engine.internal.plan.RequirementPlan;
import org.obligor.engine.internal.run.Constants;
import org.obligor.engine.internal.text.Words;
import org.obligor.language.internal.syntax.Literals;
import org.obligor.model.PdModel;
import org.obligor.model.Valuation;

/** Compiles the parts of a model in turn, and puts the plan together. */
final class PlanBuilder {
  private final Compilation compilation;
  private @Nullable Reviews reviews;
  private Governance governance = new Governance(Governance.DEFAULT_ROLES, List.of());

  PlanBuilder(Compilation compilation) {
    this.compilation = compilation;
  }

  /** Empty if an error was reported. */
  Optional<Plan> compile() {
    try {
      return Broken.attempt(this::plan);
    } catch (StackOverflowError overflow) {
      compilation.expressions.tooDeep(compilation.nameOf(compilation.parsed.root()));
      return Optional.empty();
    }
  }

  Governance governance() {
    return governance;
  }

  private Plan plan() {
    PdModel model = compilation.parsed.root();
    Segments segments = compilation.segments;
    compilation.data.declare();
    List<Deferred<MethodCall>> imputations = compilation.learning.declareImputations();
    compilation.values.declare(
        model.getElements(), new Context(compilation.top), compilation.values::keep);
    segments.declare();
    Optional<Valuation> valuation =
        compilation.single(model.getElements(), Valuation.class, "a valuation date");

    imputations.forEach(imputation -> Broken.attempt(imputation::get));
    Stream.concat(compilation.top.own().stream(), segments.symbols().stream())
        .forEach(symbol -> Broken.attempt(symbol.binding()::get));
    Broken.attempt(segments::ending).ifPresent(ending -> checkRelatives(ending.pd()));
    Broken.attempt(segments::grades);
    segments.checkReach();
    compilation.values.checkSharedColumns();
    Reviews all = new Reviews(compilation);
    reviews = all;
    governance = new GovernanceRules(compilation).compile();
    if (!compilation.report.hasErrors()) {
      new UnusedNames(compilation).check();
    }
    checkValues(new Constants(), compilation.report);
    if (compilation.report.hasErrors()) {
      throw new Broken();
    }
    Segments.Ending ending = segments.ending();
    return new Plan(
        model.getName(),
        model.getVersion(),
        valuation.map(date -> Literals.date(date.getDate().getText())).orElse(null),
        compilation.data.portfolio(),
        compilation.data.inputs(),
        compilation.data.tables().stream().map(Binding.Rows::join).toList(),
        compilation.values.all(),
        segments.plans(),
        segments.name(),
        ending.merged(),
        ending.steps(),
        ending.pd(),
        segments.grades().orElse(null),
        all.scenarios(),
        all.examples(),
        all.statistics(),
        all.requirements(),
        new StandardTests(compilation)
            .beside(
                Stream.concat(
                        all.statistics().stream(),
                        all.requirements().stream().map(RequirementPlan::condition))
                    .toList()));
  }

  // What needs other rows cannot be computed parents first.
  private void checkRelatives(Node pd) {
    for (Node node : Graph.upstreamWithFitting(List.of(pd))) {
      if (node instanceof Previous
          || (node instanceof CallResult result && result.call().learns())) {
        EObject written = compilation.sources.getOrDefault(node, compilation.parsed.root());
        Graph.allInputs(node)
            .forEach(
                input ->
                    Broken.attempt(
                        () ->
                            compilation.segments.requireOwn(
                                input, written, "a step that looks at other rows")));
      }
    }
  }

  /**
   * Runs the rules on constants: with these parameter values, then under each scenario and example.
   */
  void checkValues(Constants constants, Report report) {
    run(constants, report);
    if (reviews != null) {
      reviews
          .scenarios()
          .forEach(
              scenario ->
                  run(
                      constants.with(scenario.overrides()),
                      report.under("In the scenario " + scenario.name())));
      for (ExamplePlan example : reviews.examples()) {
        Map<Node, Node> parameters = new HashMap<>(example.given());
        parameters.keySet().removeIf(target -> !target.isConstant());
        if (!parameters.isEmpty()) {
          run(
              constants.with(parameters),
              report.under("In the example " + Words.quoted(example.title())));
        }
      }
    }
  }

  private void run(Constants constants, Report report) {
    compilation.checks.forEach(check -> check.run(constants, report));
  }
}
