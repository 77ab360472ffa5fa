package org.obligor.ui.editor.text;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.text.Words;
import org.obligor.ide.internal.OutlineItem;
import org.obligor.ide.internal.Span;
import org.obligor.ide.internal.sketch.Construct;
import org.obligor.ui.editor.Palette;
import org.obligor.ui.editor.check.Analysis;
import org.obligor.ui.workbench.Theme;

/** The model's statements in the Outline view. */
public final class OutlinePage extends ContentOutlinePage {
  private final ModelTextEditor editor;
  private List<OutlineItem> items = List.of();

  /** An item by its place in the tree, so that it stays expanded while its text changes. */
  private record Entry(@Nullable Entry parent, int index) {}

  public OutlinePage(ModelTextEditor editor) {
    this.editor = editor;
  }

  @Override
  protected int getTreeStyle() {
    return SWT.SINGLE | SWT.V_SCROLL;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    tree.setUseHashlookup(true);
    tree.setContentProvider(new Entries());
    tree.setLabelProvider(
        new StyledCellLabelProvider() {
          @Override
          public void update(ViewerCell cell) {
            StyledString label = label(item((Entry) cell.getElement()));
            cell.setText(label.getString());
            cell.setStyleRanges(label.getStyleRanges());
          }
        });
    tree.setInput(this);
    tree.getTree()
        .addListener(
            SWT.Selection,
            event -> {
              if (event.item != null
                  && event.item.getData() instanceof Entry entry
                  && editor.model().checked().isPresent()) {
                Span name = item(entry).selection();
                editor.selectAndReveal(name.offset(), name.length());
              }
            });
    editor.model().checked().ifPresent(this::show);
    editor.model().onChecked(this::show);
    Theme.onChange(tree.getTree(), tree::refresh);
  }

  private void show(Analysis analysis) {
    boolean looksTheSame = labels(items).equals(labels(analysis.outline()));
    items = analysis.outline();
    if (!looksTheSame && !getControl().isDisposed()) {
      getTreeViewer().refresh();
    }
  }

  private static List<String> labels(List<OutlineItem> items) {
    return items.stream().map(item -> label(item).getString() + labels(item.children())).toList();
  }

  private static StyledString label(OutlineItem item) {
    String kind = item.construct().word();
    boolean saysItsKind = item.name().equals(kind) || item.construct() == Construct.COLUMN;
    return Palette.label(
        Words.oneLine(item.name()), saysItsKind ? Words.oneLine(item.detail()) : kind);
  }

  private OutlineItem item(Entry entry) {
    return below(entry.parent()).get(entry.index());
  }

  private List<OutlineItem> below(@Nullable Entry parent) {
    if (parent == null) {
      return items;
    }
    List<OutlineItem> siblings = below(parent.parent());
    return parent.index() < siblings.size() ? siblings.get(parent.index()).children() : List.of();
  }

  private final class Entries implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return getChildren(null);
    }

    @Override
    public Object[] getChildren(@Nullable Object parent) {
      return IntStream.range(0, below((Entry) parent).size())
          .mapToObj(i -> new Entry((Entry) parent, i))
          .toArray();
    }

    @Override
    public @Nullable Object getParent(Object entry) {
      return ((Entry) entry).parent();
    }

    @Override
    public boolean hasChildren(Object entry) {
      return !below((Entry) entry).isEmpty();
    }
  }
}
