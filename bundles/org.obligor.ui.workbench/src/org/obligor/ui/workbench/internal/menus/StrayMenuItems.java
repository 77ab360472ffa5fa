package org.obligor.ui.workbench.internal.menus;

import java.util.Set;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/**
 * Takes items that lead into the rest of Eclipse out of pop-up menus. The platform's editors and
 * views add these in code, out of reach of the activity in plugin.xml.
 */
public final class StrayMenuItems {
  private static final Set<String> STRAY =
      Set.of(
          "org.eclipse.ui.genericeditor.source.menu",
          "org.eclipse.ui.edit.delete",
          "org.eclipse.ui.navigate.showInQuickMenu",
          "org.eclipse.ui.navigate.showIn",
          "org.eclipse.ui.file.properties",
          "org.eclipse.ui.edit.addTask",
          "org.eclipse.ui.edit.addBookmark",
          "org.eclipse.quickdiff.toggle");

  /** The text editor gives these no id. */
  private static final Set<String> STRAY_LABELS =
      Set.of(
          "Open With",
          "Show In",
          "Preferences...",
          "Add Task...",
          "Add Bookmark...",
          "Show Quick Diff");

  private StrayMenuItems() {}

  public static void hideOn(Display display) {
    Listener prune = event -> prune((Menu) event.widget);
    display.addFilter(
        SWT.Show,
        event -> {
          if (event.widget instanceof Menu menu && (menu.getStyle() & SWT.POP_UP) != 0) {
            // Last in line, after the listener that fills the menu.
            menu.removeListener(SWT.Show, prune);
            menu.addListener(SWT.Show, prune);
          }
        });
  }

  private static void prune(Menu menu) {
    MenuItem previous = null;
    for (MenuItem item : menu.getItems()) {
      if (isStray(item) || (isSeparator(item) && (previous == null || isSeparator(previous)))) {
        item.dispose();
      } else {
        previous = item;
      }
    }
    if (previous != null && isSeparator(previous)) {
      previous.dispose();
    }
  }

  private static boolean isStray(MenuItem item) {
    return STRAY_LABELS.contains(
            Action.removeMnemonics(Action.removeAcceleratorText(item.getText())))
        || (item.getData() instanceof IContributionItem source
            && source.getId() != null
            && STRAY.contains(source.getId()));
  }

  private static boolean isSeparator(MenuItem item) {
    return (item.getStyle() & SWT.SEPARATOR) != 0;
  }
}
