package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** PDs through time, on the command line and in the document. */
class HistoryTest extends InProject {
  private static final String JUNE = "2025-06-04..2025-06-17";

  @BeforeEach
  void quoteThreeFirms() {
    project
        .write(
            "quotes.csv",
            """
            id,date,level
            <up>,2025-06-02,0.01
            <up>,2025-06-06,0.02
            <up>,2025-06-16,0.05
            <up>,2025-06-18,0.9
            down,2025-06-02,0.3
            down,2025-06-12,0.2
            late,2025-06-09,0.001
            late,2025-06-17,0.011
            """)
        .firms("id", "down", "late", "<up>")
        .model(
            "key id: text",
            """
            table quotes from "quotes.csv" by id { key id: text key date: date level: number }
            let distance = 1 / last(quotes.level)
            segment All otherwise { pd = last(quotes.level) }
            """);
  }

  private Rows history(String... options) {
    project.run(options);
    return Rows.of(project.folder().resolve("out/history.csv"));
  }

  @Test
  void eachDateSeesOnlyItsOwnPast() {
    Rows past = history("--history", JUNE);
    Rows up = past.where("id", "<up>");
    assertThat(up.texts("as_of"))
        .containsExactly("2025-06-04", "2025-06-06", "2025-06-13", "2025-06-17");
    up.assertNumbers("pd", 0.01, 0.02, 0.02, 0.05);
    up.assertNumbers("distance", 100, 50, 50, 20);
    past.where("id", "late").assertNumbers("pd", GAP, GAP, 0.001, 0.011);
  }

  @Test
  void stepsAreWorkingDaysOrTheEndsOfMonths() {
    assertThat(
            history("--history", "2025-06-05..2025-06-10", "--every", "day")
                .where("id", "down")
                .texts("as_of"))
        .containsExactly("2025-06-05", "2025-06-06", "2025-06-09", "2025-06-10");
    assertThat(
            history("--history", "2025-06-05..2025-08-10", "--every", "month")
                .where("id", "down")
                .texts("as_of"))
        .containsExactly("2025-06-05", "2025-06-30", "2025-07-31", "2025-08-10");
  }

  @Test
  void theWatchListRunsFromEachFirstPdAndGapsFailNoRun() {
    Project.Outcome outcome = project.command("run", "--history", JUNE);
    assertThat(outcome.exit()).isZero();
    assertThat(outcome.out().substring(outcome.out().indexOf("Watch list")).replaceAll(" +", " "))
        .containsSubsequence(
            "<up> 2025-06-04 1% 2025-06-17 5% 4%",
            "late 2025-06-13 0.1% 2025-06-17 1.1% 1%", "4 dates, and 2 rows without a PD")
        .doesNotContain("down ");
  }

  @Test
  void theDocumentsHaveTheWatchListAndItsChart() throws IOException {
    for (String text : Documents.of(project, "--history", JUNE).texts()) {
      assertThat(text)
          .contains(
              "PDs through time",
              "no PD in 2 cases",
              "<up> 2025-06-04 1% 2025-06-17 5% 4%",
              "The PDs that rose most (2025-06-04 to 2025-06-17)");
    }
    assertThat(Documents.html(project, "--history", "2025-07-01..2025-07-02"))
        .contains("No PD has risen.");
    assertThat(Documents.html(project)).doesNotContain("PDs through time");
  }

  @Test
  void misuseIsRefused() {
    project.command("run", "--history", "2025-06-17..2025-06-04").refused(Exit.USAGE, "in order");
    project.command("run", "--history", "2025-02-30..2025-06-04").refused(Exit.USAGE, "two dates");
    project.command("document", "--every", "day").refused(Exit.USAGE, "goes with --history");
    project.model("key id: text", "segment All otherwise { pd = 1% }");
    project.command("document", "--history", JUNE).refused(Exit.USAGE, "no table with dated");
  }
}
