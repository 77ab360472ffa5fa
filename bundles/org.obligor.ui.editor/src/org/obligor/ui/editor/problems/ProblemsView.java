package org.obligor.ui.editor.problems;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnLayoutData;
import org.eclipse.jface.viewers.ColumnPixelData;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.obligor.engine.internal.text.Words;
import org.obligor.language.internal.Diagnostic;
import org.obligor.ui.editor.Notes;
import org.obligor.ui.editor.Signs;
import org.obligor.ui.workbench.internal.SimpleAction;

/**
 * The problems of all models in the open folders. The platform's own view hides them in collapsed
 * groups, lags seconds behind the typing and leads into dialogs about projects and working sets.
 */
public final class ProblemsView extends ViewPart {
  private final AtomicBoolean refreshDue = new AtomicBoolean();
  private TableViewer list;
  private Notes detail;

  @Override
  public void createPartControl(Composite parent) {
    TableColumnLayout columns = new TableColumnLayout();
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    Composite frame = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(frame);
    frame.setLayout(columns);
    frame.setData("org.eclipse.e4.ui.css.id", "problems");
    detail = new Notes(parent);
    list = new TableViewer(frame, SWT.SINGLE | SWT.FULL_SELECTION);
    list.addSelectionChangedListener(event -> showDetail());
    list.setContentProvider(ArrayContentProvider.getInstance());
    list.getTable().setHeaderVisible(true);
    column(
        columns,
        "Problem",
        new ColumnWeightData(75),
        ColumnLabelProvider.createTextImageProvider(
            each -> ((Problem) each).message(), each -> Signs.of(((Problem) each).severity())));
    column(
        columns,
        "File",
        new ColumnWeightData(25),
        ColumnLabelProvider.createTextProvider(each -> ((Problem) each).place()));
    column(
        columns,
        "Line",
        new ColumnPixelData(56),
        ColumnLabelProvider.createTextProvider(each -> String.valueOf(((Problem) each).line())));
    list.addDoubleClickListener(
        event -> selected().ifPresent(problem -> problem.show(getSite().getPage())));

    addMenu();
    followMarkers(parent.getDisplay());
    refresh();
  }

  private void column(
      TableColumnLayout layout, String title, ColumnLayoutData width, ColumnLabelProvider labels) {
    TableViewerColumn column = new TableViewerColumn(list, SWT.LEFT);
    column.getColumn().setText(title);
    column.setLabelProvider(labels);
    layout.setColumnData(column.getColumn(), width);
  }

  private void addMenu() {
    IAction copy = new SimpleAction("&Copy", () -> selected().ifPresent(this::copy));
    getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        items ->
            selected()
                .ifPresent(
                    problem -> {
                      for (String title : problem.fixes()) {
                        // Without the tab, what follows an @ in the title would be taken for a
                        // shortcut.
                        items.add(
                            new SimpleAction(
                                LegacyActionTools.escapeMnemonics(title) + "\t",
                                () -> fix(problem, title)));
                      }
                      items.add(new Separator());
                      items.add(
                          new SimpleAction("&Go to Line", () -> problem.show(getSite().getPage())));
                      items.add(copy);
                    }));
    list.getTable().setMenu(menu.createContextMenu(list.getTable()));
    getSite()
        .getService(IHandlerService.class)
        .activateHandler(
            ITextEditorActionDefinitionIds.QUICK_ASSIST,
            new ActionHandler(
                new SimpleAction(
                    "Quick Fix",
                    () ->
                        selected()
                            .flatMap(problem -> problem.show(getSite().getPage()))
                            .ifPresent(
                                editor ->
                                    editor
                                        .text()
                                        .viewer()
                                        .doOperation(ISourceViewer.QUICK_ASSIST)))));
  }

  /** A row has room for only the start of most messages. */
  private void showDetail() {
    detail.clear();
    selected()
        .ifPresent(
            problem ->
                detail.add(
                    problem.severity(),
                    problem.message(),
                    problem.fixes().stream()
                        .map(title -> new Notes.Offer(title, () -> fix(problem, title)))
                        .toList()));
    detail.getParent().layout(true, true);
  }

  private void fix(Problem problem, String title) {
    problem.show(getSite().getPage()).ifPresent(editor -> problem.fix(editor, title));
  }

  private void copy(Problem problem) {
    Clipboard clipboard = new Clipboard(list.getTable().getDisplay());
    clipboard.setContents(
        new Object[] {problem.describe()}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }

  private Optional<Problem> selected() {
    return Optional.ofNullable((Problem) list.getStructuredSelection().getFirstElement());
  }

  private void followMarkers(Display display) {
    IResourceChangeListener listener =
        event -> {
          if (!refreshDue.getAndSet(true)) {
            display.asyncExec(this::refresh);
          }
        };
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    workspace.addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
    list.getTable().addDisposeListener(event -> workspace.removeResourceChangeListener(listener));
  }

  private void refresh() {
    refreshDue.set(false);
    List<Problem> problems = Problem.all();
    if (list.getTable().isDisposed() || problems.equals(list.getInput())) {
      return;
    }
    list.setInput(problems);
    showDetail();
    long errors =
        problems.stream()
            .filter(problem -> problem.severity() == Diagnostic.Severity.ERROR)
            .count();
    setContentDescription(
        problems.isEmpty()
            ? "No problems in the models of the open folders."
            : Words.count(errors, "error")
                + ", "
                + Words.count(problems.size() - errors, "warning")
                + ". Click one to read it in full, or double-click it to go there.");
    setPartName(problems.isEmpty() ? "Problems" : "Problems (" + problems.size() + ")");
  }

  @Override
  public void setFocus() {
    list.getTable().setFocus();
  }
}
