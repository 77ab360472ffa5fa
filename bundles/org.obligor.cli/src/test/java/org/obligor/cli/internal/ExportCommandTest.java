package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.sql.Connection;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.impl.DynamicEObjectImpl;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.obligor.language.internal.syntax.ParsedModel;

/** What export refuses, what it does to users' text, and XMI. */
class ExportCommandTest extends WithExports {
  private static final String ODD = "x'); DROP TABLE firms; -- \\ <b>&amp;]]> \t\u0007\u0085 Ωж%s";

  private void oddTexts() {
    String header = "name,pd,\"" + ODD + "\"\"\"";
    project
        .write("firms.csv", header + "\nf1,1,b\nf2,2,\"" + ODD + "\"\"\"\nf3,,b\nf4,2,οδος\n")
        .write("others.csv", project.read("firms.csv"))
        .write(
            "model.pdm",
            """
            language 1
            /** Ends --> here ]]>
            SELECT 1; \u0007\r DROP TABLE firms; */
            model Größe version "1 'ODD'"
            portfolio firms from "firms.csv" {
              key name: text
              select: number as "pd"
              /** A <kind>. */
              kind: category ("ODD\"\"", "b", "ΟΔΟΣ") as "ODD\"\""
            }
            let Ωmega = if kind == "ODD\"\"" then 1 else select * 2
            segment Übrige otherwise { pd = Ωmega * select / 100 }
            grades { [0, 3%) -> " ODD " [3%, 1] -> "" }
            """
                .replace("ODD", ODD));
  }

