package org.obligor.ui.editor.wizard;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.wizard.Wizard;
import org.obligor.engine.internal.data.DataException;

/** Writes the model that its one page previews. */
final class StarterWizard extends Wizard {
  private final StarterPage page;
  private Optional<Path> written = Optional.empty();

  StarterWizard(String firstData) {
    page = new StarterPage(firstData);
    setWindowTitle("New Model from Data File");
  }

  @Override
  public void addPages() {
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    if (page.preview() instanceof Preview.Ready ready) {
      try {
        ready.starter().saveAs(ready.model());
        written = Optional.of(ready.model());
      } catch (DataException e) {
        page.setErrorMessage(e.getMessage());
      }
    }
    return written.isPresent();
  }

  Optional<Path> written() {
    return written;
  }
}
