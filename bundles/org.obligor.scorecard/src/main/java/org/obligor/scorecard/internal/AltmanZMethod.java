package org.obligor.scorecard.internal;

import java.util.List;
import java.util.Optional;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.CallSite;
import org.obligor.engine.method.ClosedForm;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Exportable;
import org.obligor.engine.method.Expression;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Parameters;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.scorecard.internal.maths.AltmanZ;
import org.osgi.service.component.annotations.Component;

/** {@code altman_z}: Altman's score and its zone. */
@Component(service = Method.class)
public final class AltmanZMethod implements Formula, Exportable {
  private static final Argument VARIANT =
      Argument.choice(
          "variant",
          "Which score: Z for listed manufacturers, Z′ for private ones, Z″ for other firms, or Z″"
              + " + 3.25 for emerging markets.",
          "listed",
          "private",
          "non-manufacturing",
          "emerging");
  private static final Argument WORKING_CAPITAL =
      Argument.money("working_capital", "Current assets less current liabilities.");
  private static final Argument RETAINED_EARNINGS =
      Argument.money("retained_earnings", "Accumulated profits that were not paid out.");
  private static final Argument EBIT =
      Argument.money("ebit", "A year's earnings before interest and tax.");
  private static final Argument EQUITY =
      Argument.money(
          "equity",
          "The market value of equity for \"listed\", and its book value for the other variants.");
  private static final Argument SALES =
      Argument.money("sales", "A year's sales. Only \"listed\" and \"private\" need them.")
          .with(Trait.OPTIONAL);
  private static final Argument ASSETS =
      Argument.money("assets", "Total assets.").within(Range.POSITIVE);
  private static final Argument LIABILITIES =
      Argument.money("liabilities", "Total liabilities, at book value.").within(Range.NOT_NEGATIVE);

  private static final Result SCORE = Result.number("score", "The score; higher is safer.");
  private static final Result ZONE =
      Result.text(
          "zone", "Where the score lies among the variant's cut-offs.", "distress", "grey", "safe");

  private static final Declaration DECLARATION =
      Declaration.of("altman_z", "Altman's score of financial distress, from a firm's accounts.")
          .arguments(
              VARIANT, WORKING_CAPITAL, RETAINED_EARNINGS, EBIT, EQUITY, SALES, ASSETS, LIABILITIES)
          .results(SCORE, ZONE)
          .formula(
              "X1, X2, X3 and X5 are working capital, retained earnings, EBIT and sales over"
                  + " assets, and X4 is equity over liabilities. \"listed\" is 1.2 X1 + 1.4 X2 +"
                  + " 3.3 X3 + 0.6 X4 + 1.0 X5, grey from 1.81 to 2.99. \"private\" is 0.717 X1 +"
                  + " 0.847 X2 + 3.107 X3 + 0.420 X4 + 0.998 X5, grey from 1.23 to 2.90."
                  + " \"non-manufacturing\" is 6.56 X1 + 3.26 X2 + 6.72 X3 + 1.05 X4, grey from"
                  + " 1.10 to 2.60. \"emerging\" is that plus 3.25, grey from 4.35 to 5.85. Below"
                  + " the grey zone is distress and above it is safe, after rounding the score to"
                  + " 12 significant digits. Without liabilities the score is infinite, or missing"
                  + " if the equity is 0 too.")
          .assumptions(
              "The weights and cut-offs were estimated on other firms in other times, and are not"
                  + " refitted.",
              "The score is not a PD. To get one, fit a sigmoid to it.",
              "The ratios mean little for banks and insurers, whose balance sheets have no working"
                  + " capital.")
          .source(
              "Altman (1968, 2005), as given in "
                  + Thesis.section("4.6")
                  + " The thesis prints the weights of Z and Z″, the constant 3.25 and the cut-offs"
                  + " of Z″, but not the weights of Z′ or the cut-offs of Z and Z′.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void check(CallSite call) {
    if (call.gives(SALES)) {
      return;
    }
    Optional<String> word = call.text(VARIANT);
    if (word.isEmpty()) {
      call.reject(
          SALES,
          "The variant can differ by row, and \"listed\" and \"private\" need sales.",
          "Add the argument sales. It is read only in rows whose variant needs it.");
    } else if (VARIANT.accepts(word.get()) && variant(word.get()).usesSales()) {
      call.reject(
          SALES,
          "The variant \"" + word.get() + "\" needs sales.",
          "Add the argument sales, or use \"non-manufacturing\", which does without.");
    }
  }

  @Override
  public void compute(Row row) {
    AltmanZ variant = variant(row.text(VARIANT));
    double score =
        variant.score(
            new AltmanZ.Accounts(
                row.number(WORKING_CAPITAL),
                row.number(RETAINED_EARNINGS),
                row.number(EBIT),
                row.number(EQUITY),
                variant.usesSales() ? row.number(SALES) : Double.NaN,
                row.number(ASSETS),
                row.number(LIABILITIES)));
    // As everywhere in a model, 0/0 is missing.
    if (!Double.isNaN(score)) {
      row.set(SCORE, score);
      row.set(ZONE, word(variant.zone(score)));
    }
  }

  @Override
  public void describe(Parameters fitted, ClosedForm form) {
    Expression word = form.value(VARIANT);
    Expression workingCapital = form.value(WORKING_CAPITAL);
    Expression retainedEarnings = form.value(RETAINED_EARNINGS);
    Expression ebit = form.value(EBIT);
    Expression equity = form.value(EQUITY);
    Expression usesSales =
        VARIANT.choices().stream()
            .filter(each -> variant(each).usesSales())
            .map(word::is)
            .reduce(Expression::or)
            .orElseThrow();
    Expression sales = form.gives(SALES) ? form.where(usesSales).value(SALES) : Expression.MISSING;
    form.where(usesSales).reject(Expression.of(!form.gives(SALES)));
    Expression assets = form.value(ASSETS);
    Expression cover = equity.over(form.value(LIABILITIES));
    Expression score = Expression.MISSING;
    Expression zone = Expression.MISSING;
    for (String each : VARIANT.choices()) {
      AltmanZ variant = variant(each);
      Expression own =
          variant.score(List.of(workingCapital, retainedEarnings, ebit, sales), assets, cover);
      score = word.is(each).choose(own, score);
      zone = word.is(each).choose(own.steps(variant.cutOffs(), at -> word(variant.zone(at))), zone);
    }
    form.set(SCORE, score);
    form.set(ZONE, zone);
  }

  private static AltmanZ variant(String word) {
    return switch (word) {
      case "listed" -> AltmanZ.LISTED;
      case "private" -> AltmanZ.PRIVATE;
      case "non-manufacturing" -> AltmanZ.NON_MANUFACTURING;
      case "emerging" -> AltmanZ.EMERGING;
      default -> throw new MethodException("the variant must be " + VARIANT.validInWords());
    };
  }

  private static String word(AltmanZ.Zone zone) {
    return switch (zone) {
      case DISTRESS -> "distress";
      case GREY -> "grey";
      case SAFE -> "safe";
    };
  }
}
