package org.obligor.language.internal.compile;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.WeightedSum;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.method.Kind;
import org.obligor.language.internal.Fix;
import org.obligor.language.internal.Location;
import org.obligor.language.internal.TextEdit;
import org.obligor.model.Expression;
import org.obligor.model.NumberLiteral;
import org.obligor.model.Scorecard;
import org.obligor.model.ScorecardTerm;

/** Compiles a scorecard and checks its weights. */
record Scorecards(Compilation compilation, Context context) {
  private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

  Node compile(Scorecard scorecard) {
    List<ScorecardTerm> terms = scorecard.getTerms();
    if (terms.isEmpty()) {
      throw compilation.report.add(
          Code.INCOMPLETE,
          compilation.nameOf(scorecard),
          "The scorecard is empty.",
          "Add lines such as: percentile(x) weight 100%");
    }
    Optional<List<Node>> weights =
        Broken.attempt(
            () ->
                Broken.each(
                    terms,
                    term ->
                        compilation.expressions.constant(
                            term.getWeight(), context, Kind.NUMBER, "a weight")));
    weights.ifPresent(
        nodes ->
            compilation.checks.add(
                (constants, report) ->
                    check(
                        scorecard,
                        nodes.stream().mapToDouble(constants::number).toArray(),
                        report)));
    List<Node> values =
        Broken.each(
            terms,
            term ->
                compilation.expressions.single(
                    term.getValue(), context, Kind.NUMBER, "a factor of a scorecard"));
    List<Node> known = weights.orElseThrow(Broken::new);
    return new WeightedSum(
        IntStream.range(0, terms.size())
            .mapToObj(
                i ->
                    new WeightedSum.Term(
                        values.get(i), known.get(i), compilation.origin(terms.get(i))))
            .toList(),
        Compilation.origin(compilation.nameOf(scorecard), scorecard.getName()));
  }

  private void check(Scorecard scorecard, double[] weights, Report report) {
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] < 0) {
        report.add(
            Code.WEIGHTS,
            compilation.at(scorecard.getTerms().get(i).getWeight()),
            "The weight is " + Numbers.percent(weights[i]) + ", below zero.",
            "Turn the factor round instead, as in percentile(-x).");
        return;
      }
    }
    double sum = Arrays.stream(weights).sum();
    if (!Double.isNaN(sum) && Numbers.atEdgePrecision(sum) != 1) {
      report.add(
          Code.WEIGHTS,
          compilation.nameOf(scorecard),
          "The weights of %s add up to %s, not 100%%."
              .formatted(scorecard.getName(), Numbers.percent(sum)),
          Numbers.atEdgePrecision(sum) == 100
              ? "Write % after each weight."
              : (sum < 1 ? "Add " : "Take away ")
                  + Numbers.percent(Math.abs(1 - sum), 9)
                  + ", or rescale them all.",
          rescale(scorecard, weights, sum));
    }
  }

  private List<Fix> rescale(Scorecard scorecard, double[] weights, double sum) {
    List<Expression> written = scorecard.getTerms().stream().map(ScorecardTerm::getWeight).toList();
    if (sum == 0
        || Double.isInfinite(sum)
        || !written.stream().allMatch(NumberLiteral.class::isInstance)) {
      return List.of();
    }
    BigDecimal[] percents =
        Arrays.stream(weights)
            .mapToObj(
                weight ->
                    BigDecimal.valueOf(100 * weight / sum).setScale(2, RoundingMode.HALF_EVEN))
            .toArray(BigDecimal[]::new);
    // The largest weight takes what rounding leaves over.
    int largest =
        IntStream.range(0, weights.length)
            .reduce((a, b) -> weights[b] > weights[a] ? b : a)
            .orElseThrow();
    percents[largest] =
        percents[largest].add(Arrays.stream(percents).reduce(HUNDRED, BigDecimal::subtract));
    return List.of(
        new Fix(
            "Rescale the weights to 100%",
            IntStream.range(0, weights.length)
                .mapToObj(
                    i -> {
                      Location place = compilation.at(written.get(i));
                      return new TextEdit(
                          place.offset(),
                          place.length(),
                          percents[i].stripTrailingZeros().toPlainString() + "%");
                    })
                .toList()));
  }
}
