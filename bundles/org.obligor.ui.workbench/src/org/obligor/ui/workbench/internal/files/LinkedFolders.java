package org.obligor.ui.workbench.internal.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.FileInfoMatcherDescription;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IResourceFilterDescription;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;

/**
 * The folders that are open. Each is the one link in a project of its own, so that the project's
 * files stay in the workspace and nothing is written beside the user's.
 */
public final class LinkedFolders {
  private LinkedFolders() {}

  public static List<IFolder> all() {
    return Arrays.stream(root().getProjects())
        .filter(IProject::isOpen)
        .flatMap(LinkedFolders::links)
        .toList();
  }

  /**
   * The resource for an existing file or folder, which is linked in first unless an open folder
   * holds it.
   */
  public static IResource reach(Path path) throws CoreException {
    boolean isFolder = Files.isDirectory(path);
    Path folder = isFolder ? path : Objects.requireNonNull(path.getParent());
    Optional<IFolder> open = all().stream().filter(link -> shows(link, folder)).findFirst();
    IFolder link = open.isPresent() ? open.get() : link(folder);
    IPath inside = IPath.fromPath(location(link).relativize(path));
    IResource resource = isFolder ? link.getFolder(inside) : link.getFile(inside);
    resource.refreshLocal(IResource.DEPTH_ONE, null);
    return resource;
  }

  /** Forgets a folder. Deleting a project never touches what its links point to. */
  public static void close(IFolder link) throws CoreException {
    link.getProject().delete(true, true, null);
  }

  /** Runs on the UI thread after files or folders came or went, for as long as the owner lives. */
  public static void onChange(Widget owner, Runnable reaction) {
    Display display = owner.getDisplay();
    IResourceChangeListener listener =
        event -> {
          if (addsOrRemoves(event.getDelta())) {
            display.asyncExec(
                () -> {
                  if (!owner.isDisposed()) {
                    reaction.run();
                  }
                });
          }
        };
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    workspace.addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
    owner.addDisposeListener(event -> workspace.removeResourceChangeListener(listener));
  }

  static Path location(IResource resource) {
    return resource.getLocation().toPath();
  }

  private static boolean addsOrRemoves(IResourceDelta delta) {
    return delta.getKind() != IResourceDelta.CHANGED
        || Arrays.stream(delta.getAffectedChildren()).anyMatch(LinkedFolders::addsOrRemoves);
  }

  private static boolean shows(IFolder link, Path folder) {
    return folder.startsWith(location(link))
        && Arrays.stream(IPath.fromPath(location(link).relativize(folder)).segments())
            .noneMatch(name -> name.startsWith("."));
  }

  private static IFolder link(Path folder) throws CoreException {
    String name = folder.getFileName() == null ? "root" : folder.getFileName().toString();
    IProject project = root().getProject(name);
    for (int n = 2; project.exists(); n++) {
      project = root().getProject(name + " " + n);
    }
    project.create(null);
    project.open(null);
    IFolder link = project.getFolder(name);
    // Hidden folders such as .git are large, and would be polled for changes.
    link.createFilter(
        IResourceFilterDescription.EXCLUDE_ALL
            | IResourceFilterDescription.FOLDERS
            | IResourceFilterDescription.INHERITABLE,
        new FileInfoMatcherDescription("org.eclipse.core.resources.regexFilterMatcher", "\\..*"),
        IResource.NONE,
        null);
    link.createLink(folder.toUri(), IResource.BACKGROUND_REFRESH, null);
    return link;
  }

  private static Stream<IFolder> links(IProject project) {
    try {
      return Arrays.stream(project.members()).filter(IResource::isLinked).map(IFolder.class::cast);
    } catch (CoreException closedMeanwhile) {
      return Stream.empty();
    }
  }

  private static IWorkspaceRoot root() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }
}
