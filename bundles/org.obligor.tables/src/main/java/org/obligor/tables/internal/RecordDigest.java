package org.obligor.tables.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obligor.engine.internal.text.Sha256;

/**
 * The digest of a table that is no file: of CSV with every cell in quotes, so that anyone can work
 * it out again.
 */
public final class RecordDigest {
  private final MessageDigest digest = Sha256.start();

  public RecordDigest(List<String> header) {
    add(header.stream());
  }

  public void add(List<Cell> record) {
    add(record.stream().map(Cell::text));
  }

  private void add(Stream<String> cells) {
    digest.update(
        cells
            .map(cell -> cell.replace("\"", "\"\""))
            .collect(Collectors.joining("\",\"", "\"", "\"\n"))
            .getBytes(UTF_8));
  }

  public String finish() {
    return Sha256.finish(digest);
  }
}
