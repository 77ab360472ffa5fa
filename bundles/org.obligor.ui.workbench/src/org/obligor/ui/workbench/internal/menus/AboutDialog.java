package org.obligor.ui.workbench.internal.menus;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Shell;
import org.obligor.ui.workbench.internal.Icon;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** Says what Obligor is, and which version. */
final class AboutDialog extends MessageDialog {
  AboutDialog(Shell parent) {
    super(parent, "About Obligor", null, text(), NONE, 0, "Close");
  }

  @Override
  public Image getImage() {
    return JFaceResources.getResources().get(Icon.LOGO.descriptor());
  }

  private static String text() {
    Version version = FrameworkUtil.getBundle(AboutDialog.class).getVersion();
    return """
    Obligor %s.%s.%s

    Write, run and understand probability-of-default models.

    Built on the Eclipse platform, Xtext and Nebula NatTable.
    Running on Java %s.\
    """
        .formatted(
            version.getMajor(),
            version.getMinor(),
            version.getMicro(),
            System.getProperty("java.version"));
  }
}
