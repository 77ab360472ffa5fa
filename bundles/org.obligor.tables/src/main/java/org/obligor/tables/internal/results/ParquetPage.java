package org.obligor.tables.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.airlift.compress.snappy.SnappyCompressor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DateType;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.StringType;
import org.apache.parquet.format.Type;
import org.apache.parquet.format.Util;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.run.ResultColumn;

/** Collects the cells of one column of a row group, and writes them as one page. */
final class ParquetPage {
  private final SchemaElement element;
  private final BitSet present = new BitSet();
  private final BitSet flags = new BitSet();
  private ByteBuffer values = buffer(1024);
  private int rows;
  private int flagCount;

  ParquetPage(ResultColumn column) {
    SchemaElement named =
        new SchemaElement(column.name()).setRepetition_type(FieldRepetitionType.OPTIONAL);
    element =
        switch (column.cells().kind()) {
          case NUMBER -> named.setType(Type.DOUBLE);
          case FLAG -> named.setType(Type.BOOLEAN);
          case TEXT ->
              named
                  .setType(Type.BYTE_ARRAY)
                  .setConverted_type(ConvertedType.UTF8)
                  .setLogicalType(LogicalType.STRING(new StringType()));
          case DATE ->
              named
                  .setType(Type.INT32)
                  .setConverted_type(ConvertedType.DATE)
                  .setLogicalType(LogicalType.DATE(new DateType()));
        };
  }

  SchemaElement element() {
    return element;
  }

  /** Gives the number of bytes that the cell took. */
  int add(Column column, int row) {
    int before = values.position();
    if (column.has(row)) {
      present.set(rows);
      switch (column.kind()) {
        case NUMBER -> room(8).putDouble(column.numbers()[row]);
        case DATE -> room(4).putInt((int) column.numbers()[row]);
        case FLAG -> flags.set(flagCount++, column.numbers()[row] != 0);
        case TEXT -> {
          byte[] text = column.texts()[row].getBytes(UTF_8);
          room(4 + text.length).putInt(text.length).put(text);
        }
      }
    }
    rows++;
    return values.position() - before;
  }

  private ByteBuffer room(int bytes) {
    if (values.remaining() < bytes) {
      values = buffer(2 * values.position() + bytes).put(values.flip());
    }
    return values;
  }

  /** Writes the page, which starts at this position of the file, and forgets its cells. */
  ColumnChunk drain(long position, OutputStream out) throws IOException {
    ByteBuffer page = body();
    SnappyCompressor snappy = new SnappyCompressor();
    byte[] packed = new byte[snappy.maxCompressedLength(page.position())];
    int size =
        snappy.compress(
            page.array(), page.arrayOffset(), page.position(), packed, 0, packed.length);
    CRC32 checksum = new CRC32();
    checksum.update(packed, 0, size);
    ByteArrayOutputStream header = new ByteArrayOutputStream();
    Util.writePageHeader(
        new PageHeader(PageType.DATA_PAGE, page.position(), size)
            .setCrc((int) checksum.getValue())
            .setData_page_header(
                new DataPageHeader(rows, Encoding.PLAIN, Encoding.RLE, Encoding.RLE)),
        header);
    header.writeTo(out);
    out.write(packed, 0, size);
    ColumnMetaData written =
        new ColumnMetaData(
            element.getType(),
            List.of(Encoding.PLAIN, Encoding.RLE),
            List.of(element.getName()),
            CompressionCodec.SNAPPY,
            rows,
            (long) header.size() + page.position(),
            (long) header.size() + size,
            position);
    present.clear();
    flags.clear();
    values.clear();
    rows = 0;
    flagCount = 0;
    return new ColumnChunk(0).setMeta_data(written);
  }

  // Which rows have a value, as one bit-packed run after its length; then the values.
  private ByteBuffer body() {
    byte[] levels = bits(present, rows);
    byte[] truths = bits(flags, flagCount);
    ByteBuffer page = buffer(9 + levels.length + truths.length + values.position()).putInt(0);
    int run = levels.length << 1 | 1;
    for (; run > 0x7F; run >>>= 7) {
      page.put((byte) (run | 0x80));
    }
    page.put((byte) run).put(levels);
    return page.putInt(0, page.position() - 4).put(truths).put(values.flip());
  }

  private static byte[] bits(BitSet set, int count) {
    return Arrays.copyOf(set.toByteArray(), (count + 7) / 8);
  }

  private static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }
}
