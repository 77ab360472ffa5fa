package org.obligor.ui.results.internal.grid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes;
import org.eclipse.nebula.widgets.nattable.config.ConfigRegistry;
import org.eclipse.nebula.widgets.nattable.config.DefaultNatTableStyleConfiguration;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.config.IEditableRule;
import org.eclipse.nebula.widgets.nattable.coordinate.PositionCoordinate;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;
import org.eclipse.nebula.widgets.nattable.edit.EditConfigAttributes;
import org.eclipse.nebula.widgets.nattable.edit.config.DefaultEditConfiguration;
import org.eclipse.nebula.widgets.nattable.filterrow.FilterRowDataLayer;
import org.eclipse.nebula.widgets.nattable.filterrow.FilterRowHeaderComposite;
import org.eclipse.nebula.widgets.nattable.filterrow.FilterRowTextCellEditor;
import org.eclipse.nebula.widgets.nattable.freeze.CompositeFreezeLayer;
import org.eclipse.nebula.widgets.nattable.freeze.FreezeConfigAttributes;
import org.eclipse.nebula.widgets.nattable.freeze.FreezeHelper;
import org.eclipse.nebula.widgets.nattable.freeze.FreezeLayer;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.grid.data.DefaultColumnHeaderDataProvider;
import org.eclipse.nebula.widgets.nattable.grid.layer.ColumnHeaderLayer;
import org.eclipse.nebula.widgets.nattable.layer.CompositeLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.layer.NoScalingDpiConverter;
import org.eclipse.nebula.widgets.nattable.layer.command.ConfigureScalingCommand;
import org.eclipse.nebula.widgets.nattable.layer.event.ILayerEvent;
import org.eclipse.nebula.widgets.nattable.layer.event.RowStructuralRefreshEvent;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectAllCommand;
import org.eclipse.nebula.widgets.nattable.selection.config.DefaultMoveSelectionConfiguration;
import org.eclipse.nebula.widgets.nattable.selection.event.ISelectionEvent;
import org.eclipse.nebula.widgets.nattable.style.CellStyleAttributes;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.nebula.widgets.nattable.style.HorizontalAlignmentEnum;
import org.eclipse.nebula.widgets.nattable.style.Style;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.obligor.engine.internal.run.ResultColumn;
import org.obligor.ui.results.internal.look.Palette;
import org.obligor.ui.results.internal.look.Texts;

/** A NatTable for listings that have the same columns. */
public final class Grid {
  /** Hears what the user asks of the grid. */
  interface Wishes {
    void sort(String column);

    void filter(Map<String, String> filters);

    void choose(Listing listing, int position);

    void copy();
  }

  static {
    CollectionFactories.load();
  }

  private final NatTable table;
  private final DataLayer body;
  private final SelectionLayer selection;
  private final ViewportLayer viewport;
  private final FilterRowDataLayer<Object> filterRow;
  private final CellPainter painter;
  private final Wishes wishes;
  private Listing listing;
  private boolean restoring;

  Grid(Composite parent, Listing first, Wishes wishes) {
    this.wishes = wishes;
    listing = first;
    List<String> names = first.sheet().names();
    body = new DataLayer(new Body());
    selection = new SelectionLayer(body, false);
    selection.addConfiguration(new DefaultMoveSelectionConfiguration());
    selection.addLayerListener(this::selectionChanged);
    viewport = new ViewportLayer(selection);
    FreezeLayer frozen = new FreezeLayer(selection);
    CompositeFreezeLayer scrolling = new CompositeFreezeLayer(frozen, viewport, selection, false);

    ConfigRegistry registry = new ConfigRegistry();
    IDataProvider titles = new DefaultColumnHeaderDataProvider(names.toArray(String[]::new));
    DataLayer titleRow = new DataLayer(titles);
    ColumnHeaderLayer headings = new ColumnHeaderLayer(titleRow, scrolling, selection, false);
    filterRow = new FilterRowDataLayer<>(this::filtersTyped, headings, titles, registry, false);
    CompositeLayer all = new CompositeLayer(1, 2);
    all.setChildLayer(
        GridRegion.COLUMN_HEADER, new FilterRowHeaderComposite<>(headings, filterRow), 0, 0);
    all.setChildLayer(GridRegion.BODY, scrolling, 0, 1);
    all.addConfiguration(new DefaultEditConfiguration());

    table = new NatTable(parent, all, false);
    table.setLayerPainter(new LoudPainter(table));
    table.setConfigRegistry(registry);
    table.addConfiguration(new DefaultNatTableStyleConfiguration());
    table.addConfiguration(new GridBindings(index -> wishes.sort(names.get(index)), wishes::copy));
    table.configure();
    painter = new CellPainter(() -> listing, selection::isRowPositionSelected);
    configure(registry);
    measure(titleRow);
    int keys = first.sheet().run().columns(ResultColumn.Role.KEY).size();
    FreezeHelper.freeze(
        frozen,
        viewport,
        new PositionCoordinate(selection, 0, -1),
        new PositionCoordinate(selection, keys - 1, -1));
    Palette.follow(table, this::colour);
    table.addListener(SWT.MouseMove, event -> Texts.tip(table, tip(event.x, event.y)));
    table.setData(this);
  }

