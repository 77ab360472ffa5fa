package org.obligor.ui.tests.workbench;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.Test;
import org.obligor.ui.tests.harness.Menus;
import org.obligor.ui.tests.harness.Ui;
import org.obligor.ui.tests.harness.Widgets;
import org.obligor.ui.tests.harness.WorkbenchTest;
import org.obligor.ui.workbench.Ids;

@WorkbenchTest
class ThemeTest {
  @Test
  void aListFollowsASwitchEitherWay() throws PartInitException {
    Table list = Widgets.in(Ui.page().showView(Ids.PROBLEMS_VIEW), Table.class);

    Menus.click(Menus.bar("View"), "Dark Theme");
    try {
      Ui.waitUntil("the list is dark", () -> !looksPale(list));
      Ui.waitUntil(
          "the system's colours are dark",
          () ->
              !"gtk".equals(SWT.getPlatform())
                  || isDark(list.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND).getRGB()));
    } finally {
      Menus.click(Menus.bar("View"), "Light Theme");
    }
    Ui.waitUntil("the list is pale", () -> looksPale(list));
  }

  private static boolean isDark(RGB colour) {
    return colour.getHSB()[2] < 0.5;
  }

  /** Asks the screen, as a control may report a colour that GTK does not paint. */
  private static boolean looksPale(Control control) {
    Image pixel = new Image(control.getDisplay(), 1, 1);
    GC screen = new GC(control);
    try {
      screen.copyArea(pixel, control.getSize().x / 2, control.getSize().y / 2);
      ImageData data = pixel.getImageData();
      return !isDark(data.palette.getRGB(data.getPixel(0, 0)));
    } finally {
      screen.dispose();
      pixel.dispose();
    }
  }
}
