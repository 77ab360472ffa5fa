package org.obligor.ui.workbench.internal.files;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.program.Program;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.obligor.ui.workbench.internal.Failures;
import org.obligor.ui.workbench.internal.html.HtmlEditor;

/** Chooses what shows a file. */
public final class FileEditors {
  private FileEditors() {}

  /**
   * Text opens in an editor and HTML as a page. Spreadsheets and the like go to the system's own
   * programs.
   */
  public static Optional<IEditorPart> open(IWorkbenchPage page, IFile file)
      throws PartInitException {
    Path path = LinkedFolders.location(file);
    if ("html".equalsIgnoreCase(file.getFileExtension())) {
      HtmlEditor.show(page, path);
    } else if (IDE.getContentType(file) != null) {
      return Optional.ofNullable(IDE.openEditor(page, file));
    } else {
      launch(path);
    }
    return Optional.empty();
  }

  /** Hands a file to the program that the system has for it. */
  public static void launch(Path file) {
    if (!Program.launch(file.toString())) {
      Failures.tell("No program on this computer opens " + file);
    }
  }

  /** The file in the editor in front. */
  public static Optional<IFile> activeFile(IWorkbenchPage page) {
    return Optional.ofNullable(page.getActiveEditor())
        .map(editor -> ResourceUtil.getFile(editor.getEditorInput()));
  }
}
