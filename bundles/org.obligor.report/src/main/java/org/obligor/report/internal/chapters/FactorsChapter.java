package org.obligor.report.internal.chapters;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obligor.engine.internal.account.Exhibits;
import org.obligor.engine.internal.account.StepExhibits;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.plan.CallResult;
import org.obligor.engine.internal.plan.FinalPd;
import org.obligor.engine.internal.plan.Graph;
import org.obligor.engine.internal.plan.Input;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Origin;
import org.obligor.engine.internal.plan.PdStep;
import org.obligor.engine.internal.plan.Scope;
import org.obligor.engine.internal.plan.TableValue;
import org.obligor.engine.internal.plan.WeightedSum;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Exhibit;
import org.obligor.engine.method.Kind;
import org.obligor.model.Let;
import org.obligor.model.ModelParameter;
import org.obligor.model.NamedValue;
import org.obligor.model.Scorecard;
import org.obligor.model.ScorecardTerm;
import org.obligor.report.internal.content.Draft;
import org.obligor.report.internal.content.Grid;
import org.obligor.report.internal.content.Markdown;
import org.obligor.report.internal.content.Text;

/** The parameters, the risk factors and the scores. */
record FactorsChapter(Subject subject, Draft draft) {
  void write() {
    parameters();
    Set<Node> factors = factors();
    List<Let> others =
        subject.text().top(Let.class).stream()
            .filter(
                let -> subject.text().nodes(let, Named.class).stream().noneMatch(factors::contains))
            .toList();
    draft.section("Risk factors");
    Set<Node> used = Graph.upstream(List.of(subject.plan().pd()));
    if (factors.isEmpty()) {
      subject.plan().inputs().stream()
          .filter(
              input ->
                  used.contains(input)
                      && input.type().kind() == Kind.NUMBER
                      && !input.field().identifies())
          .forEach(factors::add);
      draft.say(
          "The model declares no ratio, and has no scorecard or regression.",
          factors.isEmpty()
              ? ""
              : " These are the portfolio's numbers that enter the PD, as they were read.");
    } else {
      draft.say(
          "These are the model's ratios, and whatever else enters a scorecard or a regression."
              + " Distributions are after imputation, and count excluded rows too.");
    }
    factors.forEach(factor -> factor(factor, used.contains(factor)));
    List<Scorecard> scorecards = subject.text().anywhere(Scorecard.class);
    if (!scorecards.isEmpty()) {
      draft.section("Scorecards");
      scorecards.forEach(this::scorecard);
    }
    if (!others.isEmpty()) {
      draft.section("Other values");
      others.forEach(
          let -> new Definitions(subject, draft).write(let, let.getName(), let.getValue()));
    }
  }

  private void parameters() {
    List<ModelParameter> declared = subject.text().top(ModelParameter.class);
    if (declared.isEmpty()) {
      return;
    }
    draft.section("Parameters");
    Grid grid = new Grid().text("Parameter", "Value", "Written as", "Note");
    for (Named parameter : subject.plan().values(Named.Role.PARAMETER)) {
      String value = Show.exact(subject.run(), parameter, false);
      ModelParameter written =
          declared.stream()
              .filter(one -> one.getName().equals(parameter.name()))
              .findFirst()
              .orElseThrow();
      boolean set = subject.scoring().request().parameters().containsKey(parameter.name());
      grid.row(
          parameter.name(),
          Text.of(value, set ? Text.strong(" (set for this run)").in(Text.Style.BAD) : ""),
          subject.text().written(written.getValue()).equals(value)
              ? ""
              : subject.text().formula(written.getValue()),
          subject.text().note(written));
    }
    draft.table("Parameters", grid);
    declared.forEach(new Definitions(subject, draft)::intervals);
  }

  private Set<Node> factors() {
    Set<Node> factors = new LinkedHashSet<>(subject.plan().values(Named.Role.RATIO));
    Stream<Node> terms =
        Graph.ofType(subject.plan().nodes(), WeightedSum.class)
            .flatMap(sum -> sum.terms().stream())
            .map(WeightedSum.Term::value);
    Stream<Node> regressors =
        subject.plan().fittedSteps().keySet().stream()
            .filter(call -> !call.imputes())
            .flatMap(
                call ->
                    call.declaration().arguments().stream()
                        .filter(argument -> argument.shape() == Argument.Shape.LIST)
                        .flatMap(argument -> call.items(argument).stream()));
    Stream.concat(terms, regressors).flatMap(FactorsChapter::sources).forEach(factors::add);
    return factors;
  }

