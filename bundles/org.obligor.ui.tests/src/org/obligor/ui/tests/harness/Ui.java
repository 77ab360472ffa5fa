package org.obligor.ui.tests.harness;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditor;

/** The window under test, and ways to wait for it. */
public final class Ui {
  /** Only ends a test that would hang; it is no claim about speed. */
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  private Ui() {}

  public static IWorkbenchWindow window() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
  }

  public static IWorkbenchPage page() {
    return window().getActivePage();
  }

  public static Shell shell() {
    return window().getShell();
  }

  public static IDocument document(IEditorPart editor) {
    ITextEditor text = Adapters.adapt(editor, ITextEditor.class);
    return text.getDocumentProvider().getDocument(text.getEditorInput());
  }

  public static void execute(String command) throws CommandException {
    window().getService(IHandlerService.class).executeCommand(command, null);
    settle();
  }

  /** Handles the events that are waiting. */
  public static void settle() {
    while (Display.getCurrent().readAndDispatch()) {}
  }

  /** Handles events until the condition holds, which {@code what} puts in words. */
  public static void waitUntil(String what, BooleanSupplier condition) {
    Display display = Display.getCurrent();
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() > deadline) {
        throw new AssertionError("Gave up waiting until " + what);
      }
      if (!display.readAndDispatch()) {
        // Wakes the loop for conditions that change without an event.
        display.timerExec(20, () -> {});
        display.sleep();
      }
    }
  }
}
