package org.obligor.tables.internal.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntPredicate;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.jspecify.annotations.Nullable;
import org.obligor.tables.internal.Cell;
import org.obligor.tables.internal.Moments;

/** One Parquet file, row by row. Damage shows as any kind of exception. */
final class Part {
  private static final Cell NESTED = new Cell.Fault("a list, a map or a structure");
  private static final int TAIL = 8;
  private static final int LARGEST_READ = Integer.MAX_VALUE - 16;

  /** A column at the top of the schema, and the place of its first chunk in a row group. */
  private record Top(SchemaElement element, int leaf) {
    boolean isFlat() {
      return element.getNum_children() == 0
          && element.getRepetition_type() != FieldRepetitionType.REPEATED;
    }
  }

  private final StoredBytes stored;
  private final List<Top> columns = new ArrayList<>();
  private final Iterator<RowGroup> groups;
  private final Meanings meanings;
  private final @Nullable Chunk[] chunks;
  private final Cell[] unread;
  private long leftInGroup;

  /** Reads one of so many shares of the row groups, counted from 0. */
  Part(StoredBytes stored, int share, int shares, Moments moments) throws IOException {
    this.stored = stored;
    ByteBuffer tail = Bytes.wrap(read(stored.size() - TAIL, TAIL));
    int length = tail.getInt();
    String magic = new String(Bytes.copy(tail, 4), UTF_8);
    if (magic.equals("PARE")) {
      throw encrypted();
    }
    Unreadable.requireIntact(magic.equals("PAR1"));
    FileMetaData footer =
        Bytes.structure(
            new FileMetaData(),
            new ByteArrayInputStream(read(stored.size() - TAIL - length, length)),
            length);
    Unreadable.requireIntact(
        footer.getRow_groups().stream().mapToLong(RowGroup::getNum_rows).sum()
            == footer.getNum_rows());
    findColumns(footer.getSchema());
    long count = footer.getRow_groups().size();
    groups =
        footer
            .getRow_groups()
            .subList((int) (count * share / shares), (int) (count * (share + 1) / shares))
            .iterator();
    meanings = new Meanings(new PandasHints(footer), moments);
    chunks = new Chunk[columns.size()];
    unread = new Cell[columns.size()];
  }

  private static Unreadable encrypted() {
    return new Unreadable("The file is encrypted. Write it without encryption.");
  }

  // The schema is a tree, listed depth first.
  private void findColumns(List<SchemaElement> schema) {
    int leaves = 0;
    long inside = 0;
    for (SchemaElement element : schema.subList(1, schema.size())) {
      Unreadable.requireIntact(element.getNum_children() >= 0 && element.isSetRepetition_type());
      if (inside == 0) {
        columns.add(new Top(element, leaves));
      } else {
        inside--;
      }
      inside += element.getNum_children();
      leaves += element.getNum_children() == 0 ? 1 : 0;
    }
    Unreadable.requireIntact(
        inside == 0 && !columns.isEmpty() && columns.size() == schema.get(0).getNum_children());
  }

  List<String> names() {
    return columns.stream().map(column -> column.element.getName()).toList();
  }

  /** Null after the last row. Columns that are not wanted are not even read. */
  @Nullable List<Cell> next(IntPredicate wanted) throws IOException {
    while (leftInGroup == 0) {
      if (!groups.hasNext()) {
        return null;
      }
      start(groups.next(), wanted);
    }
    leftInGroup--;
    Cell[] cells = unread.clone();
    for (int i = 0; i < cells.length; i++) {
      Chunk chunk = chunks[i];
      if (chunk != null) {
        cells[i] = chunk.next();
      }
    }
    return Arrays.asList(cells);
  }

  private void start(RowGroup group, IntPredicate wanted) throws IOException {
    leftInGroup = group.getNum_rows();
    Unreadable.requireIntact(leftInGroup >= 0);
    for (int i = 0; i < chunks.length && leftInGroup > 0; i++) {
      Top column = columns.get(i);
      unread[i] = wanted.test(i) ? NESTED : Cell.EMPTY;
      chunks[i] =
          wanted.test(i) && column.isFlat()
              ? chunk(column.element, group.getColumns().get(column.leaf))
              : null;
    }
  }

  private Chunk chunk(SchemaElement column, ColumnChunk chunk) throws IOException {
    if (chunk.isSetCrypto_metadata()) {
      throw encrypted();
    }
    if (chunk.isSetFile_path() && !chunk.getFile_path().isEmpty()) {
      throw new Unreadable("This file only points to others. Name their folder.");
    }
    ColumnMetaData about = chunk.getMeta_data();
    Unreadable.requireIntact(
        about.getType() == column.getType()
            && about.getNum_values() == leftInGroup
            && about.getPath_in_schema().equals(List.of(column.getName())));
    long dictionary = about.getDictionary_page_offset();
    long start =
        dictionary > 0
            ? Math.min(dictionary, about.getData_page_offset())
            : about.getData_page_offset();
    return new Chunk(
        column, about, meanings.of(column), read(start, about.getTotal_compressed_size()));
  }

  private byte[] read(long start, long length) throws IOException {
    Unreadable.requireIntact(start >= 0 && length >= 0 && length <= stored.size() - start);
    if (length > LARGEST_READ) {
      throw new Unreadable(
          "A column of one row group takes more than 2 GB. Write the file with smaller row"
              + " groups.");
    }
    byte[] bytes = new byte[(int) length];
    stored.fill(bytes, start);
    return bytes;
  }
}
