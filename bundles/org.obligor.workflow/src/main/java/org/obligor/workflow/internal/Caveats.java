package org.obligor.workflow.internal;

import java.util.ArrayList;
import java.util.List;
import org.obligor.engine.internal.account.Summary;
import org.obligor.engine.internal.account.Verdicts;
import org.obligor.engine.internal.plan.Graph;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.internal.plan.PdKind;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Measure;
import org.obligor.tables.internal.InputFile;

/** What a reader must know about a whole validation before trusting its figures. */
public final class Caveats {
  private Caveats() {}

  /** Sentences, most important first. */
  public static List<String> of(Scoring scoring, Verdicts verdicts) {
    List<String> caveats = new ArrayList<>();
    int failed = Summary.of(scoring.run()).all().failed();
    if (failed > 0) {
      caveats.add(
          "No figure counts the "
              + Words.count(failed, "row")
              + " without a PD, whose risk may differ from the rest.");
    }
    if (!comparesWithDefaults(verdicts)) {
      return caveats;
    }
    Plan plan = scoring.run().plan();
    if (learnsFromDefaults(plan) && isFittedOnThesePortfolioRows(scoring)) {
      caveats.add(
          "The model was fitted to these defaults, so only k_fold and walk_forward are out of"
              + " sample.");
    }
    if (plan.segments().stream()
        .flatMap(segment -> PdKind.of(plan, segment).stream())
        .anyMatch(kind -> kind.measure() == Measure.RISK_NEUTRAL)) {
      caveats.add(
          "Risk-neutral PDs include a risk premium, so their level need not match the defaults.");
    }
    return caveats;
  }

  private static boolean comparesWithDefaults(Verdicts verdicts) {
    return verdicts.assessments().stream()
        .filter(assessment -> assessment.obstacle() == null)
        .flatMap(assessment -> assessment.method().arguments().stream())
        .anyMatch(
            argument ->
                argument.is(Argument.Trait.OUTCOME) && !argument.is(Argument.Trait.OPTIONAL));
  }

  private static boolean learnsFromDefaults(Plan plan) {
    return Graph.calls(Graph.upstream(List.of(plan.pd()))).stream()
        .filter(MethodCall::learns)
        .flatMap(call -> call.arguments().keySet().stream())
        .anyMatch(argument -> argument.is(Argument.Trait.OUTCOME));
  }

  private static boolean isFittedOnThesePortfolioRows(Scoring scoring) {
    FitFile stored = scoring.stored();
    return stored == null
        || stored.sample().stream()
            .map(InputFile::sha256)
            .anyMatch(scoring.inputs().get(0).sha256()::equals);
  }
}
