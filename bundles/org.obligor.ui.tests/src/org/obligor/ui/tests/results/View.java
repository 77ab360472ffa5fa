package org.obligor.ui.tests.results;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PartInitException;
import org.obligor.ui.results.internal.look.ValueTree;
import org.obligor.ui.tests.harness.Ui;
import org.obligor.ui.tests.harness.Widgets;
import org.obligor.ui.workbench.Ids;

/** Reads a view, and follows its links. */
public record View(IViewPart part) {
  static View results() {
    return of(Ids.GRID_VIEW);
  }

  /** Brings the view to the top. */
  public static View of(String id) {
    try {
      return new View(Ui.page().showView(id));
    } catch (PartInitException e) {
      throw new AssertionError(e);
    }
  }

  /** All sentences that are on screen. */
  public String text() {
    return notices().map(StyledText::getText).collect(Collectors.joining("\n"));
  }

  public View waitFor(String words) {
    try {
      Ui.waitUntil("the view says " + words, () -> text().contains(words));
    } catch (AssertionError e) {
      throw new AssertionError(e.getMessage() + "; it says " + text(), e);
    }
    return this;
  }

  public void follow(String link) {
    waitFor(link);
    follow(notices().filter(each -> each.getText().contains(link)).findFirst().orElseThrow(), link);
  }

  public static void follow(StyledText notice, String link) {
    Point place = notice.getLocationAtOffset(notice.getText().indexOf(link) + 1);
    click(notice, place.x + 1, place.y + notice.getLineHeight() / 2);
  }

  /** The lines of the view's tree, from top to bottom. */
  public List<TreeItem> lines() {
    return visible(Tree.class)
        .filter(Tree::getHeaderVisible)
        .flatMap(tree -> below(tree.getItems()))
        .toList();
  }

  /** By its whole name, which a narrow view may have shortened. */
  public TreeItem line(String name) {
    return lines().stream()
        .filter(line -> ((ValueTree.Line) line.getData()).name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** The whole remark of a line, as a click on it shows it. */
  public String remark(String name) {
    TreeItem line = line(name);
    String remark = ((ValueTree.Line) line.getData()).remark();
    select(line);
    waitFor(remark);
    return remark;
  }

  static void select(TreeItem line) {
    line.getParent().setSelection(line);
    send(SWT.Selection, line);
  }

  public static void doubleClick(TreeItem line) {
    send(SWT.DefaultSelection, line);
  }

  private static void send(int type, TreeItem line) {
    Event event = new Event();
    event.item = line;
    line.getParent().notifyListeners(type, event);
    Ui.settle();
  }

  static void click(Control control, int x, int y) {
    for (int type : new int[] {SWT.MouseDown, SWT.MouseUp}) {
      Event event = new Event();
      event.button = 1;
      event.count = 1;
      event.x = x;
      event.y = y;
      control.notifyListeners(type, event);
    }
  }

  static Stream<TreeItem> below(TreeItem[] items) {
    return Arrays.stream(items)
        .mapMulti(
            (item, all) -> {
              all.accept(item);
              below(item.getItems()).forEach(all);
            });
  }

  public <T extends Control> Stream<T> visible(Class<T> type) {
    return Widgets.all(part.getSite().getService(Composite.class), type).filter(Control::isVisible);
  }

  private Stream<StyledText> notices() {
    return visible(StyledText.class);
  }
}
