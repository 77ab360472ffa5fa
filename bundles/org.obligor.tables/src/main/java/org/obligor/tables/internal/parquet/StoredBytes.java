package org.obligor.tables.internal.parquet;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** A file that can be read at any place. */
public interface StoredBytes {
  long size() throws IOException;

  /** Fills the whole array, or throws. */
  void fill(byte[] bytes, long start) throws IOException;

  static StoredBytes of(FileChannel channel) {
    return new StoredBytes() {
      @Override
      public long size() throws IOException {
        return channel.size();
      }

      @Override
      public void fill(byte[] bytes, long start) throws IOException {
        for (ByteBuffer into = ByteBuffer.wrap(bytes); into.hasRemaining(); ) {
          if (channel.read(into, start + into.position()) < 0) {
            throw new EOFException();
          }
        }
      }
    };
  }
}
