package org.obligor.ui.results.internal.gallery;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.obligor.ui.results.chart.Chart;
import org.obligor.ui.results.chart.ChartCanvas;
import org.obligor.ui.results.internal.look.Notice;
import org.obligor.ui.results.internal.look.Palette;
import org.obligor.ui.results.internal.look.Texts;
import org.obligor.ui.results.internal.look.ValueTree;

/** A list of pages, beside the one that is chosen. The choice outlasts a new run. */
public final class Gallery {
  private final Tree contents;
  private final Notice caption;
  private final Composite stage;
  private final StackLayout stack = new StackLayout();
  private final ChartCanvas canvas;
  private final ExhibitTable table;
  private final Composite treeFrame;
  private final ValueTree tree;
  private final List<TreeItem> items = new ArrayList<>();

  /** For each item, the titles that lead to it. */
  private final List<List<String>> paths = new ArrayList<>();

  private List<String> chosen = List.of();
  private int namesakesBefore;

  /** Fills the parent. The jump gets the model's line on a double-click or Enter. */
  public Gallery(Composite parent, IntConsumer jump) {
    parent.setLayout(new FillLayout());
    SashForm halves = new SashForm(parent, SWT.HORIZONTAL | SWT.SMOOTH);
    contents = new Tree(halves, SWT.SINGLE | SWT.FULL_SELECTION);
    Composite right = new Composite(halves, SWT.NONE);
    right.setLayout(GridLayoutFactory.fillDefaults().spacing(0, 0).create());
    halves.setWeights(27, 73);
    caption = new Notice(right, 4);
    stage = new Composite(right, SWT.NONE);
    stage.setLayoutData(new GridData(GridData.FILL_BOTH));
    stage.setLayout(stack);
    canvas = new ChartCanvas(stage);
    table = new ExhibitTable(stage);
    treeFrame = new Composite(stage, SWT.NONE);
    tree = new ValueTree(treeFrame, jump);
    Palette.follow(halves, palette -> halves.setBackground(palette.rule));
    Palette.follow(
        contents,
        palette -> {
          contents.setBackground(palette.panel);
          contents.setForeground(palette.ink);
        });
    contents.addListener(SWT.Selection, event -> choose(items.indexOf(event.item)));
    contents.addListener(
        SWT.DefaultSelection,
        event -> {
          if (event.item != null && event.item.getData() instanceof Page page && page.line() > 0) {
            jump.accept(page.line());
          }
        });
    contents.addListener(
        SWT.MouseMove,
        event -> {
          TreeItem item = contents.getItem(new Point(event.x, event.y));
          Texts.tip(contents, item != null && isCut(item) ? item.getText() : "");
        });
  }

  private boolean isCut(TreeItem item) {
    GC gc = new GC(contents);
    int end = item.getTextBounds(0).x + gc.stringExtent(item.getText()).x;
    gc.dispose();
    return end > contents.getClientArea().width;
  }

  public void show(List<Page> pages) {
    items.clear();
    paths.clear();
    contents.setRedraw(false);
    contents.removeAll();
    pages.forEach(page -> add(new TreeItem(contents, SWT.NONE), page, List.of()));
    contents.setRedraw(true);
    if (pages.isEmpty()) {
      open(Page.of(Chart.empty("", "")));
      return;
    }
    TreeItem item =
        items.get(
            IntStream.range(0, paths.size())
                .filter(i -> paths.get(i).equals(chosen))
                .skip(namesakesBefore)
                .findFirst()
                .orElse(0));
    contents.setSelection(item);
    item.setExpanded(true);
    open((Page) item.getData());
  }

  /** Opens a page of the top level, now or once there is one. */
  public void turnTo(String title) {
    chosen = List.of(title);
    namesakesBefore = 0;
    int index = paths.indexOf(chosen);
    if (index >= 0) {
      contents.setSelection(items.get(index));
      choose(index);
    }
  }

  public void setOutOfDate(boolean outOfDate) {
    canvas.setOutOfDate(outOfDate);
    table.setOutOfDate(outOfDate);
    tree.setOutOfDate(outOfDate);
  }

  private void add(TreeItem item, Page page, List<String> above) {
    List<String> path = new ArrayList<>(above);
    path.add(page.title());
    item.setText(page.title());
    item.setData(page);
    items.add(item);
    paths.add(path);
    page.parts().forEach(part -> add(new TreeItem(item, SWT.NONE), part, path));
  }

  private void choose(int index) {
    if (index >= 0) {
      chosen = paths.get(index);
      namesakesBefore = Collections.frequency(paths.subList(0, index), chosen);
      items.get(index).setExpanded(true);
      open((Page) items.get(index).getData());
    }
  }

  private void open(Page page) {
    caption.show(Notice.Tone.PAPER, page.caption());
    if (page.content() instanceof Page.Drawn drawn) {
      canvas.show(drawn.chart());
      stack.topControl = canvas;
    } else if (page.content() instanceof Page.Tabled tabled) {
      table.show(tabled.table());
      stack.topControl = table.control();
    } else if (page.content() instanceof Page.Listed listed) {
      tree.show(listed.headings(), listed.lines());
      stack.topControl = treeFrame;
    }
    stage.layout();
  }
}
