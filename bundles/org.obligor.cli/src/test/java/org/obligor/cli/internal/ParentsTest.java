package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Support from parents. */
class ParentsTest extends InProject {
  private static final String COLUMNS =
      "key id: text parent: text size: money own: number in percent";
  private static final String MODEL =
      "parameter low = 0.5% segment All otherwise { pd = own adjust support = parent_support(pd,"
          + " parent, size) } floor low scenario Higher { low = 1% }";

  private Rows run(String... rows) {
    return project
        .firms("id,parent,size,own\n" + String.join("\n", rows))
        .model(COLUMNS, MODEL)
        .run();
  }

  @Test
  void chainsUseEachParentsFinalPd() {
    Rows results = run("child,Middle,10,8", "Middle, top ,50,4", "Top,,100,0.1", "giant,Top,500,9");
    results.assertNumbers("pd", 0.8 * 0.08 + 0.2 * 0.0225, 0.0225, 0.005, 0.005);
    results.assertNumbers("pd.Higher", 0.8 * 0.08 + 0.2 * 0.025, 0.025, 0.01, 0.01);
    assertThat(results.texts("status")).containsOnly("ok");
  }

  @Test
  void aParentOutsideThePortfolioChangesNothingAndIsNoted() {
    Rows results = run("a,Elsewhere,10,3", "b,,,2");
    results.assertNumbers("pd", 0.03, 0.02);
    assertThat(results.texts("status")).containsExactly("warning", "ok");
    assertThat(results.texts("message").get(0)).contains("\"Elsewhere\"");
  }

  @Test
  void aCycleFailsItsRowsAndThoseBelow() {
    Rows results = run("below,a,1,1", "a,b,1,1", "b,a,1,1", "self,self,1,1", "fine,,1,1");
    results.assertNumbers("pd", GAP, GAP, GAP, GAP, 0.01);
    assertThat(results.texts("message").subList(0, 3))
        .allMatch(message -> message.contains("cycle: \"a\" -> \"b\" -> \"a\""));
  }

  @Test
  void aParentsFaultIsNamed() {
    assertThat(run("a,b,1,1", "b,,1,", "c,d,1,1", "d,,,1").texts("message"))
        .containsExactly(
            "firms.csv line 2: the parent \"b\" (line 3) has no PD: own is missing",
            "firms.csv line 3: own is missing",
            "firms.csv line 4: for the parent \"d\" (line 5), size is missing",
            "");
  }

  @Test
  void inAPanelTheParentIsThatOfTheSamePeriod() {
    project
        .firms(
            "id,year,parent,size,own", "a,2020,b,1,9", "a,2021,b,1,9", "b,2020,,1,2", "b,2021,,1,3")
        .model(COLUMNS + " period year: number", MODEL)
        .run()
        .assertNumbers("pd", 0.02, 0.03, 0.02, 0.03);
  }

  @Test
  void keysMayBeNumbers() {
    project
        .firms("id,parent,size,own", "1,2,1,9", "2,7,1,2")
        .model(COLUMNS.replace("text", "number"), MODEL)
        .run()
        .assertNumbers("pd", 0.02, 0.02);
  }

  @Test
  void aParentsWarningIsPassedDown() {
    assertThat(run("a,b,1,1", "b,Elsewhere,1,1").texts("message").get(0))
        .isEqualTo("firms.csv line 2: its parent on line 3 has a warning");
  }

  @Test
  void aVeryLongChainNeedsNoStack() {
    Rows results =
        run(
            IntStream.range(0, 5000)
                .mapToObj(i -> "f" + i + "," + (i == 4999 ? ",1,2" : "f" + (i + 1) + ",1,9"))
                .toArray(String[]::new));
    assertThat(results.texts("pd")).containsOnly("0.02");
  }
}
