package org.obligor.ui.workbench;

import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.e4.ui.css.swt.theme.ITheme;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.ui.PlatformUI;
import org.obligor.ui.workbench.internal.Settings;

/** The two looks of the IDE. Whatever paints itself asks which one is in force. */
public enum Theme {
  LIGHT("org.eclipse.e4.ui.css.theme.e4_default"),
  DARK("org.eclipse.e4.ui.css.theme.e4_dark");

  private static final String SETTING = "theme";
  private final String id;

  Theme(String id) {
    this.id = id;
  }

  /** The theme in force. {@code IThemeEngine.Events.THEME_CHANGED} announces a change. */
  public static Theme current() {
    ITheme active = engine().getActiveTheme();
    return active != null && active.getId().equals(DARK.id) ? DARK : LIGHT;
  }

  /** Has the workbench start in the theme that the user chose last. */
  public static void restore() {
    Theme chosen = Settings.get(SETTING).equals(DARK.name()) ? DARK : LIGHT;
    InstanceScope.INSTANCE.getNode("org.eclipse.e4.ui.css.swt.theme").put("themeid", chosen.id);
  }

  /** Switches to this theme, now and for later starts. */
  public void apply() {
    engine().setTheme(id, true);
    Settings.put(SETTING, name());
  }

  private static IThemeEngine engine() {
    return PlatformUI.getWorkbench().getService(IThemeEngine.class);
  }
}
