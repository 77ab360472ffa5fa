package org.obligor.tables.internal.parquet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.SchemaElement;
import org.jspecify.annotations.Nullable;
import org.obligor.tables.internal.Cell;

/** The cells of one column in one row group, decoded page by page. */
final class Chunk {
  private final SchemaElement column;
  private final ColumnMetaData about;
  private final Function<Object, Cell> meaning;
  private final InputStream stored;
  private final boolean optional;
  private final List<Cell> dictionary = new ArrayList<>();
  private IntSupplier present = () -> 1;
  private Supplier<Cell> values = () -> Cell.EMPTY;
  private @Nullable Supplier<Supplier<Cell>> undecoded;
  private long unread;
  private int leftInPage;

  Chunk(SchemaElement column, ColumnMetaData about, Function<Object, Cell> meaning, byte[] stored) {
    this.column = column;
    this.about = about;
    this.meaning = meaning;
    this.stored = new ByteArrayInputStream(stored);
    optional = column.getRepetition_type() == FieldRepetitionType.OPTIONAL;
    unread = about.getNum_values();
  }

  Cell next() throws IOException {
    while (leftInPage == 0) {
      page();
    }
    leftInPage--;
    if (present.getAsInt() == 0) {
      return Cell.EMPTY;
    }
    // Not before it is needed: a page of nulls may lack even the header of its encoding.
    if (undecoded != null) {
      values = undecoded.get();
      undecoded = null;
    }
    return values.get();
  }

  private void page() throws IOException {
    PageHeader header = Bytes.structure(new PageHeader(), stored, stored.available());
    byte[] packed = stored.readNBytes(header.getCompressed_page_size());
    int size = header.getUncompressed_page_size();
    CRC32 checksum = new CRC32();
    checksum.update(packed);
    Unreadable.requireIntact(
        packed.length == header.getCompressed_page_size()
            && size >= 0
            && size <= Math.max(about.getTotal_uncompressed_size(), 1 << 24)
            && (!header.isSetCrc() || header.getCrc() == (int) checksum.getValue()));
    switch (header.getType()) {
      case DICTIONARY_PAGE -> {
        int count = header.getDictionary_page_header().getNum_values();
        Unreadable.requireIntact(dictionary.isEmpty() && count <= 8L * size);
        Supplier<Object> entries =
            Encodings.of(
                Encoding.PLAIN, column, Codecs.unpack(about.getCodec(), packed, size), count);
        Stream.generate(entries).limit(count).map(meaning).forEach(dictionary::add);
      }
      case DATA_PAGE -> {
        DataPageHeader page = header.getData_page_header();
        if (optional && page.getDefinition_level_encoding() != Encoding.RLE) {
          throw new Unreadable(
              "The file is of an obsolete kind. Write it again with a current program.");
        }
        ByteBuffer body = Codecs.unpack(about.getCodec(), packed, size);
        start(
            page.getNum_values(),
            Bytes.take(body, optional ? body.getInt() : 0),
            page.getEncoding(),
            body);
      }
      case DATA_PAGE_V2 -> {
        DataPageHeaderV2 page = header.getData_page_header_v2();
        ByteBuffer all = Bytes.wrap(packed).position(page.getRepetition_levels_byte_length());
        ByteBuffer levels = Bytes.take(all, page.getDefinition_levels_byte_length());
        int rest = size - all.position();
        byte[] body = Bytes.copy(all, all.remaining());
        start(
            page.getNum_values(),
            levels,
            page.getEncoding(),
            page.isIs_compressed()
                ? Codecs.unpack(about.getCodec(), body, rest)
                : Bytes.wrap(body));
      }
      case INDEX_PAGE -> {}
    }
  }

  private void start(int count, ByteBuffer levels, Encoding encoding, ByteBuffer body) {
    Unreadable.requireIntact(count >= 0 && count <= unread);
    unread -= count;
    leftInPage = count;
    present = optional ? new Runs(levels, 1) : () -> 1;
    undecoded =
        () -> {
          if (encoding == Encoding.RLE_DICTIONARY || encoding == Encoding.PLAIN_DICTIONARY) {
            Runs keys = new Runs(body, body.get());
            return () -> dictionary.get(keys.getAsInt());
          }
          Supplier<Object> raw = Encodings.of(encoding, column, body, count);
          return () -> meaning.apply(raw.get());
        };
  }
}
