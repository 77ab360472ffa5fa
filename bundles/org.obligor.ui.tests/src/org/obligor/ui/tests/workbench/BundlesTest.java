package org.obligor.ui.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.obligor.engine.method.Method;
import org.obligor.language.internal.syntax.ParsedModel;
import org.obligor.ui.results.InstalledMethods;
import org.obligor.ui.tests.harness.Examples;
import org.obligor.ui.tests.harness.WorkbenchTest;
import org.obligor.ui.workbench.internal.menus.NewModel;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;

/** The headless modules are tested on a flat class path; here they must work as bundles. */
@WorkbenchTest
class BundlesTest {
  private final BundleContext context = FrameworkUtil.getBundle(Platform.class).getBundleContext();

  @Test
  void everyBundleResolves() {
    assertThat(context.getBundles())
        .filteredOn(bundle -> bundle.getState() == Bundle.INSTALLED)
        .isEmpty();
  }

  @Test
  void methodsAreServices() throws InvalidSyntaxException {
    assertThat(context.getServiceReferences(Method.class, null))
        .extracting(method -> context.getService(method).declaration().name())
        .contains("knn", "percentile", "merton", "discrimination", "k_fold");
  }

  @Test
  void everyMethodOfTheCommandLineIsAService() throws IOException {
    List<String> listed = new ArrayList<>();
    for (Bundle bundle : context.getBundles()) {
      URL list = bundle.getEntry("META-INF/services/" + Method.class.getName());
      if (list != null) {
        try (InputStream in = list.openStream()) {
          new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().forEach(listed::add);
        }
      }
    }

    assertThat(InstalledMethods.get().all())
        .extracting(method -> method.getClass().getName())
        .containsExactlyInAnyOrderElementsOf(listed);
  }

  @Test
  void theParserReadsAnExampleAndANewModel(@TempDir Path folder) throws IOException {
    ParsedModel example = ParsedModel.parse(Files.readString(Examples.copy("utilities", folder)));
    assertThat(example.diagnostics()).isEmpty();
    assertThat(example.root().getName()).isEqualTo("Utilities");

    NewModel.create(folder.resolve("2026 draft.pdm"));
    assertThat(ParsedModel.parse(Files.readString(folder.resolve("2026 draft.pdm"))).diagnostics())
        .isEmpty();
  }
}
