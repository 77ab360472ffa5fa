package org.obligor.ui.editor.check;

import java.util.Arrays;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.obligor.ui.workbench.Ids;

/** Has the models of the open folders checked when they appear, and when they change on disk. */
public final class FolderWatch implements IStartup {
  @Override
  public void earlyStartup() {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    workspace.addResourceChangeListener(
        event -> follow(event.getDelta()), IResourceChangeEvent.POST_CHANGE);
    workspace.addResourceChangeListener(
        event -> requestAll(event.getResource()), IResourceChangeEvent.PRE_DELETE);
    requestAll(workspace.getRoot());
    PlatformUI.getWorkbench().getDisplay().asyncExec(FolderWatch::wakeProblemsView);
  }

  /** Its tab counts the problems, also while another view is in front. */
  private static void wakeProblemsView() {
    for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
      window.getActivePage().findView(Ids.PROBLEMS_VIEW);
    }
  }

  private static void follow(IResourceDelta delta) {
    if (delta.getKind() == IResourceDelta.ADDED
        || (delta.getFlags() & (IResourceDelta.CONTENT | IResourceDelta.REPLACED)) != 0) {
      request(delta.getResource());
    }
    Arrays.stream(delta.getAffectedChildren()).forEach(FolderWatch::follow);
  }

  /** Also for a folder that is closing, whose models another open folder may hold too. */
  private static void requestAll(IResource root) {
    try {
      root.accept(
          resource -> {
            request(resource);
            return true;
          });
    } catch (CoreException e) {
      if (root.isAccessible()) {
        ILog.get().log(e.getStatus());
      }
    }
  }

  private static void request(IResource resource) {
    if (resource instanceof IFile file && "pdm".equalsIgnoreCase(file.getFileExtension())) {
      Checker.INSTANCE.request(file);
    }
  }
}
