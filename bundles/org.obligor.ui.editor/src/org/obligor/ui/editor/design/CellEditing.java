package org.obligor.ui.editor.design;

import java.util.List;
import java.util.Objects;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Table;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.text.Words;
import org.obligor.language.internal.Diagnostic;
import org.obligor.ui.editor.Notes;
import org.obligor.ui.editor.sheet.Address;
import org.obligor.ui.editor.sheet.Cell;
import org.obligor.ui.editor.sheet.CellChange;
import org.obligor.ui.editor.sheet.Design;

/** Edits one cell at a time, from the click to the change of the text or its refusal. */
final class CellEditing implements CellInput.Owner {
  private final DesignPage page;
  private final Runnable dirtiness;
  private @Nullable CellInput input;

  /** Runs {@code dirtiness} whenever {@link #isChanged} may have changed. */
  CellEditing(DesignPage page, Runnable dirtiness) {
    this.page = page;
    this.dirtiness = dirtiness;
  }

  void wire(SheetTable sheet, int index) {
    Table table = sheet.table();
    table.addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1 && event.count < 2) {
            sheet
                .cellAt(new Point(event.x, event.y))
                .ifPresent(cell -> begin(new Address(index, cell.y, cell.x)));
          }
        });
    table.addListener(
        SWT.KeyDown,
        event -> {
          if ((event.character == SWT.CR || event.keyCode == SWT.F2)
              && table.getSelectionIndex() >= 0) {
            event.doit = false;
            begin(new Address(index, table.getSelectionIndex(), table.getColumnCount() - 1));
          }
        });
    table.addListener(
        SWT.MouseDoubleClick,
        event -> {
          if (input == null) {
            sheet
                .cellAt(new Point(event.x, event.y))
                .ifPresent(cell -> page.showInText(new Address(index, cell.y, cell.x)));
          }
        });
    table.addListener(SWT.Dispose, event -> input = null);
  }

  private void begin(Address address) {
    if (!commit()) {
      focus();
      return;
    }
    Design before = page.sheets().design();
    if (page.catchUp()
        && page.sheets().design().hasShapeOf(before)
        && page.sheets().design().cell(address) instanceof Cell.Editable cell) {
      page.sheets().reveal(address);
      page.attend(cell.stretch().offset());
      Table table = page.sheets().table(address.sheet()).table();
      table.deselectAll();
      input = new CellInput(table, address, cell.text(), this);
    }
  }

  boolean isChanged() {
    return input != null && input.isChanged();
  }

  /** Puts the focus back into an open cell, if there is one. */
  boolean focus() {
    if (input == null) {
      return false;
    }
    page.sheets().reveal(input.address());
    input.focus();
    return true;
  }

  /** Writes an open cell into the text. False if it was refused, and so is still open. */
  boolean commit() {
    if (input != null) {
      page.catchUp();
    }
    CellInput open = input;
    if (open == null) {
      return true;
    }
    CellChange change = CellChange.of(page.sheets().design(), open.address(), open.text());
    if (change instanceof CellChange.Refused refused) {
      Notes refusal = page.sheets().table(open.address().sheet()).refusal();
      refusal.clear();
      refusal.add(
          Diagnostic.Severity.ERROR,
          "Not changed. "
              + refused.reason()
              + " Esc puts back "
              + Words.oneLine(open.original())
              + ".",
          List.of());
      page.sheets().arrange();
      page.sheets().reveal(open.address());
      return false;
    }
    close();
    page.apply(open.address(), (CellChange.Accepted) change);
    dirtiness.run();
    return true;
  }

  @Override
  public void finish(int step) {
    CellInput open = input;
    if (open == null || !commit()) {
      return;
    }
    List<Address> cells = page.sheets().design().editable();
    int next = cells.indexOf(open.address()) + step;
    if (step != 0 && next >= 0 && next < cells.size()) {
      begin(cells.get(next));
    }
  }

  @Override
  public void abandon() {
    if (input != null) {
      close();
      dirtiness.run();
    }
  }

  @Override
  public void focusLost() {
    if (input != null) {
      commit();
    }
  }

  @Override
  public void typed() {
    dirtiness.run();
  }

  private void close() {
    CellInput open = Objects.requireNonNull(input);
    // First, as closing the field takes its focus away.
    input = null;
    open.close();
    page.sheets().table(open.address().sheet()).refusal().clear();
    page.sheets().arrange();
  }
}
