package org.obligor.tables.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Util;
import org.obligor.engine.internal.run.ResultColumn;

/** Results as Parquet: flat, optional columns in Snappy pages. */
final class ParquetResults implements ResultWriter {
  private static final byte[] MAGIC = "PAR1".getBytes(UTF_8);
  private static final int GROUP_ROWS = 1 << 16;
  private static final long GROUP_BYTES = 64L << 20;

  private final OutputStream out;
  private final List<RowGroup> groups = new ArrayList<>();
  private List<ParquetPage> pages = List.of();
  private long position = MAGIC.length;
  private int pendingRows;
  private long pendingBytes;

  ParquetResults(OutputStream out) throws IOException {
    this.out = out;
    out.write(MAGIC);
  }

  @Override
  public void append(List<ResultColumn> columns, IntStream rows) throws IOException {
    if (pages.isEmpty()) {
      pages = columns.stream().map(ParquetPage::new).toList();
    }
    for (PrimitiveIterator.OfInt each = rows.iterator(); each.hasNext(); ) {
      int row = each.nextInt();
      for (int i = 0; i < pages.size(); i++) {
        pendingBytes += pages.get(i).add(columns.get(i).cells(), row);
      }
      if (++pendingRows == GROUP_ROWS || pendingBytes > GROUP_BYTES) {
        endGroup();
      }
    }
  }

  private void endGroup() throws IOException {
    List<ColumnChunk> chunks = new ArrayList<>();
    long unpacked = 0;
    for (ParquetPage page : pages) {
      ColumnChunk chunk = page.drain(position, out);
      position += chunk.getMeta_data().getTotal_compressed_size();
      unpacked += chunk.getMeta_data().getTotal_uncompressed_size();
      chunks.add(chunk);
    }
    groups.add(new RowGroup(chunks, unpacked, pendingRows));
    pendingRows = 0;
    pendingBytes = 0;
  }

  @Override
  public void finish(List<SummaryBlock> summary) throws IOException {
    if (pendingRows > 0) {
      endGroup();
    }
    List<SchemaElement> schema = new ArrayList<>();
    schema.add(new SchemaElement("results").setNum_children(pages.size()));
    pages.forEach(page -> schema.add(page.element()));
    long rows = groups.stream().mapToLong(RowGroup::getNum_rows).sum();
    ByteArrayOutputStream footer = new ByteArrayOutputStream();
    Util.writeFileMetaData(
        new FileMetaData(1, schema, rows, groups).setCreated_by("Obligor"), footer);
    footer.writeTo(out);
    out.write(ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN).putInt(footer.size()).array());
    out.write(MAGIC);
  }
}
