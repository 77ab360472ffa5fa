package org.obligor.ui.workbench.internal.files;

import java.util.Arrays;
import java.util.Comparator;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.jspecify.annotations.Nullable;

/** The open folders as a tree: folders before files, and nothing hidden. */
final class FileTree implements ITreeContentProvider {
  private static final Comparator<IResource> ORDER =
      Comparator.<IResource, Boolean>comparing(IFile.class::isInstance)
          .thenComparing(IResource::getName, String.CASE_INSENSITIVE_ORDER);

  @Override
  public Object[] getElements(Object workspace) {
    return LinkedFolders.all().toArray();
  }

  @Override
  public Object[] getChildren(Object parent) {
    try {
      return Arrays.stream(parent instanceof IFolder folder ? folder.members() : new IResource[0])
          .filter(member -> !member.getName().startsWith("."))
          .sorted(ORDER)
          .toArray();
    } catch (CoreException deletedMeanwhile) {
      return new Object[0];
    }
  }

  @Override
  public @Nullable Object getParent(Object element) {
    return element instanceof IResource resource && resource.getParent() instanceof IFolder folder
        ? folder
        : null;
  }

  @Override
  public boolean hasChildren(Object element) {
    return element instanceof IFolder;
  }
}
