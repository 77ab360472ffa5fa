package org.obligor.ui.workbench;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.obligor.ui.workbench.internal.Failures;
import org.obligor.ui.workbench.internal.files.FileEditors;
import org.obligor.ui.workbench.internal.files.FilesView;
import org.obligor.ui.workbench.internal.files.LinkedFolders;
import org.obligor.ui.workbench.internal.files.RecentPaths;
import org.obligor.ui.workbench.internal.html.HtmlEditor;
import org.obligor.ui.workbench.internal.welcome.WelcomeEditor;

/** Puts models, folders and documents before the user. Call it on the UI thread. */
public final class Opener {
  private Opener() {}

  /**
   * Opens a folder, or a file together with its folder. A folder with one model opens that model
   * too. The user is told of any failure.
   *
   * @return the editor that now shows the file or the folder's model
   */
  public static Optional<IEditorPart> open(Path path) {
    try {
      if (!Files.exists(path)) {
        Failures.tell("There is no model or folder at " + path);
        return Optional.empty();
      }
      Path real = path.toRealPath();
      IResource resource = reach(real);
      RecentPaths.add(real);
      WelcomeEditor.makeRoom(page());
      Optional<IFile> file =
          resource instanceof IFolder folder ? onlyModel(folder) : Optional.of((IFile) resource);
      if (file.isEmpty()) {
        page().showView(Ids.FILES_VIEW);
      }
      if (page().findView(Ids.FILES_VIEW) instanceof FilesView files) {
        files.reveal(file.isPresent() ? file.get() : resource);
      }
      return file.isPresent() ? FileEditors.open(page(), file.get()) : Optional.empty();
    } catch (IOException | CoreException e) {
      Failures.tell("Cannot open " + path, e);
      return Optional.empty();
    }
  }

  /**
   * Shows an HTML file in a tab, afresh if it is open, or in the system's browser if none can be
   * embedded.
   */
  public static void showHtml(Path file) {
    HtmlEditor.show(page(), file);
  }

  private static IResource reach(Path path) throws CoreException {
    var reached = new AtomicReference<IResource>();
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              monitor -> {
                try {
                  reached.set(LinkedFolders.reach(path));
                } catch (CoreException e) {
                  throw new InvocationTargetException(e);
                }
              });
    } catch (InvocationTargetException e) {
      throw new CoreException(Status.error(String.valueOf(e.getTargetException().getMessage()), e));
    } catch (InterruptedException e) {
      throw new CoreException(Status.error("It was cancelled.", e));
    }
    return Objects.requireNonNull(reached.get());
  }

  private static Optional<IFile> onlyModel(IFolder folder) throws CoreException {
    List<IFile> models =
        Arrays.stream(folder.members())
            .filter(member -> member instanceof IFile && "pdm".equals(member.getFileExtension()))
            .map(IFile.class::cast)
            .toList();
    return models.size() == 1 ? Optional.of(models.get(0)) : Optional.empty();
  }

  // There is only ever one window, and it is not the active one while a dialog is closing.
  public static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }
}
