package org.obligor.ui.workbench.internal;

import org.eclipse.jface.resource.ImageDescriptor;
import org.osgi.framework.FrameworkUtil;

/** The pictures in this bundle's icons folder. */
public enum Icon {
  LOGO("obligor.svg"),
  MODEL("model.svg"),
  TABLE("table.svg");

  private final String file;

  Icon(String file) {
    this.file = file;
  }

  public ImageDescriptor descriptor() {
    return ImageDescriptor.createFromURL(
        FrameworkUtil.getBundle(Icon.class).getEntry("icons/" + file));
  }
}
