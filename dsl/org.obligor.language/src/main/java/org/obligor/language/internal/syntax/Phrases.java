package org.obligor.language.internal.syntax;

import java.util.Map;
import java.util.Optional;

/** The rules of the grammar in a modeller's words. */
final class Phrases {
  static final String DECLARATION = "a declaration";

  private Phrases() {}

  /** What to call a rule that is expected, in place of all the tokens that can start it. */
  static Optional<String> forRule(String rule) {
    return Optional.ofNullable(
        switch (rule) {
          case "TopLevelElement" -> DECLARATION;
          case "Name" -> "a name";
          case "ColumnDefinition" -> "a column";
          case "Band" -> "an interval";
          case "Expression",
              "Conjunction",
              "Negation",
              "Comparison",
              "Sum",
              "Product",
              "Signed",
              "CallArgument" ->
              "a value";
          case "Operand" -> "a single value";
          case "SignedLiteral" -> "a number or a text";
          case "NUMBER", "Magnitude" -> "a number";
          case "STRING" -> "a text in double quotes";
          case "DATE" -> "a date";
          default -> rule.endsWith("Operator") ? "an operator" : null;
        });
  }

  /** What to call a name that fills a feature, where "a name" would mislead. */
  static Optional<String> forFeature(String feature) {
    return Optional.ofNullable(
        Map.of("type", "a type", "unit", "a unit", "roles", "a role", "measure", "a measure")
            .get(feature));
  }

  /** A sentence that shows how to write a construct. */
  static Optional<String> sample(String rule) {
    return Optional.ofNullable(
        switch (rule) {
          case "PdModel" ->
              "Start the file with the lines 'language 1' and 'model Name version \"1.0\"'.";
          case "Valuation" -> like("the date", "valuation 2015-12-31");
          case "Portfolio" ->
              like("a portfolio", "portfolio firms from \"firms.csv\" { key name: text }");
          case "RelatedTable" ->
              like("a table", "table quotes from \"cds.csv\" by name { spread: number }");
          case "ColumnDefinition" ->
              like(
                  "a column, with its parts in this order,",
                  "debt: money in millions as \"Debt\" missing 0");
          case "ReadOption" -> like("an option", "with (sheet: \"Data\")");
          case "Exclusion" -> like("an exclusion", "exclude young when age < 2");
          case "Imputation" -> like("an imputation", "impute median over revenue, debt");
          case "ModelParameter" -> like("a parameter", "parameter recovery = 40%");
          case "Scenario", "ParameterOverride" ->
              like("a scenario", "scenario Stress { recovery = 20% }");
          case "Let" -> like("a named value", "let net_debt = debt - cash");
          case "Ratio" -> like("a ratio", "ratio leverage = debt / assets");
          case "Scorecard", "ScorecardTerm" ->
              like("a scorecard", "scorecard score { percentile(cover) weight 100% }");
          case "Segment" -> like("a segment", "segment Listed when listed { pd = 1% }");
          case "PdAssignment" -> like("the PD", "pd = firm.pd");
          case "Adjustment" -> like("an adjustment", "adjust margin = pd * 1.1");
          case "Floor" -> like("a floor", "floor 0.03%");
          case "Ceiling" -> like("a ceiling", "ceiling 20%");
          case "GradeScale" ->
              like("the grades", "grades { [0%, 1%) -> \"A\" [1%, 100%] -> \"B\" }");
          case "IntervalLookup" ->
              like("intervals", "intervals score { [0, 50) -> 5% [50, 100] -> 1% }");
          case "IntervalBand", "SpecialValueBand", "MissingBand" ->
              "Write an interval like '[60, 80) -> 1.5%', with any calculation in round brackets.";
          case "Validation", "Requirement" ->
              like("a validation", "validation { let folds = k_fold() require folds.auc >= 70% }");
          case "Example", "Given", "Expectation" ->
              like(
                  "an example", "example \"Title\" { given debt = 100 expect pd = 1% within 1bp }");
          case "Approval" -> like("the roles", "approval by developer, validator");
          case "Materiality" -> like("a threshold", "material when regraded > 5%");
          case "Call" -> like("a call", "sigmoid(score, midpoint: 50)");
          case "ListExpression" -> like("a list", "[1, 2, 3]");
          case "Conditional" -> like("a choice", "if debt > 0 then ebit / debt else 0");
          default -> null;
        });
  }

  private static String like(String construct, String sample) {
    return "Write " + construct + " like '" + sample + "'.";
  }
}
