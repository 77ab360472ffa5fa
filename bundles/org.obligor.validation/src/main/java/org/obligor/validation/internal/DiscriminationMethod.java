package org.obligor.validation.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Shape;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Evidence;
import org.obligor.engine.method.Exhibit.Heading;
import org.obligor.engine.method.Exhibit.Table;
import org.obligor.engine.method.Findings;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.validation.internal.maths.Discrimination;
import org.obligor.validation.internal.maths.Estimate;
import org.osgi.service.component.annotations.Component;

/** {@code discrimination}: how well the PD, or any score, ranks the defaults. */
@Component(service = Method.class)
public final class DiscriminationMethod extends Standard {
  private static final int SIZE_CLASSES = 5;

  private static final Argument SCORE =
      Argument.number(
              "score", "What to judge; the final PD if left out. Negate it if higher is safer.")
          .within(Range.ALL)
          .with(Trait.OPTIONAL);
  private static final Argument CHALLENGER =
      Argument.number("challenger", "A second score to compare with, also riskier when higher.")
          .within(Range.ALL)
          .with(Trait.OPTIONAL);
  private static final Argument BY =
      Argument.of(
              "by",
              Kind.TEXT,
              Shape.VALUE,
              "Adds a table by this text, such as the industry, or if listed then \"listed\" else"
                  + " \"private\".")
          .with(Trait.OPTIONAL);
  private static final Argument SIZE =
      Argument.number("size", "Adds a table by this number, cut into five classes of equal count.")
          .within(Range.ALL)
          .with(Trait.OPTIONAL);

  private static final Result CHALLENGER_ACCURACY_RATIO =
      Result.number(
          "challenger_accuracy_ratio", Power.SIGNED, "The challenger's, on the same rows.");
  private static final Result AUC_DIFFERENCE =
      Result.number("auc_difference", Power.SIGNED, "The AUC less the challenger's.");
  private static final Result Z = Result.number("z", "That difference in standard errors.");
  private static final Result P_VALUE =
      Result.number(
          "p_value",
          Range.PROBABILITY,
          "Of DeLong's paired test. It is two-sided: small if either score ranks better.");

  private static final Declaration DECLARATION =
      Declaration.of("discrimination", "How well the PD, or any score, ranks the defaults.")
          .arguments(SCORE, CHALLENGER, BY, SIZE, Power.CONFIDENCE, Cases.LAST, Cases.OUTCOME)
          .results(Power.results(CHALLENGER_ACCURACY_RATIO, AUC_DIFFERENCE, Z, P_VALUE))
          .formula(
              "auc = the share of pairs of a default and another row in which the default scores"
                  + " higher, a tie counting half. ks = the largest gap, either way, between the"
                  + " two outcomes' distribution functions. DeLong's variance is, for each outcome,"
                  + " the variance of its rows' mean pair scores over their number, summed; the"
                  + " interval is normal, cut at 0 and 1.")
          .assumptions(
              "Higher is riskier, and infinite scores rank at their ends.",
              "Rows without an outcome, a score or a given challenger are left out of every figure,"
                  + " and counted in a warning.",
              "The interval and the test take the rows as independent, which one obligor's periods"
                  + " are not.",
              "On the rows that a model was fitted to, the figures flatter it: see k_fold.")
          .source(Phrases.dwyer("4"))
          .build();

  public DiscriminationMethod() {
    super(DECLARATION);
  }

  @Override
  public void evaluate(Evidence run, Findings findings) {
    Map<String, double[]> scores = new LinkedHashMap<>();
    if (run.has(SCORE)) {
      scores.put("Score", run.numbers(SCORE));
    } else {
      scores.put("PD", run.pds());
    }
    if (run.has(CHALLENGER)) {
      scores.put("Challenger", run.numbers(CHALLENGER));
    }
    Cases cases = Cases.latest(run, findings);
    for (Map.Entry<String, double[]> score : scores.entrySet()) {
      cases = cases.having(score.getValue(), score.getKey().toLowerCase(Locale.ROOT), findings);
    }
    List<Map.Entry<String, Discrimination>> powers = new ArrayList<>();
    for (Map.Entry<String, double[]> score : scores.entrySet()) {
      Discrimination power = cases.power(score.getValue());
      powers.add(Map.entry(score.getKey(), power));
      if (power.auc() < 0.5) {
        findings.warn(wrongWay(score.getKey()));
      }
    }
    Discrimination power = powers.get(0).getValue();
    Power.report(power, run, findings);
    if (run.has(CHALLENGER)) {
      compare(power, powers.get(1).getValue(), findings);
    }
    for (Grouping grouping : groupings(run, cases, findings)) {
      findings.show(table(grouping, cases, List.copyOf(scores.values())));
    }
    Power.draw(powers, findings);
  }

  private static String wrongWay(String score) {
    return score.equals("PD")
        ? "the AUC is below one half, so the PD runs the wrong way: defaults have the lower PDs"
        : ("the %s's AUC is below one half, so it runs the wrong way; higher must be riskier, so"
                + " negate it if higher is safer")
            .formatted(score.toLowerCase(Locale.ROOT));
  }

  private static void compare(Discrimination power, Discrimination challenger, Findings findings) {
    Estimate lead = power.leadOver(challenger);
    findings.set(CHALLENGER_ACCURACY_RATIO, challenger.accuracyRatio());
    findings.set(AUC_DIFFERENCE, lead.value());
    findings.set(Z, lead.z(0));
    findings.set(P_VALUE, lead.pValueApart(0));
    if (Double.isNaN(lead.standardError())) {
      findings.warn("the difference from the challenger has no standard error, so it has no test");
    }
  }

  private static List<Grouping> groupings(Evidence run, Cases cases, Findings findings) {
    List<Grouping> groupings = new ArrayList<>();
    groupings.add(Grouping.ofTexts("Segment", run.segments()));
    try {
      if (!run.periodNames().isEmpty()) {
        groupings.add(Grouping.ofYears(run));
      }
    } catch (MethodException disorder) {
      findings.warn("there is no table by period, since " + disorder.getMessage());
    }
    groupings.removeIf(grouping -> grouping.size() < 2);
    if (run.has(BY)) {
      groupings.add(Grouping.ofTexts(run.label(BY), run.texts(BY)));
    }
    if (run.has(SIZE)) {
      groupings.add(cases.classes(run.label(SIZE), run.numbers(SIZE), SIZE_CLASSES));
    }
    return groupings;
  }

  private static Table table(Grouping grouping, Cases cases, List<double[]> scores) {
    List<Heading> headings =
        List.of(
            Heading.text(grouping.heading()),
            Heading.count("Rows"),
            Heading.count("Defaults"),
            Heading.percent("Accuracy ratio"),
            Heading.percent("Standard error"),
            Heading.percent("Challenger"));
    List<Cases> groups = cases.split(grouping);
    List<List<Object>> rows = new ArrayList<>();
    for (int i = 0; i < groups.size(); i++) {
      Cases group = groups.get(i);
      if (group.size() > 0) {
        List<Object> row =
            new ArrayList<>(List.of(grouping.names().get(i), group.size(), group.defaults()));
        row.add(group.accuracyRatio(scores.get(0)));
        row.add(
            group.hasBothOutcomes()
                ? 2 * group.power(scores.get(0)).estimate().standardError()
                : Double.NaN);
        scores.stream().skip(1).forEach(score -> row.add(group.accuracyRatio(score)));
        rows.add(row);
      }
    }
    return new Table(
        "Accuracy ratio by " + grouping.heading().toLowerCase(Locale.ROOT),
        headings.subList(0, 4 + scores.size()),
        rows);
  }
}
