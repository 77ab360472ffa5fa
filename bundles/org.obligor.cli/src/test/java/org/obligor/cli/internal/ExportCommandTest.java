package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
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

/** What export refuses, and XMI. The export module tests the scores of PMML and SQL. */
class ExportCommandTest extends InProject {
  private static final String ODD = "x'); DROP TABLE firms; -- \\ <b>&amp;]]> \t\u0007\u0085 Ωж%s";

  private Project.Outcome export(String format, String... more) {
    return project.command(
        "export",
        Stream.concat(Stream.of("--format", format, "--out", project.path(format)), Stream.of(more))
            .toArray(String[]::new));
  }

  private Path file(String name) {
    return project.folder().resolve(name);
  }

  private void oddTexts() {
    project
        .firms("name,size,kind", "f1,1,b", "f2,2,b")
        .write(
            "model.pdm",
            """
            language 1
            /** Ends --> here ]]>
            SELECT 1; \u0007\r DROP TABLE firms; */
            model Größe version "1 'ODD'"
            portfolio firms from "firms.csv" {
              key name: text
              size: number
              /** A <kind>. */
              kind: category ("ODD", "b")
            }
            segment Übrige otherwise { pd = if kind == "b" then percentile(size) / 100 else 1% }
            """
                .replace("ODD", ODD));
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
  void aTableThatOnlyDecidesTheSegmentIsNamedWithItsLine() {
    project
        .firms("id", "a")
        .write("quotes.csv", "id\na\n")
        .model(
            "key id: text",
            """
            table quotes from "quotes.csv" by id { key id: text }
            segment Quoted when present(quotes) { pd = 1% }
            segment Others otherwise { pd = 2% }
            """);
    export("sql").refused(Exit.WRONG, "model.pdm:3: error: present(quotes) cannot be exported");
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
  void equalInputsGiveEqualBytes() {
    oddTexts();
    assertThat(export("sql", "--threads", "1").exit()).isZero();
    String first = project.read("sql/model.sql") + project.read("sql/test-rows.csv");
    export("sql", "--threads", "3");
    assertThat(project.read("sql/model.sql") + project.read("sql/test-rows.csv"))
        .isEqualTo(first)
        .doesNotContain(project.folder().toString());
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
    assertThat(column.eGet(column.eClass().getEStructuralFeature("name"))).isEqualTo("kind");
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