  @Test
  void usersTextStaysText() throws Exception {
    oddTexts();
    assertThat(assertExportsAgree().texts("expected_grade")).contains(" " + ODD + " ");
    assertThat(project.read("sql/model.sql")).contains("-- SELECT 1;").doesNotContain("\r");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pmml", "sql", "xmi"})
  void aCharacterThatAFormatForbidsIsRefused(String format) {
    project
        .firms("a", "1")
        .model(
            "a: number", "segment All otherwise { pd = a / 10 }\ngrades { [0, 1] -> \"A\u0000\" }");
    export(format).refused(Exit.WRONG, "model.pdm:4: error: \"A \" cannot be exported", "forbids");
    assertThat(file(format)).doesNotExist();
  }

  @Test
  void stepsThatNoFormatHoldsAreAllNamed() {
    project
        .firms("name,year,parent,a,b", "A,2024,,1,2", "A,2025,,2,", "B,2025,A,3,4", "C,2025,,5,4")
        .write("rates.csv", "rate\n0.01\n0.02\n")
        .model(
            "key name: text period year: number parent: text a: number b: number",
            """
            table rates from "rates.csv" { rate: number }
            impute knn(neighbours: 1) over a, b
            let growth = a / previous(a)
            let reported = previous(b)
            segment All otherwise {
              pd = merton(equity: a, volatility: growth, debt: b, rate: mean(rates.rate * 2))
              adjust support = parent_support(pd, parent: parent, size: b)
            }
            ceiling round(sum(known([a, b])), b)
            """);
    Project.Outcome outcome = export("sql");

    outcome.refused(Exit.WRONG, "knn cannot be exported as SQL: the method has no closed form.");
    assertThat(
            outcome
                .err()
                .lines()
                .filter(line -> line.contains(": error: "))
                .map(
                    line ->
                        line.replaceFirst(".*model.pdm:(\\d+): error: (.*) cannot be .*", "$1 $2")))
        .containsExactlyInAnyOrder(
            "4 knn",
            "5 previous(a)",
            "8 merton",
            "8 rates.rate",
            "9 parent_support",
            "11 known([a, b])",
            "11 round(sum(known([a, b])), b)");
    assertThat(file("sql")).doesNotExist();
  }

  @Test
  void aStepThatCouldNotBeFittedIsRefusedUnlessItHadNoRows() throws Exception {
    project
        .firms("name,a,b", "f1,1,", "f2,2,")
        .model(
            "key name: text a: number b: number",
            """
            segment Large when a > 5 { pd = percentile(b) / 100 }
            segment Small otherwise { pd = percentile(a) / 100 }
            """)
        .write("others.csv", "name,a,b\nf1,1,1\nf2,9,1\n");
    assertExportsAgree();
    project.firms("name,a,b", "f1,1,", "f2,9,");
    export("pmml", "--refit")
        .refused(Exit.WRONG, ":3: error: percentile cannot", "could not be fitted");
  }

  @Test
  void aTableWithTypedColumnsAndNoKeyGivesTheSame() throws Exception {
    project.model(
        "a: number in percent  big: flag  day: date",
        "segment All otherwise { pd = if big and day > 2025-01-01 and a == 1.1% then a else 50% }");
    project.firms("a,big,day", "1.1,yes,2025-06-30");
    assertThat(export("sql").exit()).isZero();
    try (Connection database = Scorers.database();
        Statement statement = database.createStatement()) {
      statement.execute("CREATE TABLE firms (a DOUBLE, big BOOLEAN, day DATE)");
      statement.execute(
          "INSERT INTO firms VALUES (1.1, true, '2025-06-30'), (1.1, NULL, '2024-06-30'),"
              + " (NULL, true, '2025-06-30')");
      assertThat(Scorers.query(statement, file("sql/model.sql")))
          .isEqualTo(
              Map.of(
                  "1", List.of("All", "0.011", "", "ok"),
                  "2", List.of("All", "0.5", "", "ok"),
                  "3", List.of("All", "", "", "failed")));
    }
  }

  @Test
  void aModelThatReadsNoColumnHasAnExportToo() throws Exception {
    project.firms("a", "1").values("a: number", "");
    assertThat(export("pmml").exit()).isZero();
    assertThat(Scorers.pmml(file("pmml/model.pmml"), Rows.of(file("firms.csv"))).cells())
        .containsExactly(List.of("All", "0.01", "", "ok"));
  }

  @Test
  void equalInputsGiveEqualBytes() {
    oddTexts();
    export("sql", "--threads", "1");
    String first = project.read("sql/model.sql") + project.read("sql/test-rows.csv");
    export("sql", "--threads", "3");
    assertThat(project.read("sql/model.sql") + project.read("sql/test-rows.csv"))
        .isEqualTo(first)
        .doesNotContain(project.folder().toString());
  }

  @Test
  void aPlugInCanBeExported() throws Exception {
    String jar =
        PluginJar.build(
                """
                package bank;
                import org.obligor.engine.method.*;
                public final class Twice implements Formula, Exportable {
                  static final Argument X = Argument.number("x", "Any.").within(Range.POSITIVE);
                  static final Result PD = Result.pd("pd", Measure.REAL_WORLD, "Twice x.");
                  static final Result HALF = Result.number("half", "Half of x.");
                  public Declaration declaration() {
                    return Declaration.of("twice", "Doubles.").arguments(X).results(PD, HALF).formula("2x.").build();
                  }
                  public void compute(Row row) {
                    row.set(PD, 2 * row.number(X));
                    row.set(HALF, row.number(X) / 2);
                  }
                  public void describe(Parameters fitted, ClosedForm form) {
                    form.set(PD, form.value(X).times(2));
                  }
                }
                """,
                file("bank.jar"))
            .toString();
    project
        .firms("name,a", "f1,0.1", "f2,0.6", "f3,", "f4,0")
        .write("others.csv", project.read("firms.csv"))
        .model("key name: text a: number", "segment All otherwise { pd = coalesce(twice(a), 1%) }");
    assertExportsAgree("--plugin", jar);

    project.model("key name: text a: number", "segment All otherwise { pd = twice(a).half }");
    export("sql", "--plugin", jar).refused(Exit.WRONG, "no closed form for its result half");
  }

  @Test
  void xmiLoadsWithPlainEmfAndKeepsDocComments() throws Exception {
    oddTexts();
    Files.delete(file("firms.csv"));
    assertThat(export("xmi").exit()).isZero();

    ResourceSet plain = resources();
    EPackage metamodel = (EPackage) load(plain, "xmi/pdm.ecore").getContents().get(0);
    plain.getPackageRegistry().put(metamodel.getNsURI(), metamodel);
    List<EObject> roots = load(plain, "xmi/model.xmi").getContents();
    assertThat(roots.get(0)).isInstanceOf(DynamicEObjectImpl.class);
    assertThat(roots).hasSize(3);
    EAnnotation doc = (EAnnotation) roots.get(2);
    EObject column = doc.getReferences().get(0);
    assertThat(doc.getDetails().get("documentation")).isEqualTo("A <kind>.");
    assertThat(column.eGet(column.eClass().getEStructuralFeature("header"))).isEqualTo(ODD + '"');
    assertThat(
            EcoreUtil.equals(
                ParsedModel.parse(project.read("model.pdm")).root(),
                load(resources(), "xmi/model.xmi").getContents().get(0)))
        .isTrue();
  }

  private static ResourceSet resources() {
    ResourceSet resources = new ResourceSetImpl();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new XMIResourceFactoryImpl());
    return resources;
  }

  private Resource load(ResourceSet resources, String name) {
    return resources.getResource(URI.createFileURI(project.path(name)), true);
  }

  @Test
  void misuseAndBrokenModelsAreRefused() {
    project.utilities();
    export("xmi", "--set", "risk_free=1%").refused(Exit.USAGE, "as written");
    export("onnx").refused(Exit.USAGE, "--format");
    project.values("a: number", "let b = c");
    export("xmi").refused(Exit.WRONG, "model.pdm:3:9: error:");
    assertThat(file("xmi")).doesNotExist();
  }
}
