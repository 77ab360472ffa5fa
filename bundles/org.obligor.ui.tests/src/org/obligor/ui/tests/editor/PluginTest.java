package org.obligor.ui.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.custom.StyledText;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.obligor.report.internal.Format;
import org.obligor.ui.editor.ModelEditor;
import org.obligor.ui.results.InstalledMethods;
import org.obligor.ui.review.internal.document.Documents;
import org.obligor.ui.tests.harness.Messages;
import org.obligor.ui.tests.harness.Ui;
import org.obligor.ui.tests.harness.WorkbenchTest;
import org.obligor.ui.tests.results.Rows;
import org.obligor.ui.tests.results.View;
import org.obligor.ui.workbench.Ids;
import org.obligor.ui.workbench.Opener;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRevision;

/** The jar that the build makes of examples/plugin, added to the IDE in both ways. */
@WorkbenchTest
class PluginTest {
  private static final Path EXAMPLE =
      Path.of(System.getProperty("obligor.root"), "examples/plugin");
  private static final Path BUILT = EXAMPLE.resolve("target/lifetime.jar");
  private static final String SUMMARY = "A PD over several years, at a constant hazard.";

  private final BundleContext context = FrameworkUtil.getBundle(Platform.class).getBundleContext();
  private final Path jar = InstalledMethods.folder().resolve("lifetime.jar");

  @TempDir Path folder;

  @BeforeEach
  void copyTheModel() throws IOException {
    Files.createDirectories(InstalledMethods.folder());
    for (String name : List.of("loans.pdm", "loans.csv")) {
      Files.copy(EXAMPLE.resolve(name), folder.resolve(name));
    }
  }

  @AfterEach
  void removeTheJar() throws IOException {
    Files.deleteIfExists(jar);
  }

  private OpenModel open() throws IOException {
    return OpenModel.at(folder.toRealPath().resolve("loans.pdm"));
  }

  @Test
  void aJarInThePluginsFolderIsCompletedDescribedExplainedAndDocumented() throws Exception {
    assertThat(InstalledMethods.get().names()).doesNotContain("lifetime_pd");
    Files.copy(BUILT, jar);
    OpenModel model = open();
    OpenModel.awaitProblems(model.file());

    Ui.execute(Ids.RUN_COMMAND);
    View.of(Ids.GRID_VIEW).waitFor(", run at ");
    Rows.select("pd", 0);
    // 1 - 0.98 ^ 2
    View explanation = View.of(Ids.EXPLANATION_VIEW).waitFor("Alder: PD 3.9600%");
    assertThat(explanation.lines())
        .anyMatch(line -> line.getText(0).contains("survival") && line.getText(1).equals("0.9604"));

    Documents.save(Ui.shell(), model.path(), Format.HTML, folder.resolve("loans.html"));
    assertThat(Messages.take()).singleElement().asString().contains("Wrote loans.html");
    assertThat(Files.readString(folder.resolve("loans.html")))
        .contains(SUMMARY, "Each year is as risky as the first.");

    Ui.page().activate(model.editor());
    model.replace("life.pd", "lifeti");
    model.caretAfter("pd = lifeti");
    OpenModel.edit("Complete");
    OpenModel.choose("lifetime_pd");
    assertThat(model.text()).contains("pd = lifetime_pd(");
  }

  @Test
  void itsMethodHasAHover() throws IOException {
    Files.copy(BUILT, jar);
    open().caretAfter("= lifeti");

    OpenModel.edit("Describe");

    assertThat(OpenModel.inPopup(StyledText.class).getText()).contains(SUMMARY);
  }

  @Test
  void theSameJarIsABundleAndCountsOnce() throws IOException, BundleException {
    Bundle bundle = context.installBundle(BUILT.toUri().toString());
    try {
      bundle.start();
      Ui.waitUntil(
          "the service is there", () -> InstalledMethods.get().names().contains("lifetime_pd"));
      Files.copy(BUILT, jar);
      assertThat(
              FrameworkUtil.getBundle(
                  InstalledMethods.get().find("lifetime_pd").orElseThrow().getClass()))
          .isEqualTo(bundle);
      OpenModel.awaitProblems(open().file());
    } finally {
      bundle.uninstall();
    }
  }

  @Test
  void aDamagedJarIsAProblemUntilItIsRemoved() throws IOException {
    Files.writeString(jar, "no jar");
    OpenModel model =
        new OpenModel(
            (ModelEditor) Opener.open(folder.toRealPath().resolve("loans.pdm")).orElseThrow());
    OpenModel.awaitProblems(model.file(), "lifetime.jar: This is no jar");

    Files.delete(jar);
    model.replace("made-up", "invented");
    OpenModel.awaitProblems(model.file(), "lifetime_pd");
  }

  @Test
  void onlyTheContractIsExportedToOtherBundles() {
    assertThat(
            Arrays.stream(context.getBundles())
                .filter(bundle -> bundle.getSymbolicName().startsWith("org.obligor."))
                .flatMap(
                    bundle ->
                        bundle
                            .adapt(BundleRevision.class)
                            .getDeclaredCapabilities("osgi.wiring.package")
                            .stream())
                .filter(export -> !export.getDirectives().containsKey("x-friends"))
                .map(BundleCapability::getAttributes)
                .map(export -> String.valueOf(export.get("osgi.wiring.package"))))
        .containsExactlyInAnyOrder("org.obligor.engine.method", "org.obligor.engine.maths");
  }
}
