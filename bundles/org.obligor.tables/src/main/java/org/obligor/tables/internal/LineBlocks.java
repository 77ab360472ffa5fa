package org.obligor.tables.internal;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rest of an ordinary CSV file in blocks of whole lines. This thread reads and digests
 * the bytes, others parse them, and the rows are added in the order of the file.
 */
final class LineBlocks {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long LOW_BITS = 0x7f7f7f7f7f7f7f7fL;
  private static final long LINE_FEEDS = 0x0a0a0a0a0a0a0a0aL;
  private static final int MOST_THREADS = 16;

  /** The file has something that only the general parser reads, or words a message on. */
  static final class Irregular extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final Path file;
  private final Charset unmarked;
  private final byte separator;
  private final int blockSize;
  private final TableBuilder builder;
  private final Deque<FutureTask<LineBlock>> pending = new ArrayDeque<>();
  private final Deque<LineBlock> spare = new ArrayDeque<>();
  private @Nullable ExecutorService pool;

  LineBlocks(Path file, Charset unmarked, byte separator, int blockSize, TableBuilder builder) {
    this.file = file;
    this.unmarked = unmarked;
    this.separator = separator;
    this.blockSize = blockSize;
    this.builder = builder;
  }

  static boolean suit(char separator) {
    return ",;\t|".indexOf(separator) >= 0;
  }

  /** Gives the SHA-256 of the whole file. */
  String readFrom(int firstLine) throws IOException {
    try (TextFile text = new TextFile(file, unmarked)) {
      long stored = Files.size(file);
      if (!text.isPacked() && builder.gainsFromCount() && stored > 4L * blockSize) {
        builder.reserve(Math.max(0, Limits.line(file, countLines()) - firstLine + 1));
      }
      skipLines(text.bytes(), firstLine - 1);
      readBlocks(
          text, text.isPacked() ? blockSize : (int) Math.min(blockSize, stored + 1), firstLine);
      return text.sha256();
    } finally {
      if (pool != null) {
        pool.shutdownNow();
      }
    }
  }

  // A second pass over the bytes costs less than columns that grow.
  private long countLines() throws IOException {
    byte[] bytes = new byte[1 << 16];
    long lines = 0;
    boolean ended = true;
    try (InputStream in = Files.newInputStream(file)) {
      for (int length = in.read(bytes); length > 0; length = in.read(bytes)) {
        builder.monitor().stopIfCancelled();
        lines += lineFeeds(bytes, length);
        ended = bytes[length - 1] == '\n';
      }
    }
    // Blank lines, or the bytes of a damaged file, must not claim the memory of rows.
    return Math.min(ended ? lines : lines + 1, Files.size(file) / (builder.sought().size() + 1));
  }

  private static int lineFeeds(byte[] bytes, int length) {
    int count = 0;
    int at = 0;
    for (; at <= length - Long.BYTES; at += Long.BYTES) {
      long word = (long) LONGS.get(bytes, at) ^ LINE_FEEDS;
      count += Long.bitCount(~(((word & LOW_BITS) + LOW_BITS) | word | LOW_BITS));
    }
    for (; at < length; at++) {
      count += bytes[at] == '\n' ? 1 : 0;
    }
    return count;
  }

  private static void skipLines(InputStream in, int lines) throws IOException {
    int previous = 0;
    for (int left = lines; left > 0; ) {
      int next = in.read();
      if (next < 0 || (previous == '\r' && next != '\n')) {
        throw new Irregular();
      }
      left -= next == '\n' ? 1 : 0;
      previous = next;
    }
  }

  private void readBlocks(TextFile text, int size, int firstLine) throws IOException {
    int threads = Math.min(MOST_THREADS, builder.threads());
    byte[] rest = new byte[0];
    int line = firstLine;
    for (boolean last = false; !last; ) {
      builder.monitor().stopIfCancelled();
      LineBlock block =
          spare.isEmpty()
              ? new LineBlock(
                  size,
                  text.charset(),
                  separator,
                  builder.reader().headers().names().size(),
                  builder.sought())
              : spare.pop();
      byte[] bytes = block.bytes();
      System.arraycopy(rest, 0, bytes, 0, rest.length);
      int filled = rest.length + text.bytes().readNBytes(bytes, rest.length, size - rest.length);
      last = filled < size;
      if (last) {
        bytes[filled++] = '\n';
      }
      int end = endOfLastLine(bytes, filled);
      rest = Arrays.copyOfRange(bytes, end, filled);
      block.prepare(end, line, builder.reader().fresh());
      line = Limits.line(file, (long) line + lineFeeds(bytes, end));
      start(new FutureTask<>(block::parse), last ? 1 : threads);
      while (pending.size() > (last || threads == 1 ? 0 : 2 * threads)) {
        collect();
      }
    }
  }

  private static int endOfLastLine(byte[] bytes, int filled) {
    for (int end = filled; end > 0; end--) {
      if (bytes[end - 1] == '\n') {
        return end;
      }
    }
    throw new Irregular();
  }

  private void start(FutureTask<LineBlock> task, int threads) {
    pending.add(task);
    if (threads == 1) {
      task.run();
    } else {
      pool = pool == null ? Executors.newFixedThreadPool(threads) : pool;
      pool.execute(task);
    }
  }

  private void collect() throws IOException {
    try {
      LineBlock block = pending.remove().get();
      block.addTo(builder);
      spare.push(block);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException fault) {
        throw fault;
      } else if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
    }
  }
}
