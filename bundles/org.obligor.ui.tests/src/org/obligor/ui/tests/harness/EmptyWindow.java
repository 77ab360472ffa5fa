package org.obligor.ui.tests.harness;

import org.eclipse.core.resources.IFolder;
import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.obligor.ui.workbench.internal.files.LinkedFolders;

/** Closes every editor and folder around a test, discarding unsaved changes. */
final class EmptyWindow implements BeforeEachCallback, AfterEachCallback {
  @Override
  public void beforeEach(ExtensionContext context) throws CoreException {
    empty();
  }

  @Override
  public void afterEach(ExtensionContext context) throws CoreException {
    empty();
  }

  private static void empty() throws CoreException {
    Ui.settle();
    Ui.page().closeAllEditors(false);
    for (IFolder folder : LinkedFolders.all()) {
      LinkedFolders.close(folder);
    }
    Ui.settle();
  }
}
