package org.obligor.ui.workbench;

import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.css.swt.theme.ITheme;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.obligor.ui.workbench.internal.Settings;
import org.osgi.service.event.EventHandler;

/** The two looks of the IDE. Whatever paints itself asks which one is in force. */
public enum Theme {
  LIGHT("org.eclipse.e4.ui.css.theme.e4_default"),
  DARK("org.eclipse.e4.ui.css.theme.e4_dark");

  private static final String SETTING = "theme";
  private final String id;

  Theme(String id) {
    this.id = id;
  }

  /** The theme in force. */
  public static Theme current() {
    ITheme active = engine().getActiveTheme();
    return active != null && active.getId().equals(DARK.id) ? DARK : LIGHT;
  }

  /** Runs on the UI thread after the theme has changed, for as long as the owner lives. */
  public static void onChange(Widget owner, Runnable reaction) {
    IEventBroker broker = PlatformUI.getWorkbench().getService(IEventBroker.class);
    EventHandler handler = event -> reaction.run();
    broker.subscribe(IThemeEngine.Events.THEME_CHANGED, handler);
    owner.addDisposeListener(event -> broker.unsubscribe(handler));
  }

  /** Has the workbench start in the theme that the user chose last. */
  public static void restore() {
    Theme chosen = Settings.get(SETTING).equals(DARK.name()) ? DARK : LIGHT;
    InstanceScope.INSTANCE.getNode("org.eclipse.e4.ui.css.swt.theme").put("themeid", chosen.id);
  }

  /** Switches to this theme, now and for later starts. */
  public void apply() {
    if (this == LIGHT && current() == DARK) {
      lightenAgainWithNewSystemColours();
    }
    engine().setTheme(id, true);
    Settings.put(SETTING, name());
  }

  /**
   * A switch gives controls the system's colours back, but GTK changes those only afterwards. That
   * would leave the dark theme's pale text on the light theme's white.
   */
  private static void lightenAgainWithNewSystemColours() {
    Display display = Display.getCurrent();
    display.addListener(
        SWT.Settings,
        new Listener() {
          @Override
          public void handleEvent(Event event) {
            display.removeListener(SWT.Settings, this);
            if (current() == LIGHT) {
              // SWT resets only a colour that has been set.
              engine().setTheme(DARK.id, false);
              engine().setTheme(LIGHT.id, true);
            }
          }
        });
  }

  private static IThemeEngine engine() {
    return PlatformUI.getWorkbench().getService(IThemeEngine.class);
  }
}
