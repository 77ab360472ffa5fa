package org.obligor.tables.internal.parquet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import shaded.parquet.org.apache.thrift.TBase;
import shaded.parquet.org.apache.thrift.TException;
import shaded.parquet.org.apache.thrift.protocol.TCompactProtocol;
import shaded.parquet.org.apache.thrift.transport.TIOStreamTransport;

/** The small ways in which Parquet stores numbers and structures. Reading past the end throws. */
final class Bytes {
  private Bytes() {}

  static ByteBuffer wrap(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** The next bytes, which are passed over. */
  static ByteBuffer take(ByteBuffer in, int length) {
    ByteBuffer part = in.slice(in.position(), length).order(ByteOrder.LITTLE_ENDIAN);
    in.position(in.position() + length);
    return part;
  }

  static byte[] copy(ByteBuffer in, int length) {
    Unreadable.requireIntact(length >= 0 && length <= in.remaining());
    byte[] bytes = new byte[length];
    in.get(bytes);
    return bytes;
  }

  static long varint(ByteBuffer in) {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      Unreadable.requireIntact(shift < 64);
      byte next = in.get();
      value |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  static long zigzag(ByteBuffer in) {
    long value = varint(in);
    return (value >>> 1) ^ -(value & 1);
  }

  /** One of the numbers that are packed from the buffer's start, the lowest bit first. */
  static long unpack(ByteBuffer in, long index, int width) {
    long value = 0;
    long bit = index * width;
    for (int done = 0; done < width; ) {
      int skipped = (int) (bit & 7);
      int taken = Math.min(8 - skipped, width - done);
      value |= (long) ((in.get((int) (bit >>> 3)) & 0xFF) >>> skipped & ((1 << taken) - 1)) << done;
      done += taken;
      bit += taken;
    }
    return value;
  }

  /** No list or text in it may claim to be longer than the limit, so damage cannot fill memory. */
  static <T extends TBase<?, ?>> T structure(T empty, InputStream in, long limit)
      throws IOException {
    try {
      empty.read(new TCompactProtocol(new TIOStreamTransport(in), limit, limit));
      return empty;
    } catch (TException | StackOverflowError e) {
      throw new IOException(e);
    }
  }
}
