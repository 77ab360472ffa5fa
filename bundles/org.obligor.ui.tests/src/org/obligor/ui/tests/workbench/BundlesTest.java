package org.obligor.ui.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.obligor.engine.method.Method;
import org.obligor.language.internal.syntax.ParsedModel;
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
        .contains("knn", "percentile", "merton");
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
