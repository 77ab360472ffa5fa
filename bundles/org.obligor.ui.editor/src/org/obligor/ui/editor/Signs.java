package org.obligor.ui.editor;

import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.obligor.language.internal.Diagnostic;

/** The pictures of errors and warnings. */
public final class Signs {
  private Signs() {}

  public static Image of(Diagnostic.Severity severity) {
    return PlatformUI.getWorkbench()
        .getSharedImages()
        .getImage(
            severity == Diagnostic.Severity.ERROR
                ? ISharedImages.IMG_OBJS_ERROR_TSK
                : ISharedImages.IMG_OBJS_WARN_TSK);
  }
}
