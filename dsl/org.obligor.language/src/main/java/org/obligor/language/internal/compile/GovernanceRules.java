package org.obligor.language.internal.compile;

import java.util.Arrays;
import java.util.List;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.run.Constants;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.Range;
import org.obligor.model.Approval;
import org.obligor.model.BinaryOperator;
import org.obligor.model.Expression;
import org.obligor.model.Materiality;

/** Compiles "approval by" and "material when". */
record GovernanceRules(Compilation compilation) {
  /** Leaves out what is broken. */
  Governance compile() {
    return new Governance(
        compilation
            .single(compilation.parsed.root().getElements(), Approval.class, "a list of roles")
            .map(this::roles)
            .orElse(Governance.DEFAULT_ROLES),
        compilation.elements(Materiality.class).stream()
            .flatMap(rule -> Broken.attempt(() -> threshold(rule)).stream())
            .toList());
  }

  private List<String> roles(Approval approval) {
    List<String> roles = List.copyOf(approval.getRoles());
    for (int i = 0; i < roles.size(); i++) {
      if (roles.indexOf(roles.get(i)) < i) {
        compilation.report.add(
            Code.DUPLICATE,
            compilation.at(approval, "roles", i),
            "The role '" + roles.get(i) + "' is listed twice.",
            "For two people, name two roles.");
      }
    }
    return roles;
  }

  private Governance.Threshold threshold(Materiality rule) {
    ChangeMeasure measure = measure(rule);
    BinaryOperator strict = measure.falls() ? BinaryOperator.LESS : BinaryOperator.GREATER;
    BinaryOperator inclusive =
        measure.falls() ? BinaryOperator.LESS_OR_EQUAL : BinaryOperator.GREATER_OR_EQUAL;
    if (rule.getOperator() != strict && rule.getOperator() != inclusive) {
      throw compilation.report.add(
          Code.INVALID_THRESHOLD,
          compilation.at(rule, "operator"),
          "The larger a change, the %s its %s."
              .formatted(measure.falls() ? "lower" : "higher", measure.word()),
          "Compare with %s or %s.".formatted(strict.getLiteral(), inclusive.getLiteral()));
    }
    Expression written = rule.getThreshold();
    Node constant =
        compilation.expressions.constant(
            written, new Context(compilation.top), Kind.NUMBER, "a threshold");
    double limit = new Constants().column(constant).numbers()[0];
    if (!Range.PROBABILITY.contains(limit)) {
      throw compilation.report.add(
          Code.INVALID_THRESHOLD,
          compilation.at(written),
          "The threshold is " + Numbers.percent(limit) + ", outside 0 to 100%.",
          "If 5 stands for 5%, write 5%.");
    }
    return new Governance.Threshold(
        measure,
        limit,
        rule.getOperator() == inclusive,
        String.join(
            " ",
            measure.word(),
            rule.getOperator().getLiteral(),
            compilation.parsed.textOf(written)));
  }

  private ChangeMeasure measure(Materiality rule) {
    List<String> words = Arrays.stream(ChangeMeasure.values()).map(ChangeMeasure::word).toList();
    return ChangeMeasure.named(rule.getMeasure())
        .orElseThrow(
            () ->
                compilation.report.misspelt(
                    Code.UNKNOWN_NAME,
                    compilation.at(rule, "measure"),
                    "There is no measure of change '" + rule.getMeasure() + "'.",
                    rule.getMeasure(),
                    words,
                    "Use " + Words.either(words) + "."));
  }
}
