package org.obligor.ui.workbench.internal.menus;

import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.obligor.ui.workbench.Theme;
import org.obligor.ui.workbench.internal.SimpleAction;

/** The choice between the light and the dark theme. */
public final class ThemeItems extends ActionItems {
  @Override
  Stream<IAction> actions() {
    return Stream.of(item("&Light Theme", Theme.LIGHT), item("&Dark Theme", Theme.DARK));
  }

  private static IAction item(String label, Theme theme) {
    boolean inForce = theme == Theme.current();
    // A radio item also runs when it loses its mark.
    var item = new SimpleAction(label, IAction.AS_RADIO_BUTTON, inForce ? () -> {} : theme::apply);
    item.setChecked(inForce);
    return item;
  }
}
