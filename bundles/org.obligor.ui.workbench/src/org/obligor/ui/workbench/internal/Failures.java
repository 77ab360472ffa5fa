package org.obligor.ui.workbench.internal;

import java.nio.file.AccessDeniedException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;

/** Tells the user why something they asked for did not happen. */
public final class Failures {
  private Failures() {}

  public static void tell(String message) {
    MessageDialog.openError(
        PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(), "Obligor", message);
  }

  public static void tell(String message, Exception cause) {
    // The file system's own message for a denied access is only the path.
    tell(
        message
            + "\n\n"
            + (cause instanceof AccessDeniedException
                ? "Permission is denied."
                : cause.getMessage()));
  }
}
