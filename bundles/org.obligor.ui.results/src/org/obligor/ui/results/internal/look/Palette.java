package org.obligor.ui.results.internal.look;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.obligor.ui.workbench.Theme;

/** The colours of one theme. */
public final class Palette {
  private static final Palette LIGHT =
      new Palette(
          new int[] {
            0xffffff, 0xeef2f6, 0xdde3e9, 0x1c2733, 0x5f6c7a, 0x14599e, 0xb3261e, 0x1e7a4c
          },
          new int[] {0xfdf0c8, 0xfde4e1, 0xc5ddf7, 0xedf4fc},
          new int[] {
            0x1f6fb8, 0xd9730d, 0x2e8b62, 0x9450b8, 0xc23b55, 0x8a6d1d, 0x1597a5, 0x667380
          });
  private static final Palette DARK =
      new Palette(
          new int[] {
            0x1e1f22, 0x2c3138, 0x3a4048, 0xe6eaee, 0x9aa6b2, 0x7dbbf5, 0xff958c, 0x62d29e
          },
          new int[] {0x4d3f14, 0x4a2422, 0x27507d, 0x252e3a},
          new int[] {
            0x5aa9f0, 0xf5a142, 0x55c492, 0xc490e6, 0xf2788f, 0xd6bb5c, 0x4fd0dc, 0xa4afba
          });

  public final Color paper;
  public final Color panel;
  public final Color rule;
  public final Color ink;
  public final Color faint;
  public final Color link;
  public final Color alarm;
  public final Color good;
  public final Color cautionWash;
  public final Color alarmWash;
  public final Color selection;
  public final Color selectedRow;
  private final List<Color> series;

  private Palette(int[] basics, int[] washes, int[] series) {
    paper = colour(basics[0]);
    panel = colour(basics[1]);
    rule = colour(basics[2]);
    ink = colour(basics[3]);
    faint = colour(basics[4]);
    link = colour(basics[5]);
    alarm = colour(basics[6]);
    good = colour(basics[7]);
    cautionWash = colour(washes[0]);
    alarmWash = colour(washes[1]);
    selection = colour(washes[2]);
    selectedRow = colour(washes[3]);
    this.series = Arrays.stream(series).mapToObj(Palette::colour).toList();
  }

  public static Palette current() {
    return Theme.current() == Theme.DARK ? DARK : LIGHT;
  }

  /** Has a control colour itself, now and when the theme changes, in place of the style sheet. */
  public static void follow(Control control, Consumer<Palette> recolour) {
    control.setData("org.eclipse.e4.ui.css.disabled", true);
    Display display = control.getDisplay();
    IEclipsePreferences theme = InstanceScope.INSTANCE.getNode("org.eclipse.e4.ui.css.swt.theme");
    IEclipsePreferences.IPreferenceChangeListener listener =
        change ->
            display.asyncExec(
                () -> {
                  if (!control.isDisposed()) {
                    recolour.accept(current());
                    control.redraw();
                  }
                });
    theme.addPreferenceChangeListener(listener);
    control.addDisposeListener(event -> theme.removePreferenceChangeListener(listener));
    recolour.accept(current());
  }

  public Color series(int index) {
    return series.get(index % series.size());
  }

  /** A background for ink, from green for the best of the grades to red for the worst. */
  public Color grade(int rank, int grades) {
    float hue = grades < 2 ? 60 : 135f * (grades - 1 - rank) / (grades - 1);
    return new Color(equals(DARK) ? new RGB(hue, 0.6f, 0.38f) : new RGB(hue, 0.3f, 0.96f));
  }

  /** From 0 to 1: the higher, the further from the paper's colour. */
  public Color heat(double share) {
    float high = (float) share;
    return new Color(
        equals(DARK)
            ? new RGB((330 + 80 * high) % 360, 0.8f - 0.3f * high * high, 0.3f + 0.7f * high)
            : new RGB(
                (408 - 62 * high) % 360,
                0.2f + 0.7f * (float) Math.sqrt(high),
                1 - 0.6f * high * high));
  }

  private static Color colour(int rgb) {
    return new Color(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff);
  }
}
