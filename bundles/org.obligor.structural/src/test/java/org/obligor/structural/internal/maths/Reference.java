package org.obligor.structural.internal.maths;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A row of a file in the project's {@code reference} folder. */
record Reference(NamedCsvRecord cells) {
  static List<Reference> rows(String file) throws IOException {
    Path path = Path.of(System.getProperty("obligor.root"), "reference", file + ".csv");
    try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(path)) {
      return csv.stream().map(Reference::new).toList();
    }
  }

  String text(String column) {
    return cells.getField(column);
  }

  double number(String column) {
    return Double.parseDouble(text(column));
  }
}
