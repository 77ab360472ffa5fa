package org.obligor.ui.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Dismisses modal dialogs other than wizards, which would block a test for ever, and keeps their
 * texts for it to read.
 */
public final class Messages implements BeforeEachCallback, AfterEachCallback {
  private static final List<String> SHOWN = new ArrayList<>();

  private final Listener dismiss =
      event -> {
        if (event.widget instanceof Shell shell
            && shell.getData() instanceof Dialog dialog
            && !(dialog instanceof WizardDialog)
            && (shell.getStyle() & SWT.APPLICATION_MODAL) != 0
            && !(dialog instanceof ProgressMonitorDialog)) {
          SHOWN.add(
              Widgets.all(shell, Label.class)
                  .map(Label::getText)
                  .collect(Collectors.joining("\n"))
                  .strip());
          // As with the window's close button: Dialog.close would answer a question with yes.
          shell.getDisplay().asyncExec(() -> close(shell));
        }
      };

  private static void close(Shell shell) {
    if (!shell.isDisposed()) {
      shell.close();
    }
  }

  /** The messages shown since this was last called. */
  public static List<String> take() {
    List<String> taken = List.copyOf(SHOWN);
    SHOWN.clear();
    return taken;
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    Display.getCurrent().addFilter(SWT.Show, dismiss);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    Display.getCurrent().removeFilter(SWT.Show, dismiss);
    assertThat(take()).as("messages that the test did not expect").isEmpty();
  }
}
