package org.obligor.ui.workbench.internal.html;

import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.obligor.ui.workbench.internal.Failures;
import org.obligor.ui.workbench.internal.PageInput;
import org.obligor.ui.workbench.internal.ReadOnlyEditor;
import org.obligor.ui.workbench.internal.files.FileEditors;

/** An HTML file in the embedded browser. */
public final class HtmlEditor extends ReadOnlyEditor {
  private static final String ID = "org.obligor.ui.html";

  private Browser browser;

  /** Falls back to the system's browser, as on Linux without WebKit. */
  public static void show(IWorkbenchPage page, Path file) {
    if (!canEmbed(page.getWorkbenchWindow().getShell())) {
      FileEditors.launch(file);
      return;
    }
    var input = new PageInput(String.valueOf(file.getFileName()), file.toAbsolutePath().toString());
    if (page.findEditor(input) instanceof HtmlEditor open) {
      open.browser.refresh();
    }
    try {
      page.openEditor(input, ID);
    } catch (PartInitException e) {
      Failures.tell("Cannot show " + file, e);
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    browser = new Browser(parent, SWT.NONE);
    browser.setUrl(Path.of(((PageInput) getEditorInput()).address()).toUri().toString());
  }

  @Override
  public void setFocus() {
    browser.setFocus();
  }

  /** Whether there is a browser to embed. SWT has no way to ask but to try. */
  public static boolean canEmbed(Shell parent) {
    var hidden = new Shell(parent);
    try {
      new Browser(hidden, SWT.NONE).dispose();
      return true;
    } catch (SWTError noBrowser) {
      return false;
    } finally {
      hidden.dispose();
    }
  }
}
