package org.obligor.ui.results.internal.grid;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.engine.internal.run.Status;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.internal.text.Words;
import org.obligor.ui.results.internal.desk.Desk;
import org.obligor.ui.results.internal.desk.Obligor;
import org.obligor.ui.results.internal.look.Notice;
import org.obligor.ui.results.internal.look.Span;
import org.obligor.ui.results.internal.run.Impact;
import org.obligor.ui.results.internal.run.Results;
import org.obligor.ui.results.internal.view.ModelView;
import org.obligor.ui.workbench.internal.SimpleAction;

/** One row for each obligor of the active model's last run. */
public final class ResultsView extends ModelView {
  private final Wishes wishes = new Wishes();
  private final IAction copy = new SimpleAction("&Copy", wishes::copy);
  private final IAction selectAll =
      new SimpleAction("Select &All", () -> grid().ifPresent(Grid::selectAll));
  private final IAction export = new SimpleAction("&Export Shown Rows…", this::export);
  private @Nullable Composite frame;
  private @Nullable Notice footer;
  private @Nullable Outlets outlets;
  private @Nullable Grid grid;
  private Query query = Query.ALL;
  private boolean outOfDate;

  @Override
  protected void createContent(Composite parent) {
    parent.setLayout(GridLayoutFactory.fillDefaults().spacing(0, 0).create());
    frame = new Composite(parent, SWT.NONE);
    frame.setLayoutData(new GridData(GridData.FILL_BOTH));
    frame.setLayout(new FillLayout());
    footer = new Notice(parent, 3);
    IActionBars bars = getViewSite().getActionBars();
    outlets = new Outlets(parent, bars.getStatusLineManager());
    bars.setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
    bars.setGlobalActionHandler(ActionFactory.SELECT_ALL.getId(), selectAll);
    bars.updateActionBars();
  }

  @Override
  protected String purpose() {
    return "Run a model to see here the PD and grade of every obligor.";
  }

  @Override
  protected List<Span> caption(Results results) {
    List<Span> spans = new ArrayList<>(super.caption(results));
    spans.add(Span.plain(RunDetails.totals(results)));
    addTrouble(spans, results.summary().all().failed(), " failed", Status.FAILED);
    addTrouble(spans, results.summary().warnings(), " with a warning", Status.WARNING);
    spans.add(Span.plain(results.fitInWords() + " " + String.join(" ", RunDetails.notes(results))));
    return spans;
  }

  private void addTrouble(List<Span> spans, int rows, String what, Status status) {
    if (rows > 0) {
      spans.add(
          Span.link(
              Words.count(rows, "row") + what,
              () -> ask(query.changedOnly(false).filtered(Map.of("status", status.word())))));
      spans.add(Span.plain(". "));
    }
  }

  @Override
  protected Function<Monitor, Runnable> prepare(Results results) {
    Optional<Sheet> known =
        grid().map(old -> old.listing().sheet()).filter(sheet -> sheet.results().equals(results));
    Query asked = query;
    Optional<Obligor> obligor = Desk.get().obligor();
    return monitor -> {
      Listing listing = new Listing(known.orElseGet(() -> Sheet.of(results)), asked, monitor);
      int selected = obligor.map(listing::position).orElse(-1);
      return () -> fill(listing, selected);
    };
  }

  private void fill(Listing listing, int selected) {
    Composite parent = requireNonNull(frame);
    if (grid == null || !grid.listing().sheet().names().equals(listing.sheet().names())) {
      int top = grid == null ? 0 : grid.scrolled();
      disposeGrid();
      grid = new Grid(parent, listing, wishes);
      MenuManager menu = new MenuManager();
      Stream.of(copy, selectAll, export).forEach(menu::add);
      grid.table().setMenu(menu.createContextMenu(grid.table()));
      parent.layout();
      grid.scrollTo(top);
    }
    grid.show(listing, selected);
    requireNonNull(footer).show(Notice.Tone.PANEL, footer(listing));
  }

  private List<Span> footer(Listing listing) {
    List<Span> spans = new ArrayList<>();
    Impact impact = listing.sheet().results().impact();
    boolean narrowed = listing.query().onlyChanged() && listing.sheet().hasChanges();
    if (impact != null) {
      spans.add(
          impact.changed() > 0
              ? Span.bold(Numbers.count(impact.changed()) + " changed. ")
              : Span.plain(""));
      spans.add(Span.plain(impact.inWords() + "  "));
      if (impact.changed() > 0 && !narrowed) {
        spans.add(Span.link("Show only these", () -> ask(query.changedOnly(true))));
        spans.add(Span.plain("   "));
      }
    }
    for (String column : listing.misread()) {
      spans.add(Span.bold("The filter on " + column + " is not understood. "));
      spans.add(Span.plain(CellFilter.help(listing.sheet().column(column).orElseThrow()) + "  "));
    }
    int all = listing.sheet().run().size();
    if (narrowed || listing.size() < all) {
      spans.add(
          Span.bold(
              Numbers.count(listing.size()) + " of " + Words.count(all, "row") + " shown.  "));
      spans.add(Span.link("Show all", () -> ask(query.changedOnly(false).filtered(Map.of()))));
      spans.add(Span.plain("   "));
    }
    spans.add(Span.link("Export…", this::export));
    return spans;
  }

  private void ask(Query next) {
    query = next;
    reload();
  }

  private void export() {
    ifCurrent(shown -> requireNonNull(outlets).export(shown.listing()));
  }

  // Outside the IDE nothing would say that the figures are out of date.
  private void ifCurrent(Consumer<Grid> outlet) {
    if (grid != null && outOfDate) {
      requireNonNull(outlets).tell("These results are out of date. Run the model again first.");
    } else {
      grid().ifPresent(outlet);
    }
  }

  private Optional<Grid> grid() {
    return Optional.ofNullable(grid);
  }

  private void disposeGrid() {
    grid().ifPresent(old -> old.table().dispose());
    grid = null;
  }

  @Override
  protected void clear() {
    disposeGrid();
    query = Query.ALL;
    requireNonNull(footer).show(Notice.Tone.PANEL, List.of());
  }

  @Override
  protected void setOutOfDate(boolean faded) {
    outOfDate = faded;
    grid().ifPresent(shown -> shown.setOutOfDate(faded));
  }

  private final class Wishes implements Grid.Wishes {
    @Override
    public void sort(String column) {
      ask(query.afterClickOn(column));
    }

    @Override
    public void filter(Map<String, String> filters) {
      ask(query.filtered(filters));
    }

    @Override
    public void choose(Listing listing, int position) {
      Results results = listing.sheet().results();
      Desk.get().choose(results.model(), Obligor.of(results.run(), listing.row(position)));
    }

    @Override
    public void copy() {
      ifCurrent(shown -> requireNonNull(outlets).copy(shown.selected()));
    }
  }
}
