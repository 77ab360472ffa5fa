package org.obligor.ui.tests.harness;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.ui.IEditorPart;
import org.obligor.ui.workbench.Opener;
import org.obligor.ui.workbench.internal.welcome.Example;

/** The project's examples, as copies that a test may change. */
public final class Examples {
  private Examples() {}

  /** Copies the example to a folder of its name under the parent, and returns the model's path. */
  public static Path copy(String name, Path parent) throws IOException {
    Example example =
        Example.bundled().stream()
            .filter(each -> each.folder().equals(name))
            .findFirst()
            .orElseThrow();
    return example.copyInto(parent.toRealPath());
  }

  /** Copies the example and opens its model. */
  public static IEditorPart open(String name, Path parent) throws IOException {
    IEditorPart editor = Opener.open(copy(name, parent)).orElseThrow();
    Ui.settle();
    return editor;
  }
}
