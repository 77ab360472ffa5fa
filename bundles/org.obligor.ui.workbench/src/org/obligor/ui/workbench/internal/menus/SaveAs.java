package org.obligor.ui.workbench.internal.menus;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.data.DataException;
import org.obligor.tables.internal.OutputFiles;
import org.obligor.ui.workbench.Opener;
import org.obligor.ui.workbench.internal.Failures;

/**
 * Saves the active editor's text anywhere on disk. The platform's own dialog offers only workspace
 * projects.
 */
public final class SaveAs extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    IEditorPart editor = HandlerUtil.getActiveEditorChecked(event);
    PathDialogs.saveTarget(
            editor.getSite().getShell(), "Save As", fileOf(editor).getLocation().toPath())
        .ifPresent(target -> save(editor, target));
    return null;
  }

  /** Leaves the old file as it was last saved, and the new one open in its place. */
  public static void save(IEditorPart editor, Path target) {
    IFile file = fileOf(editor);
    IWorkbenchPage page = editor.getSite().getPage();
    try {
      if (Files.exists(target) && target.toRealPath().equals(file.getLocation().toPath())) {
        page.saveEditor(editor, false);
        return;
      }
      ITextFileBuffer buffer =
          FileBuffers.getTextFileBufferManager()
              .getTextFileBuffer(file.getFullPath(), LocationKind.IFILE);
      OutputFiles.save(target, (byteOrderMark(file) + buffer.getDocument().get()).getBytes(UTF_8));
      if (Opener.open(target).isPresent()) {
        page.closeEditor(editor, false);
      }
    } catch (IOException | CoreException | DataException e) {
      Failures.tell("Cannot write " + target, e);
    }
  }

  /** A document leaves it out, though Excel and others go by it. */
  private static String byteOrderMark(IFile file) throws CoreException {
    IContentDescription content = file.exists() ? file.getContentDescription() : null;
    return content != null && content.getProperty(IContentDescription.BYTE_ORDER_MARK) != null
        ? "\uFEFF"
        : "";
  }

  private static IFile fileOf(IEditorPart editor) {
    return ((IFileEditorInput) editor.getEditorInput()).getFile();
  }
}
