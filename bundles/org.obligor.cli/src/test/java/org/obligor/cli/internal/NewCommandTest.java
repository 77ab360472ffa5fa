package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class NewCommandTest extends InProject {
  private Project.Outcome create(String... lines) {
    project.firms(lines);
    return Project.obligor(
        "new", "--from", project.path("firms.csv"), "--to", project.path("model.pdm"));
  }

  /** The model for these lines, once it has proved to be formatted and to run. */
  private String model(String... lines) {
    Project.Outcome outcome = create(lines);
    assertThat(outcome.exit()).as(outcome.err()).isZero();
    assertThat(project.command("format", "--check").exit()).isZero();
    assertThat(project.command("check").out()).startsWith("0 errors and 0 warnings");
    assertThat(project.run().texts("status")).containsOnly("ok");
    return project.read("model.pdm");
  }

  @Test
  void unusedColumnsAreNamedOnceThePlaceholderIsReplaced() {
    model("Name,Risk,Size", "Alder,0.01,5", "Birch,0.02,7");
    assertThat(project.edit("model.pdm", "pd = 50%", "pd = risk").command("check").out())
        .contains("Nothing uses 'size'");
  }

  @Test
  void guessesTypesAndRoles() {
    assertThat(
            model(
                "Customer ID,Sector,Revenue,Margin,Listed,Founded,Term,Postcode,Defaulted",
                "1,bank,1.5,5%,yes,2001-02-03,6M,01067,0",
                "2,bank,NA,7.5%,no,2002-02-03,5Y,80331,1",
                "3,bank,2e3,,no,,1Y,20095,0"))
        .contains(
            """
              key customer_id: text
              sector: category ("bank")
              revenue: number
              margin: number
              listed: flag
              founded: date
              term: tenor
              postcode: text
              outcome defaulted: flag
            """,
            "PLACEHOLDER");
    assertThat(project.run().texts("segment")).containsOnly("Placeholder");
  }

  @Test
  void aPanelGetsAPeriod() {
    assertThat(model("Firm,Year,x", "A,2020,5", "A,2021,6", "B,2020,7"))
        .contains("key firm: text\n  period year: number\n");
  }

  @Test
  void twoTimesOfOneDayAreNoPanel() {
    assertThat(model("Firm,Date", "A,2020-01-01 09:00", "A,2020-01-01 10:00"))
        .contains("No key was found", "\n  firm: text");
  }

  @Test
  void takesNotationsThatTheCellsProve() {
    assertThat(
            model(
                "Name;Umsatz;Quote;Stichtag;US",
                "A;1,5;1,234;31.01.2020;01/31/2020",
                "B;2;2,345;01.02.2020;02/01/2020"))
        .contains(
            "umsatz: number with (decimal_mark: \",\")",
            "quote: number with (decimal_mark: \",\")",
            "stichtag: date with (date_order: \"dmy\")",
            "us: date with (date_order: \"mdy\")")
        .doesNotContain("CHECK");
  }

  @Test
  void saysWhatTheCellsLeaveOpen() {
    Project.Outcome outcome =
        create(
            "Name;Day;Debt;Sales;Score",
            "A;01/02/2020;1,234;1 234 567;1",
            "B;03/04/2020;12,500;5;tbd");
    assertThat(outcome.out())
        .contains(
            "day: In dates such as \"01/02/2020\"", "debt: In \"1,234\"", "score: Most cells");
    assertThat(project.read("model.pdm"))
        .contains("// CHECK: In dates", "day: text", "debt: text", "sales: number");
    assertThat(project.command("run").exit()).isZero();
  }

  @Test
  void takesNeitherZerosForFlagsNorARegionForAGapUnasked() {
    assertThat(model("Arrears,Region", "0,EU", "0,EU", "0,EU", "0,NA"))
        .contains("arrears: number", "CHECK: Cells that say \"NA\"");
  }

  @Test
  void readsAwkwardHeaders() {
    assertThat(
            model(
                ",PD,if,2024,Größe (€),%,a b,A-B,twice,twice,\"x\"\"\ny\",key,missing,资产",
                "0,2,2,2,2,2,2,2,2,2,2,2,2,2"))
        .contains(
            "pd_in_file: number as \"PD\"",
            "if_in_file: number as \"if\"",
            "column_2024: number as \"2024\"",
            "größe: number\n",
            "column: number as \"%\"",
            "a_b: number as \"a b\"",
            "a_b_2: number as \"A-B\"",
            "x_y: number\n",
            "资产: number",
            "Column 1 has no header",
            "Several columns are headed \"twice\"");
  }

  @Test
  void thePathIsRelativeToTheModel() {
    project.write("data/my 'firms'.csv", "Name\nA\n");
    String model = project.path("models/2024 draft.pdm");
    assertThat(
            Project.obligor("new", "--from", project.path("data/my 'firms'.csv"), "--to", model)
                .exit())
        .isZero();
    assertThat(project.read("models/2024 draft.pdm"))
        .contains("model Model2024Draft", "from \"../data/my 'firms'.csv\"");
    assertThat(Project.obligor("run", model, "--out", project.path("out")).exit()).isZero();
  }

  @Test
  void neverOverwrites() {
    project.write("model.pdm", "mine");
    create("Name", "A").refused(Exit.WRONG, "exists already");
    assertThat(project.read("model.pdm")).isEqualTo("mine");
  }

  @Test
  void refusesWhatNoModelCouldRead() {
    create("Name,x").refused(Exit.WRONG, "no rows");
    create("a,a", "1,2").refused(Exit.WRONG, "No column has a header of its own");
    Project.obligor("new", "--from", project.path("absent.csv"), "--to", project.path("model.pdm"))
        .refused(Exit.WRONG, "no such file");
    Project.obligor("new").refused(Exit.USAGE, "obligor new --from");
    assertThat(project.folder().resolve("model.pdm")).doesNotExist();
  }

  @Test
  void theJarSaysWhereTheIdeIs() {
    assertThat(Project.obligor("--help").out()).contains("ide PATH");
    Project.obligor("ide", "m.pdm").refused(Exit.USAGE, "start: obligor-ide m.pdm");
  }
}
