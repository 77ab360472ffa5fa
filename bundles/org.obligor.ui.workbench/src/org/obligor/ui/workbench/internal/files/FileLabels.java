package org.obligor.ui.workbench.internal.files;

import java.util.Objects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.obligor.ui.workbench.internal.Icon;

/** A file's name and picture, with its place on disk as the tooltip. */
final class FileLabels extends ColumnLabelProvider {
  private final ResourceManager images;

  FileLabels(Control owner) {
    images = JFaceResources.managerFor(owner);
  }

  @Override
  public String getText(Object element) {
    return ((IResource) element).getName();
  }

  @Override
  public String getToolTipText(Object element) {
    return Objects.toString(((IResource) element).getLocation(), "");
  }

  @Override
  public Image getImage(Object element) {
    ISharedImages shared = PlatformUI.getWorkbench().getSharedImages();
    if (!(element instanceof IFile file)) {
      return shared.getImage(ISharedImages.IMG_OBJ_FOLDER);
    }
    return switch (Objects.toString(file.getFileExtension(), "")) {
      case "pdm" -> images.get(Icon.MODEL.descriptor());
      case "csv", "tsv", "xlsx", "parquet" -> images.get(Icon.TABLE.descriptor());
      default -> shared.getImage(ISharedImages.IMG_OBJ_FILE);
    };
  }
}