  private void configure(ConfigRegistry registry) {
    registry.registerConfigAttribute(CellConfigAttributes.CELL_PAINTER, painter);
    registry.registerConfigAttribute(
        EditConfigAttributes.CELL_EDITABLE_RULE,
        IEditableRule.ALWAYS_EDITABLE,
        DisplayMode.NORMAL,
        GridRegion.FILTER_ROW);
    registry.registerConfigAttribute(
        EditConfigAttributes.CELL_EDITOR,
        new FilterRowTextCellEditor(),
        DisplayMode.NORMAL,
        GridRegion.FILTER_ROW);
  }

  // Sizes are in the same points as the text's, so the layers must not scale them again.
  private void measure(DataLayer titleRow) {
    table.doCommand(new ConfigureScalingCommand(new NoScalingDpiConverter()));
    GC gc = new GC(table);
    List<GridColumn> columns = listing.sheet().columns();
    for (int i = 0; i < columns.size(); i++) {
      body.setColumnWidthByPosition(i, ColumnWidths.of(gc, columns.get(i)), false);
    }
    int height = gc.getFontMetrics().getHeight() + 5;
    gc.dispose();
    Stream.of(body, titleRow, filterRow).forEach(layer -> layer.setDefaultRowHeight(height));
  }

  private void colour(Palette palette) {
    painter.setPalette(palette);
    table.setBackground(palette.paper);
    IConfigRegistry registry = table.getConfigRegistry();
    registry.registerConfigAttribute(CellConfigAttributes.GRID_LINE_COLOR, palette.rule);
    registry.registerConfigAttribute(FreezeConfigAttributes.SEPARATOR_COLOR, palette.faint);
    Style editor = new Style();
    editor.setAttributeValue(CellStyleAttributes.BACKGROUND_COLOR, palette.paper);
    editor.setAttributeValue(CellStyleAttributes.FOREGROUND_COLOR, palette.ink);
    editor.setAttributeValue(CellStyleAttributes.FONT, JFaceResources.getDefaultFont());
    editor.setAttributeValue(
        CellStyleAttributes.HORIZONTAL_ALIGNMENT, HorizontalAlignmentEnum.LEFT);
    registry.registerConfigAttribute(
        CellConfigAttributes.CELL_STYLE, editor, DisplayMode.NORMAL, GridRegion.FILTER_ROW);
  }

  NatTable table() {
    return table;
  }

  public Listing listing() {
    return listing;
  }

  /** Shows other rows, with the one at a position selected if that is not -1. */
  void show(Listing next, int selected) {
    boolean reordered = !next.query().equals(listing.query());
    int column = Math.max(0, selection.getSelectionAnchor().columnPosition);
    restoring = true;
    selection.clear(false);
    listing = next;
    List<String> names = next.sheet().names();
    Map<Integer, Object> typed = filterRow.getFilterRowDataProvider().getFilterIndexToObjectMap();
    typed.clear();
    next.query().filters().forEach((name, filter) -> typed.put(names.indexOf(name), filter));
    typed.remove(-1);
    body.fireLayerEvent(new RowStructuralRefreshEvent(body));
    if (reordered) {
      viewport.setOriginY(0);
    }
    if (selected >= 0) {
      // Not a command, which would scroll away from the top of a new order.
      selection.getSelectionModel().addSelection(column, selected);
      selection.moveSelectionAnchor(column, selected);
      selection.setLastSelectedCell(column, selected);
    }
    restoring = false;
    table.redraw();
  }

  void setOutOfDate(boolean outOfDate) {
    painter.setOutOfDate(outOfDate);
    table.redraw();
  }

  int scrolled() {
    return viewport.getOrigin().getY();
  }

  void scrollTo(int pixels) {
    viewport.setOriginY(pixels);
  }

  void selectAll() {
    table.doCommand(new SelectAllCommand());
  }

  /** The selected cells, which stay as they are when the selection moves on. */
  Excerpt selected() {
    return new Excerpt(
        listing,
        selection.getSelectionModel().getSelections().stream()
            .map(
                area ->
                    area.intersection(new Rectangle(0, 0, body.getColumnCount(), listing.size())))
            .filter(area -> !area.isEmpty())
            .toList());
  }

  private void filtersTyped(Map<Integer, Object> typed) {
    Map<String, String> filters = new HashMap<>();
    typed.forEach(
        (index, text) -> filters.put(listing.sheet().names().get(index), text.toString()));
    filters.values().removeIf(String::isBlank);
    wishes.filter(filters);
  }

  private void selectionChanged(ILayerEvent event) {
    int position = selection.getSelectionAnchor().rowPosition;
    if (event instanceof ISelectionEvent
        && !restoring
        && position >= 0
        && position < listing.size()) {
      wishes.choose(listing, position);
    }
  }

  private String tip(int x, int y) {
    int columnPosition = table.getColumnPositionByX(x);
    int rowPosition = table.getRowPositionByY(y);
    if (columnPosition < 0 || rowPosition < 0) {
      return "";
    }
    GridColumn column =
        listing.sheet().columns().get(table.getColumnIndexByPosition(columnPosition));
    return switch (rowPosition) {
      case 0 -> column.name() + "\nClick to sort";
      case 1 -> CellFilter.help(column);
      default -> listing.sheet().tip(column, listing.row(table.getRowIndexByPosition(rowPosition)));
    };
  }

  private final class Body implements IDataProvider {
    @Override
    public Object getDataValue(int column, int position) {
      return listing.text(column, position);
    }

    @Override
    public void setDataValue(int column, int position, Object value) {
      throw new UnsupportedOperationException("Results cannot be edited");
    }

    @Override
    public int getColumnCount() {
      return listing.sheet().columns().size();
    }

    @Override
    public int getRowCount() {
      return listing.size();
    }
  }
}
