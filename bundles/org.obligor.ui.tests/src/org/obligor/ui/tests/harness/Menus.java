package org.obligor.ui.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/**
 * Reads and clicks menus as the user sees them: filled on showing, without mnemonics or shortcuts.
 */
public final class Menus {
  private Menus() {}

  /** A menu of the menu bar, such as {@code bar("File", "Open Recent")}. */
  public static Menu bar(String... path) {
    Menu menu = Ui.shell().getMenuBar();
    for (String label : path) {
      menu = item(menu, label).getMenu();
    }
    return menu;
  }

  public static List<String> labels(Menu menu) {
    return items(menu).stream().map(Menus::label).toList();
  }

  public static void click(Menu menu, String label) {
    MenuItem item = item(menu, label);
    assertThat(item.isEnabled()).as("%s is enabled", label).isTrue();
    item.setSelection(true);
    item.notifyListeners(SWT.Selection, new Event());
    Ui.settle();
  }

  private static MenuItem item(Menu menu, String label) {
    return items(menu).stream()
        .filter(item -> label(item).equals(label))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No " + label + " among " + labels(menu)));
  }

  private static List<MenuItem> items(Menu menu) {
    menu.notifyListeners(SWT.Hide, new Event());
    Ui.settle();
    menu.notifyListeners(SWT.Show, new Event());
    return Arrays.stream(menu.getItems())
        .filter(item -> (item.getStyle() & SWT.SEPARATOR) == 0)
        .toList();
  }

  private static String label(MenuItem item) {
    return Action.removeMnemonics(item.getText().replaceFirst("\t.*", ""));
  }
}
