package org.obligor.ui.editor.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.obligor.language.internal.Diagnostic;
import org.obligor.language.internal.syntax.ParsedModel;

/** The tables of a model without syntax errors, with the text that they were read from. */
public record Design(String text, List<Sheet> sheets) {
  public static Design of(ParsedModel model) {
    return new Design(model.text(), new SheetReader(model).sheets());
  }

  public Cell cell(Address address) {
    return sheets.get(address.sheet()).rows().get(address.row()).cells().get(address.column());
  }

  /** The cells that can be changed, in reading order. */
  public List<Address> editable() {
    List<Address> addresses = new ArrayList<>();
    for (int sheet = 0; sheet < sheets.size(); sheet++) {
      for (int row = 0; row < sheets.get(sheet).rows().size(); row++) {
        for (int column = 0; column < sheets.get(sheet).headings().size(); column++) {
          addresses.add(new Address(sheet, row, column));
        }
      }
    }
    return addresses.stream().filter(address -> cell(address) instanceof Cell.Editable).toList();
  }

  /** Whether both have the same tables with the same numbers of rows. */
  public boolean hasShapeOf(Design other) {
    return shape().equals(other.shape());
  }

  private List<Map.Entry<List<Sheet.Heading>, Integer>> shape() {
    return sheets.stream().map(sheet -> Map.entry(sheet.headings(), sheet.rows().size())).toList();
  }

  /** The narrowest row or table that a problem lies in; empty if it is in none. */
  public Optional<Stretch> home(Diagnostic problem) {
    return sheets.stream()
        .flatMap(
            sheet ->
                Stream.concat(sheet.rows().stream().map(Sheet.Row::place), sheet.place().stream()))
        .filter(place -> place.contains(problem.location().offset()))
        .min(Comparator.comparingInt(Stretch::length));
  }
}
