package org.obligor.ui.results.internal.look;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;

/** Named values with a remark each, whose lines lead to the model's text. */
public final class ValueTree {
  /** What should catch the eye. */
  public enum Stress {
    NONE,
    HEADING,
    GOOD,
    CAUTION,
    ALARM
  }

  /**
   * One line, and those under it.
   *
   * @param line of the model; 0 for none
   */
  public record Line(
      String name, String value, String remark, Stress stress, int line, List<Line> parts) {
    public static Line heading(String title, List<Line> parts) {
      return new Line(title, "", "", Stress.HEADING, 0, parts);
    }
  }

  private static final int INDENT = 20;
  private static final int PADDING = 14;
  private static final int NAMES = 210;
  private static final int VALUES = 130;
  private static final int REMARKS = 60;

  private final Tree tree;
  private final Notice detail;
  private final IntConsumer jump;
  private final int[] needed = new int[2];
  private boolean outOfDate;

  /** Fills the parent. The jump gets the model's line on a double-click or Enter. */
  public ValueTree(Composite parent, IntConsumer jump) {
    this.jump = jump;
    parent.setLayout(GridLayoutFactory.fillDefaults().spacing(0, 0).create());
    tree = new Tree(parent, SWT.SINGLE | SWT.FULL_SELECTION);
    tree.setLayoutData(GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).create());
    detail = new Notice(parent, 5);
    tree.setHeaderVisible(true);
    for (int style : new int[] {SWT.LEFT, SWT.RIGHT, SWT.LEFT}) {
      new TreeColumn(tree, style);
    }
    tree.addListener(SWT.Resize, event -> fitColumns());
    Palette.follow(tree, this::colour);
    tree.addListener(
        SWT.DefaultSelection,
        event -> {
          if (event.item != null && event.item.getData() instanceof Line line && line.line() > 0) {
            jump.accept(line.line());
          }
        });
    tree.addListener(
        SWT.Selection,
        event -> {
          if (event.item != null && event.item.getData() instanceof Line line) {
            detail.show(Notice.Tone.PANEL, inFull(line));
          }
        });
    tree.addListener(SWT.MouseMove, this::tip);
  }

  /** Keeps the place to which the user has scrolled, so that obligors can be compared. */
  public void show(List<String> titles, List<Line> lines) {
    // Until the user scrolls, GTK gives the selected item as the top one.
    boolean keep =
        tree.getVerticalBar().getSelection() > 0 && titles.contains(tree.getColumn(2).getText());
    int top = keep ? items(tree.getItems()).toList().indexOf(tree.getTopItem()) : 0;
    for (int i = 0; i < titles.size(); i++) {
      tree.getColumn(i).setText(titles.get(i).replace("&", "&&"));
    }
    tree.setRedraw(false);
    tree.removeAll();
    detail.show(Notice.Tone.PANEL, List.of());
    GC gc = new GC(tree);
    Arrays.setAll(needed, i -> gc.stringExtent(tree.getColumn(i).getText()).x + 2 * PADDING);
    lines.forEach(line -> fill(gc, new TreeItem(tree, SWT.NONE), line, 1));
    gc.dispose();
    items(tree.getItems()).forEach(item -> item.setExpanded(true));
    colour(Palette.current());
    fitColumns();
    tree.setRedraw(true);
    if (top > 0) {
      items(tree.getItems()).skip(top).findFirst().ifPresent(tree::setTopItem);
    }
  }

  public void setOutOfDate(boolean faded) {
    if (faded != outOfDate) {
      outOfDate = faded;
      colour(Palette.current());
    }
  }

  private void fitColumns() {
    int width = tree.getClientArea().width;
    int rest = Math.max(NAMES / 2, width - needed[1]);
    int names = Math.min(Math.min(needed[0], rest), Math.max(NAMES, rest * 3 / 5));
    tree.getColumn(0).setWidth(names);
    tree.getColumn(1).setWidth(needed[1]);
    int remarks = Math.max(REMARKS, width - names - needed[1]);
    tree.getColumn(2).setWidth(remarks);
    GC gc = new GC(tree);
    shorten(gc, tree.getItems(), names - PADDING - INDENT, remarks - PADDING);
    gc.dispose();
  }

  // A threshold or a figure that is cut without a sign would read as another.
  private static void shorten(GC gc, TreeItem[] items, int names, int remarks) {
    for (TreeItem item : items) {
      Line line = (Line) item.getData();
      item.setText(0, Texts.shorten(gc, line.name(), names));
      item.setText(2, Texts.shorten(gc, line.remark(), remarks));
      shorten(gc, item.getItems(), names - INDENT, remarks);
    }
  }

  private void fill(GC gc, TreeItem item, Line line, int depth) {
    // GTK cuts text without a sign, and a number that is cut would read as another. So values get
    // their full width, or an ellipsis.
    int room = Math.max(VALUES, tree.getClientArea().width / 3);
    String[] texts = {line.name(), Texts.shorten(gc, line.value(), room), line.remark()};
    item.setData(line);
    item.setText(texts);
    for (int i = 0; i < needed.length; i++) {
      needed[i] =
          Math.max(
              needed[i], gc.stringExtent(texts[i]).x + PADDING + (i == 0 ? depth * INDENT : 0));
    }
    if (line.stress() == Stress.HEADING) {
      item.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    }
    line.parts().forEach(part -> fill(gc, new TreeItem(item, SWT.NONE), part, depth + 1));
  }

  private static Stream<TreeItem> items(TreeItem[] items) {
    return Arrays.stream(items)
        .flatMap(item -> Stream.concat(Stream.of(item), items(item.getItems())));
  }

  private void colour(Palette palette) {
    tree.setBackground(palette.paper);
    tree.setForeground(outOfDate ? palette.faint : palette.ink);
    tree.setHeaderBackground(palette.panel);
    tree.setHeaderForeground(palette.ink);
    items(tree.getItems())
        .forEach(
            item -> {
              Stress stress = ((Line) item.getData()).stress();
              item.setForeground(1, stress == Stress.GOOD && !outOfDate ? palette.good : null);
              item.setForeground(
                  2, stress == Stress.NONE || stress == Stress.GOOD ? palette.faint : null);
              item.setBackground(
                  switch (stress) {
                    case NONE, HEADING, GOOD -> null;
                    case CAUTION -> palette.cautionWash;
                    case ALARM -> palette.alarmWash;
                  });
            });
  }

  // The view is narrow, so names and remarks are often cut.
  private List<Span> inFull(Line line) {
    List<Span> spans = new ArrayList<>();
    if (line.stress() != Stress.HEADING) {
      spans.add(Span.bold(line.name()));
      spans.add(Span.plain("   " + line.value() + "   "));
      if (line.line() > 0) {
        spans.add(Span.link("Line " + line.line(), () -> jump.accept(line.line())));
      }
      spans.add(Span.plain(line.remark().isEmpty() ? "" : "\n" + line.remark()));
    }
    return spans;
  }

  private void tip(Event event) {
    TreeItem item = tree.getItem(new Point(event.x, event.y));
    String tip =
        item != null && item.getData() instanceof Line line && line.stress() != Stress.HEADING
            ? Stream.of(
                    line.name() + "   " + line.value(),
                    line.remark(),
                    line.line() > 0 ? "Double-click to go to line " + line.line() : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("\n"))
            : "";
    Texts.tip(tree, tip);
  }
}
