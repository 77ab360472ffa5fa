package org.obligor.tables.internal.parquet;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.format.CompressionCodec;

/** Unpacks pages. */
final class Codecs {
  static final int LARGEST_PAGE = 1 << 29;

  private Codecs() {}

  static ByteBuffer unpack(CompressionCodec codec, byte[] packed, int size) throws IOException {
    if (size > LARGEST_PAGE) {
      throw new Unreadable(
          "A page would unpack to more than 512 MB. Write the file with smaller row groups.");
    }
    byte[] bytes =
        size == 0
            ? new byte[0]
            : switch (codec) {
              case UNCOMPRESSED -> packed;
              case SNAPPY -> by(new SnappyDecompressor(), packed, size);
              case ZSTD -> by(new ZstdDecompressor(), packed, size);
              case LZ4_RAW -> by(new Lz4Decompressor(), packed, size);
              case GZIP -> gunzip(packed, size);
              default ->
                  throw new Unreadable(
                      "The codec "
                          + codec
                          + " cannot be read. Write the file with snappy, zstd, gzip or lz4_raw.");
            };
    Unreadable.requireIntact(bytes.length == size);
    return Bytes.wrap(bytes);
  }

  private static byte[] by(Decompressor codec, byte[] packed, int size) {
    byte[] bytes = new byte[size];
    Unreadable.requireIntact(codec.decompress(packed, 0, packed.length, bytes, 0, size) == size);
    return bytes;
  }

  // One byte more is asked for, so that the checksum at the end is reached.
  private static byte[] gunzip(byte[] packed, int size) throws IOException {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
      return in.readNBytes(size + 1);
    }
  }
}
