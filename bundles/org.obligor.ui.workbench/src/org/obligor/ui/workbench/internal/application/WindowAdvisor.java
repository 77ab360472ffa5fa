package org.obligor.ui.workbench.internal.application;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.obligor.ui.workbench.internal.Settings;

/** The one window: its size and its bars. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
  private static final String SIZE = "window.size";
  private static final Pattern WIDTH_BY_HEIGHT = Pattern.compile("(\\d{3,5})x(\\d{3,5})");

  WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
    super(configurer);
  }

  @Override
  public void preWindowOpen() {
    IWorkbenchWindowConfigurer window = getWindowConfigurer();
    window.setTitle("Obligor");
    window.setInitialSize(initialSize());
    window.setShowPerspectiveBar(false);
    window.setShowProgressIndicator(true);
  }

  @Override
  public void postWindowOpen() {
    WindowTitle.follow(getWindowConfigurer());
  }

  @Override
  public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
    return new EditActions(configurer);
  }

  @Override
  public void postWindowCreate() {
    Shell shell = getWindowConfigurer().getWindow().getShell();
    shell.addDisposeListener(
        event -> Settings.put(SIZE, shell.getSize().x + "x" + shell.getSize().y));
  }

  private static Point initialSize() {
    Matcher last = WIDTH_BY_HEIGHT.matcher(Settings.get(SIZE));
    Point wanted =
        last.matches()
            ? new Point(Integer.parseInt(last.group(1)), Integer.parseInt(last.group(2)))
            : new Point(1440, 920);
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    return new Point(Math.min(wanted.x, screen.width), Math.min(wanted.y, screen.height));
  }
}
