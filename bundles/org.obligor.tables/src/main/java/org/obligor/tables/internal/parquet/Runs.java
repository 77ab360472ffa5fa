package org.obligor.tables.internal.parquet;

import java.nio.ByteBuffer;
import java.util.function.IntSupplier;

/**
 * Small numbers in runs that are either repeated or bit-packed: levels, flags and dictionary keys.
 */
final class Runs implements IntSupplier {
  private final ByteBuffer in;
  private final int width;
  private ByteBuffer run;
  private boolean packed;
  private long length;
  private long index;

  Runs(ByteBuffer in, int width) {
    Unreadable.requireIntact(width >= 0 && width <= 32);
    this.in = in;
    this.width = width;
    run = in;
  }

  @Override
  public int getAsInt() {
    while (index == length) {
      long header = Math.toIntExact(Bytes.varint(in)) & 0xFFFF_FFFFL;
      packed = (header & 1) == 1;
      long count = header >>> 1;
      // Some writers leave out the padding of the last run.
      run =
          Bytes.take(in, (int) Math.min(in.remaining(), packed ? count * width : (width + 7) / 8));
      length = packed ? 8 * count : count;
      index = 0;
    }
    index++;
    return (int) Bytes.unpack(run, packed ? index - 1 : 0, width);
  }
}
