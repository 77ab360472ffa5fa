package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** From segments through adjustments and limits to grades and scenarios. */
class ChainTest extends InProject {
  @Test
  void stepsApplyInTheDocumentedOrder() {
    Rows results =
        project
            .firms("own", "0.001", "0.01", "0.2")
            .model(
                "own: number",
                """
                ceiling 15%
                adjust margin = pd * 2
                segment All otherwise { floor 1% pd = own adjust plus = pd + 0.1% ceiling 10% adjust times = pd * 3 }
                grades { [0%, 2%] -> "A" (2%, 100%] -> "B" }
                """)
            .run();
    results.assertNumbers("times", 0.006, 0.033, 0.603);
    results.assertNumbers("pd", 0.02, 0.066, 0.15);
    assertThat(results.texts("grade")).containsExactly("A", "B", "B");
    assertThat(project.command("run").out()).contains("1 row floored, 1 capped");
  }

  @Test
  void theFirstMatchTakesARowAndAnUndecidedOneFails() {
    Rows results =
        project
            .firms("id,x", "a,30", "b,15", "c,5", "d,")
            .model(
                "key id: text x: number",
                """
                segment Big when x > 20 { let v = 1 pd = 1% }
                segment Mid when x > 10 { let v = 2 let only = x pd = 2% }
                """)
            .run();
    assertThat(results.header())
        .containsExactly("id", "segment", "pd", "grade", "status", "message", "v", "only");
    assertThat(results.texts("segment")).containsExactly("Big", "Mid", "", "");
    results.assertNumbers("v", 1, 2, GAP, GAP);
    results.assertNumbers("only", GAP, 15, GAP, GAP);
    assertThat(results.texts("message").subList(2, 4))
        .containsExactly(
            "firms.csv line 4: no segment takes this row", "firms.csv line 5: x is missing");
  }

  @Test
  void aCeilingDoesNotHideAPdThatIsNone() {
    Rows results =
        project
            .firms("own", "3", "-0.1", "0.8")
            .model(
                "own: number",
                "segment All otherwise { pd = own adjust twice = pd * 2 } floor 1% ceiling 90%")
            .run();
    results.assertNumbers("pd", GAP, GAP, 0.9);
    assertThat(results.texts("message"))
        .containsExactly(
            "firms.csv line 2: the PD is 300%, outside 0 to 100%",
            "firms.csv line 3: the PD is -10%, outside 0 to 100%",
            "firms.csv line 4: the PD after twice is 160%, and was capped");
  }

  @Test
  void anOverrideNeedsNoIncomingPd() {
    project
        .firms("own,manual", ",0.05", "0.01,")
        .model(
            "own: number manual: number",
            "segment All otherwise { pd = own } adjust override = coalesce(manual, pd)")
        .run()
        .assertNumbers("pd", 0.05, 0.01);
  }

  @Test
  void scenariosChangeParametersButNeverRefit() {
    project
        .firms("x", "1", "2", "3", "4")
        .model(
            "x: number",
            """
            parameter shift = 0
            parameter twice = 2 * shift
            segment All otherwise { pd = percentile(x + twice) / 1000 }
            scenario Up { shift = shift + 0.5 }
            """);
    Rows results = project.run();
    results.assertNumbers("pd", 0.025, 0.05, 0.075, 0.1);
    results.assertNumbers("pd.Up", 0.05, 0.075, 0.1, 0.1);
  }

  @Test
  void aScenarioKeepsItsWarnings() {
    Rows results =
        project
            .firms("e", "1")
            .model(
                "e: money",
                "parameter v = 30% segment All otherwise { pd = merton(e, v, e, 1%) } scenario Wild"
                    + " { v = 30 }")
            .run();
    assertThat(results.texts("message").get(0)).contains("in the scenario Wild, merton: ");
  }

  @Test
  void theKindOfAPdFollowsWhatTheModelDoesWithIt() {
    project
        .firms("e", "1")
        .model(
            "e: money",
            "let five = merton(e, 30%, e, 1%, 5) segment All otherwise { pd = if e > 0 then 1 - (1"
                + " - five) ^ 0.2 else 1% }");
    assertThat(project.command("run").out())
        .contains("risk-neutral, horizon by formula; real-world, 1 year");
  }

  @Test
  void parametersSetOnARunAreCheckedLikeTheModel() {
    project
        .firms("x", "1")
        .model(
            "x: number",
            "parameter low = 1% segment All otherwise { pd = x / 1000 } floor low ceiling 5%");
    project.run("--set", "low=250bp").assertNumbers("pd", 0.025);
    project
        .command("run", "--set", "low=6%")
        .refused(1, "With the parameters as set", "[floor-above-ceiling]");
    project.command("run", "--set", "lwo=1%").refused(2, "Did you mean 'low'?");
    project.command("run", "--set", "low=1,5").refused(2, "is a number");
  }

  @Test
  void excludedRowsAreScoredButTeachNothing() {
    Rows results =
        project
            .firms("id,x", "a,1", "b,3", "c,1000", "d,")
            .values(
                "key id: text x: number",
                "exclude huge when x > 100 impute median over x let seen = x let rank ="
                    + " percentile(x)")
            .run();
    results.assertNumbers("seen", 1, 3, 1000, 2);
    results.assertNumbers("rank", 100.0 / 3, 100, 100, 200.0 / 3);
    assertThat(project.command("explain", "d").out()).contains("imputed by median");
  }

  @Test
  void anInvalidCellIsNotImputed() {
    project
        .firms("x", "1", "oops", "NA")
        .values("x: number", "impute median over x let seen = x")
        .run()
        .assertNumbers("seen", 1, GAP, 1);
  }
}
