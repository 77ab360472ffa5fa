package org.obligor.structural.internal.climate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Shape;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.CallSite;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Evidence;
import org.obligor.engine.method.Evidence.Scenario;
import org.obligor.engine.method.Exhibit.Heading;
import org.obligor.engine.method.Findings;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Statistic;
import org.obligor.structural.internal.climate.ImpactExhibits.Figure;
import org.osgi.service.component.annotations.Component;

/** {@code scenario_impact}: what the model's scenarios do to PDs, grades and expected loss. */
@Component(service = Method.class)
public final class ScenarioImpactMethod implements Statistic {
  private static final Argument EXPOSURE =
      Argument.money("exposure", "At default. Adds the weighted PD; every row must have one.")
          .within(Range.NOT_NEGATIVE)
          .with(Trait.OPTIONAL);
  private static final Argument LGD =
      Argument.probability(
              "lgd", "The loss given default. With the exposure, it adds the expected loss.")
          .with(Trait.OPTIONAL);
  private static final Argument SCENARIO =
      Argument.of(
              "scenario",
              Kind.TEXT,
              Shape.VALUE,
              "The scenario that the results describe; left out, the one with the highest mean PD."
                  + " The tables show all.")
          .with(Trait.OPTIONAL, Trait.CONSTANT);

  private static final Result MEAN_CHANGE =
      Result.number("mean_change", "The mean PD less that of the base: 1% is one point.");
  private static final Result NAME =
      Result.text("scenario", "The scenario that these results describe.");
  private static final Result MEAN_PD =
      Result.number("mean_pd", Range.PROBABILITY, "The mean PD in it.");
  private static final Result LARGEST_CHANGE =
      Result.number("largest_change", "The highest change of one obligor's PD.");
  private static final Result DOWNGRADED =
      Result.number(
          "downgraded", Range.PROBABILITY, "The share of the obligors that get a worse grade.");
  private static final Result WEIGHTED_PD =
      Result.number("weighted_pd", "The PD weighted by exposure.");
  private static final Result BASE_WEIGHTED_PD =
      Result.number("base_weighted_pd", "The same without a scenario.");
  private static final Result LOSS =
      Result.money("expected_loss", EXPOSURE, "Over the horizon of the PDs.");
  private static final Result BASE_LOSS =
      Result.money("base_expected_loss", EXPOSURE, "The same without a scenario.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "scenario_impact",
              "PDs, their changes, grade migration and expected loss under each of the model's"
                  + " scenarios.")
          .arguments(Holdings.BY, EXPOSURE, LGD, SCENARIO)
          .results(
              MEAN_CHANGE,
              NAME,
              MEAN_PD,
              LARGEST_CHANGE,
              DOWNGRADED,
              WEIGHTED_PD,
              BASE_WEIGHTED_PD,
              LOSS,
              BASE_LOSS)
          .formula(
              "weighted_pd = Σ exposure × pd / Σ exposure. expected_loss = Σ exposure × lgd × pd."
                  + " Percentiles are interpolated between neighbours. In a panel, only the latest"
                  + " period counts.")
          .assumptions(
              "Groups, exposures and losses given default are those of the base in every scenario.",
              "With risk-neutral PDs the expected loss includes a risk premium, and is no"
                  + " forecast.",
              "If a row has a PD in the base but none in a scenario, nothing is evaluated, since"
                  + " leaving it out would hide its stress. Mend the data, or exclude the row.")
          .source(Thesis.at("section 5.2"))
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void check(CallSite call) {
    if (call.gives(LGD) && !call.gives(EXPOSURE)) {
      call.reject(
          LGD,
          "An expected loss needs the exposure too.",
          "Give the exposure, or leave out the lgd.");
    }
  }

  @Override
  public void evaluate(Evidence run, Findings findings) {
    Holdings rows = Holdings.latest(run, findings);
    Scenario base = new Scenario("(base)", run.pds(), run.grades(), "");
    List<Impact> impacts =
        Stream.concat(Stream.of(base), run.scenarios().stream())
            .map(scenario -> new Impact(base, scenario, rows))
            .toList();
    List<String> grades = run.gradeNames();
    impacts.forEach(impact -> requireWhole(impact, !grades.isEmpty()));
    Impact chosen = chosen(run, impacts.subList(1, impacts.size()));
    findings.set(MEAN_CHANGE, chosen.meanChange());
    findings.set(NAME, chosen.scenario().name());
    findings.set(MEAN_PD, chosen.meanPd());
    findings.set(LARGEST_CHANGE, chosen.largestChange());

    ImpactExhibits exhibits =
        new ImpactExhibits(
            impacts,
            run.has(Holdings.BY) ? run.label(Holdings.BY) : "",
            rows.groups(run),
            findings);
    exhibits.levels();
    exhibits.changes(!grades.isEmpty());
    if (run.has(EXPOSURE)) {
      exhibits.tables("Exposure", impacts, byExposure(run, impacts.get(0), chosen, findings));
    }
    if (!grades.isEmpty()) {
      findings.set(DOWNGRADED, (double) chosen.downgraded() / rows.size());
      exhibits.migrations(grades);
    }
  }

  private static List<Figure> byExposure(
      Evidence run, Impact base, Impact chosen, Findings findings) {
    double[] exposures = base.rows().complete(run, EXPOSURE);
    findings.set(WEIGHTED_PD, chosen.weightedPd(exposures));
    findings.set(BASE_WEIGHTED_PD, base.weightedPd(exposures));
    List<Figure> figures = new ArrayList<>();
    figures.add(
        new Figure(Heading.number("Exposure"), impact -> impact.rows().sum(row -> exposures[row])));
    figures.add(new Figure(Heading.percent("Weighted PD"), impact -> impact.weightedPd(exposures)));
    if (run.has(LGD)) {
      double[] lgds = base.rows().complete(run, LGD);
      findings.set(LOSS, chosen.expectedLoss(exposures, lgds));
      findings.set(BASE_LOSS, base.expectedLoss(exposures, lgds));
      figures.add(
          new Figure(
              Heading.number("Expected loss"), impact -> impact.expectedLoss(exposures, lgds)));
    }
    return figures;
  }

  private static void requireWhole(Impact impact, boolean graded) {
    Scenario scenario = impact.scenario();
    int failed = impact.rows().where(row -> Double.isNaN(impact.pd(row))).size();
    if (failed > 0) {
      throw new MethodException(
          "the scenario %s gives no PD for %s of %s rows: %s"
              .formatted(scenario.name(), failed, impact.rows().size(), scenario.failure()));
    }
    if (graded && impact.rows().where(row -> scenario.grades()[row] < 0).size() > 0) {
      throw new MethodException(
          "in " + scenario.name() + ", some rows have a PD but none of the model's grades");
    }
  }

  private static Impact chosen(Evidence run, List<Impact> scenarios) {
    if (scenarios.isEmpty()) {
      throw new MethodException("the model has no scenario");
    }
    if (!run.has(SCENARIO)) {
      return Collections.max(scenarios, Comparator.comparingDouble(Impact::meanPd));
    }
    List<String> names = scenarios.stream().map(impact -> impact.scenario().name()).toList();
    String wanted = Objects.requireNonNullElse(run.texts(SCENARIO)[0], "");
    if (!names.contains(wanted)) {
      throw new MethodException(
          "the model has no scenario \"%s\", only %s".formatted(wanted, String.join(", ", names)));
    }
    return scenarios.get(names.indexOf(wanted));
  }
}
