package org.obligor.cli.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Dependencies point one way. */
class DependenciesTest {
  private static final JavaClasses HEADLESS =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.obligor");

  private static final String[] METHODS = {
    "org.obligor.scorecard..",
    "org.obligor.structural..",
    "org.obligor.market..",
    "org.obligor.forecast..",
    "org.obligor.statistical..",
    "org.obligor.validation.."
  };

  private static void mayUse(String module, String... others) {
    String own = "org.obligor." + module + "..";
    classes()
        .that()
        .resideInAPackage(own)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            Stream.concat(Stream.of(own, "", "java..", "org.jspecify.."), Stream.of(others))
                .toArray(String[]::new))
        .check(HEADLESS);
  }

  @Test
  void theEngineKnowsNoEmfXtextOrFileFormat() {
    mayUse("engine", "org.apache.commons..", "com.fasterxml.jackson.core.io");
    noClasses()
        .that()
        .resideInAPackage("org.obligor.engine..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.nio.file..")
        .check(HEADLESS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"scorecard", "structural", "market", "forecast", "statistical", "validation"})
  void methodsKnowOnlyTheContractAndMaths(String bundle) {
    mayUse(
        bundle,
        "org.obligor.engine.method",
        "org.obligor.engine.maths",
        "org.obligor.scorecard.internal.maths",
        "org.obligor.structural.internal.maths",
        "org.obligor.market.internal.maths",
        "org.obligor.forecast.internal.maths",
        "org.obligor.statistical.internal.maths",
        "org.apache.commons..",
        "org.osgi.service.component.annotations");
  }

  @Test
  void tablesKnowNoLanguage() {
    mayUse(
        "tables",
        "org.obligor.engine..",
        "de.siegmar.fastcsv..",
        "io.airlift.compress..",
        "org.apache.parquet.format..",
        "shaded.parquet..",
        "org.postgresql",
        "javax.xml.stream..",
        "com.fasterxml.jackson.core..");
  }

  @Test
  void governanceKnowsNoCommandLine() {
    mayUse(
        "governance",
        "org.obligor.engine..",
        "org.obligor.tables..",
        "org.obligor.model..",
        "org.obligor.language..",
        "org.obligor.workflow..",
        "org.eclipse.emf..",
        "org.apache.commons..",
        "org.apache.sshd..",
        "javax.crypto..",
        "org.commonmark..");
  }

  @Test
  void exportsNeedNoLibraryThatTheIdeLacks() {
    mayUse("export", "org.obligor..", "org.eclipse.emf..", "javax.xml.stream");
  }

  @Test
  void theMetamodelKnowsOnlyEmf() {
    mayUse("model", "org.eclipse.emf..");
  }

  @Test
  void nothingNamesAMethod() {
    noClasses()
        .that()
        .resideOutsideOfPackages(METHODS)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(METHODS)
        .check(HEADLESS);
  }

  @Test
  void nothingHeadlessKnowsSwt() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.eclipse.swt..", "org.eclipse.jface..", "org.eclipse.ui..", "org.obligor.ui..")
        .check(HEADLESS);
  }

  // OpenPDF takes its colours as java.awt.Color, which needs neither a display nor a font.
  @Test
  void onlyThePdfKnowsAwtOrItsLibrary() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.obligor.report.internal.pdf")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.awt..", "com.lowagie..")
        .check(HEADLESS);
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.awt\\.(?!Color$).*")
        .check(HEADLESS);
  }

  @Test
  void theReportKnowsNoCommandLine() {
    mayUse(
        "report",
        "org.obligor.engine..",
        "org.obligor.tables..",
        "org.obligor.model..",
        "org.obligor.language..",
        "org.obligor.workflow..",
        "org.obligor.governance..",
        "org.eclipse.emf..",
        "org.commonmark..",
        "com.lowagie..",
        "javax.xml.stream");
  }

  @Test
  void modulesFormNoCycle() {
    slices().matching("org.obligor.(*)..").should().beFreeOfCycles().check(HEADLESS);
  }
}
