package org.obligor.ui.results.internal.look;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** A strip of wrapped text with links. It is as high as its text, and scrolls if that is long. */
public final class Notice {
  /** What the background says. */
  public enum Tone {
    PAPER,
    PANEL,
    CAUTION,
    ALARM
  }

  private static final int SIDE = 8;
  private static final int EDGE = 3;

  private final StyledText text;
  private final GridData place = new GridData(SWT.FILL, SWT.TOP, true, false);
  private final int mostLines;
  private List<Span> spans = List.of();
  private Tone tone = Tone.PANEL;

  /** The parent has a grid layout of one column. */
  public Notice(Composite parent, int mostLines) {
    this.mostLines = mostLines;
    text = new StyledText(parent, SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    text.setAlwaysShowScrollBars(false);
    text.setCaret(null);
    text.setMargins(SIDE, EDGE, SIDE, EDGE);
    text.setLayoutData(place);
    Palette.follow(text, this::colour);
    parent.addListener(SWT.Resize, event -> fit());
    text.addListener(SWT.MouseUp, this::click);
  }

  /** Without spans, the strip takes no room. */
  public void show(Tone nextTone, List<Span> nextSpans) {
    tone = nextTone;
    spans = List.copyOf(nextSpans);
    String words = spans.stream().map(Span::text).collect(Collectors.joining());
    if (!words.equals(text.getText())) {
      text.setText(words);
    }
    colour(Palette.current());
    fit();
  }

  private void fit() {
    int width = text.getParent().getClientArea().width - 2;
    int wanted = text.computeSize(Math.max(100, width), SWT.DEFAULT).y - 2 * EDGE;
    int height = Math.min(wanted, mostLines * text.getLineHeight());
    if (height != place.heightHint || place.exclude != spans.isEmpty()) {
      place.heightHint = height;
      place.exclude = spans.isEmpty();
      text.setVisible(!place.exclude);
      text.getParent().layout(true);
    }
  }

  private void colour(Palette palette) {
    Color background =
        switch (tone) {
          case PAPER -> palette.paper;
          case PANEL -> palette.panel;
          case CAUTION -> palette.cautionWash;
          case ALARM -> palette.alarmWash;
        };
    text.setBackground(background);
    text.setMarginColor(background);
    text.setForeground(palette.ink);
    List<StyleRange> styles = new ArrayList<>();
    int offset = 0;
    for (Span span : spans) {
      StyleRange style = new StyleRange(offset, span.text().length(), null, null);
      style.fontStyle = span.bold() ? SWT.BOLD : SWT.NORMAL;
      if (span.action() != null) {
        style.foreground = palette.link;
        style.underline = true;
        style.underlineStyle = SWT.UNDERLINE_LINK;
        style.data = span.action();
      }
      styles.add(style);
      offset += style.length;
    }
    text.setStyleRanges(styles.toArray(StyleRange[]::new));
  }

  private void click(Event event) {
    int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
    if (event.button == 1 && offset >= 0 && offset < text.getCharCount()) {
      StyleRange style = text.getStyleRangeAtOffset(offset);
      if (style != null && style.data instanceof Runnable action) {
        action.run();
      }
    }
  }
}
