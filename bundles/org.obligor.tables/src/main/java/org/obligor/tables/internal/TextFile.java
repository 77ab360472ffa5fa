package org.obligor.tables.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.text.Sha256;

/** An open text file, unpacked if it is gzipped, that digests its bytes as they are read. */
final class TextFile implements AutoCloseable {
  private static final int BUFFER = 1 << 14;

  private final MessageDigest digest = Sha256.start();
  private final Counted stored;
  private final InputStream bytes;
  private final Charset charset;
  private final boolean packed;

  /** A byte-order mark, or the zeros of UTF-16, overrule the charset. */
  TextFile(Path file, Charset unmarked) throws IOException {
    this(file, Files.newInputStream(file), unmarked);
  }

  TextFile(Path file, InputStream content, Charset unmarked) throws IOException {
    stored = new Counted(new DigestInputStream(content, digest));
    try {
      InputStream raw = new BufferedInputStream(stored, BUFFER);
      packed = start(raw).startsWith("1f8b");
      bytes = packed ? new BufferedInputStream(unpacked(file, raw), BUFFER) : raw;
      String start = start(bytes);
      if (start.matches("(504b0304|d0cf11e0|50415231).*")) {
        throw new DataException(
            file.toString(), "This is a workbook, an archive or Parquet, not CSV. Save it as CSV.");
      }
      bytes.skipNBytes(start.startsWith("efbbbf") ? 3 : 0);
      charset = charset(start, unmarked);
    } catch (IOException | DataException e) {
      stored.close();
      throw e;
    }
  }

  private InputStream unpacked(Path file, InputStream raw) throws IOException {
    return new Counted(new GZIPInputStream(raw, 1 << 16)) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        Limits.requireUnpackable(file, stored.count, count);
        return super.read(buffer, offset, length);
      }
    };
  }

  /** In hexadecimal. */
  private static String start(InputStream bytes) throws IOException {
    bytes.mark(8);
    byte[] first = bytes.readNBytes(8);
    bytes.reset();
    return HexFormat.of().formatHex(first);
  }

  private static Charset charset(String start, Charset unmarked) {
    if (start.startsWith("efbbbf")) {
      return UTF_8;
    } else if (start.startsWith("fffe0000") || start.startsWith("0000feff")) {
      return Charset.forName("UTF-32");
    } else if (start.startsWith("fffe") || start.startsWith("feff")) {
      return StandardCharsets.UTF_16;
    } else if (start.matches("((?!00)..00){4}")) {
      return StandardCharsets.UTF_16LE;
    }
    return start.matches("(00(?!00)..){4}") ? StandardCharsets.UTF_16BE : unmarked;
  }

  Charset charset() {
    return charset;
  }

  boolean isPacked() {
    return packed;
  }

  /** Unpacked, and after any mark of UTF-8. */
  InputStream bytes() {
    return bytes;
  }

  /** To be asked for once, and in place of the bytes. */
  BufferedReader reader() {
    return new BufferedReader(new InputStreamReader(bytes, charset.newDecoder()), BUFFER);
  }

  /** Of the file as it is stored. Ends the reading. */
  String sha256() throws IOException {
    stored.transferTo(OutputStream.nullOutputStream());
    return Sha256.finish(digest);
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }

  /** Counts what is read in bulk, as buffers do. */
  private static class Counted extends FilterInputStream {
    long count;

    Counted(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int read = in.read(buffer, offset, length);
      count += Math.max(0, read);
      return read;
    }
  }
}