  /** The columns and named values that a term is made from, looking through its transforms. */
  private static Stream<Node> sources(Node term) {
    if (term.isConstant()) {
      return Stream.empty();
    }
    if (term instanceof Named named) {
      boolean transformed =
          named.role() == Named.Role.LET
              && named.value() instanceof CallResult result
              && result.call().learns()
              && result.call().arguments().keySet().stream()
                  .noneMatch(argument -> argument.shape() == Argument.Shape.LIST);
      return named.role() == Named.Role.SCORECARD
          ? Stream.empty()
          : transformed ? sources(named.value()) : Stream.of(term);
    }
    if (term instanceof CallResult result) {
      return result.call().arguments().entrySet().stream()
          .filter(argument -> !argument.getKey().is(Argument.Trait.FOR_FITTING))
          .flatMap(argument -> sources(argument.getValue()));
    }
    if (term instanceof PdStep || term instanceof FinalPd) {
      return Stream.empty();
    }
    return term instanceof Input || term instanceof TableValue
        ? Stream.of(term)
        : term.inputs().stream().flatMap(FactorsChapter::sources);
  }

  private void factor(Node factor, boolean used) {
    String name = Notation.of(factor).plain();
    Scope scope = factor instanceof Named named ? named.scope() : Scope.PORTFOLIO;
    draft.subheading(name + (scope.isSegment() ? " in " + scope.segment() : ""));
    subject.text().anywhere(NamedValue.class).stream()
        .filter(
            declaration ->
                factor instanceof Named && subject.text().holds(declaration, factor.origin()))
        .findFirst()
        .ifPresentOrElse(
            declaration ->
                new Definitions(subject, draft)
                    .write(declaration, declaration.getName(), declaration.getValue()),
            () -> draft.say("A column of the data."));
    List<String> weights = weights(factor, name);
    if (!weights.isEmpty()) {
      draft.say(Text.strong("Weight: "), String.join("; ", weights), ".");
    }
    if (!used) {
      draft.say("It does not enter the final PD.");
    }
    if (!factor.type().series()) {
      distribution(name, factor, scope);
    }
  }

  private void distribution(String name, Node factor, Scope scope) {
    Column values = subject.run().column(factor);
    if (values.kind() == Kind.NUMBER) {
      new Distribution(values, subject.rows(scope)).write(name, draft);
      return;
    }
    Map<String, Long> counts =
        subject
            .rows(scope)
            .mapToObj(row -> values.has(row) ? values.spell(row) : "(no value)")
            .collect(Collectors.groupingBy(level -> level, TreeMap::new, Collectors.counting()));
    long all = subject.rows(scope).count();
    Grid grid = new Grid().text(name).number("Rows", "Share");
    counts.entrySet().stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .limit(30)
        .forEach(
            level ->
                grid.row(
                    level.getKey(),
                    Numbers.count(level.getValue()),
                    Show.share(level.getValue(), all)));
    draft.table(
        "Distribution of "
            + name
            + (counts.size() > 30
                ? ": the 30 commonest of " + Words.count(counts.size(), "value")
                : ""),
        grid);
  }

  private List<String> weights(Node factor, String name) {
    List<String> weights = new ArrayList<>();
    for (Named scorecard : subject.plan().values(Named.Role.SCORECARD)) {
      ((WeightedSum) scorecard.value())
          .terms().stream()
              .filter(term -> sources(term.value()).anyMatch(factor::equals))
              .forEach(
                  term ->
                      weights.add(
                          Show.exact(subject.run(), term.weight(), true)
                              + " in "
                              + scorecard.name()
                              + (sources(term.value()).distinct().count() > 1
                                  ? ", shared with other values"
                                  : "")));
    }
    for (StepExhibits step : subject.verdicts().steps()) {
      for (Exhibit.Table table : ModelText.only(Exhibit.Table.class, step.exhibits())) {
        int column = table.headings().indexOf(Exhibit.Heading.percent("Weight"));
        table.rows().stream()
            .filter(row -> column > 0 && row.get(0).equals(name) && entersAt(step.origin(), factor))
            .forEach(
                row ->
                    weights.add(
                        Exhibits.show(row.get(column), Exhibit.Format.PERCENT)
                            + " as fitted by "
                            + Show.step(step.step(), step.segment(), step.origin())));
      }
    }
    return weights;
  }

  // Two segments may give one name to different values.
  private boolean entersAt(Origin step, Node factor) {
    return subject.plan().fittedSteps().keySet().stream()
        .anyMatch(
            call -> call.origin().equals(step) && Graph.upstream(call.inputs()).contains(factor));
  }

  private void scorecard(Scorecard declaration) {
    Named score = subject.text().nodes(declaration, Named.class).get(0);
    Definitions definitions = new Definitions(subject, draft);
    draft.subheading(
        score.name() + (score.scope().isSegment() ? " in " + score.scope().segment() : ""));
    Markdown.write(subject.text().doc(declaration), draft);
    Grid grid = new Grid().text("Term").number("Weight").text("Note");
    List<WeightedSum.Term> terms = ((WeightedSum) score.value()).terms();
    for (int i = 0; i < terms.size(); i++) {
      ScorecardTerm written = declaration.getTerms().get(i);
      grid.row(
          subject.text().formula(written.getValue()),
          definitions.constant(terms.get(i).weight(), true),
          subject.text().note(written));
    }
    draft.table(
        "Weights of " + score.name() + ", which is the sum of each term times its weight", grid);
    definitions.intervals(declaration);
    distribution(score.name(), score, score.scope());
  }
}
