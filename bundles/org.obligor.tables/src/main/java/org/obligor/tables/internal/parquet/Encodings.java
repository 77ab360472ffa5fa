package org.obligor.tables.internal.parquet;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.PrimitiveIterator;
import java.util.function.Supplier;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;

/** Decodes the values of a page as Boolean, Long, Float, Double or bytes. */
final class Encodings {
  private Encodings() {}

  /** The page has at most so many values. */
  static Supplier<Object> of(Encoding encoding, SchemaElement column, ByteBuffer in, int most) {
    switch (encoding) {
      case PLAIN -> {
        return plain(column, in);
      }
      case RLE -> {
        Runs flags = new Runs(Bytes.take(in, in.getInt()), 1);
        return () -> flags.getAsInt() == 1;
      }
      case DELTA_BINARY_PACKED -> {
        PrimitiveIterator.OfLong values = deltas(in, most);
        return column.getType() == Type.INT32
            ? () -> (long) (int) values.nextLong()
            : values::nextLong;
      }
      case DELTA_LENGTH_BYTE_ARRAY -> {
        PrimitiveIterator.OfLong lengths = deltas(in, most);
        return () -> Bytes.copy(in, (int) lengths.nextLong());
      }
      case DELTA_BYTE_ARRAY -> {
        return prefixed(in, most);
      }
      case BYTE_STREAM_SPLIT -> {
        return plain(column, interleave(in, width(column)));
      }
      default ->
          throw new Unreadable(
              "The encoding "
                  + encoding
                  + " cannot be read. Write the file again with a current program.");
    }
  }

  private static int width(SchemaElement column) {
    return switch (column.getType()) {
      case INT32, FLOAT -> 4;
      case INT64, DOUBLE -> 8;
      case INT96 -> 12;
      default -> column.getType_length();
    };
  }

  private static Supplier<Object> plain(SchemaElement column, ByteBuffer in) {
    return switch (column.getType()) {
      case BOOLEAN -> {
        ByteBuffer bits = in.slice();
        long[] index = {0};
        yield () -> Bytes.unpack(bits, index[0]++, 1) == 1;
      }
      case INT32 -> () -> (long) in.getInt();
      case INT64 -> in::getLong;
      case FLOAT -> in::getFloat;
      case DOUBLE -> in::getDouble;
      case BYTE_ARRAY -> () -> Bytes.copy(in, in.getInt());
      case INT96, FIXED_LEN_BYTE_ARRAY -> () -> Bytes.copy(in, width(column));
    };
  }

  // All first bytes are stored first, then all second ones.
  private static ByteBuffer interleave(ByteBuffer in, int width) {
    byte[] bytes = new byte[in.remaining()];
    Unreadable.requireIntact(width > 0 && bytes.length % width == 0);
    int count = bytes.length / width;
    for (int i = 0; i < bytes.length; i++) {
      bytes[i % count * width + i / count] = in.get();
    }
    return Bytes.wrap(bytes);
  }

  // Each value starts with some bytes of the one before.
  private static Supplier<Object> prefixed(ByteBuffer in, int most) {
    PrimitiveIterator.OfLong shared = deltas(in, most);
    PrimitiveIterator.OfLong lengths = deltas(in, most);
    byte[][] last = {new byte[0]};
    return () -> {
      int kept = (int) shared.nextLong();
      byte[] rest = Bytes.copy(in, (int) lengths.nextLong());
      Unreadable.requireIntact(kept >= 0 && kept <= last[0].length);
      last[0] = Arrays.copyOf(last[0], kept + rest.length);
      System.arraycopy(rest, 0, last[0], kept, rest.length);
      return last[0];
    };
  }

  // Decoded at once, as what follows starts only after the last block.
  private static PrimitiveIterator.OfLong deltas(ByteBuffer in, int most) {
    int block = Math.toIntExact(Bytes.varint(in));
    int parts = Math.toIntExact(Bytes.varint(in));
    long count = Bytes.varint(in);
    Unreadable.requireIntact(
        parts > 0 && block > 0 && block % (8L * parts) == 0 && count >= 0 && count <= most);
    long[] values = new long[(int) count + 1];
    values[0] = Bytes.zigzag(in);
    int size = block / parts;
    for (int done = 1; done < count; ) {
      long least = Bytes.zigzag(in);
      for (ByteBuffer widths = Bytes.take(in, parts); widths.hasRemaining() && done < count; ) {
        int width = widths.get();
        Unreadable.requireIntact(width >= 0 && width <= 64);
        ByteBuffer packed = Bytes.take(in, (int) Math.min(in.remaining(), (long) size / 8 * width));
        for (int i = 0; i < size && done < count; i++, done++) {
          values[done] = values[done - 1] + least + Bytes.unpack(packed, i, width);
        }
      }
    }
    return Arrays.stream(values, 0, (int) count).iterator();
  }
}
