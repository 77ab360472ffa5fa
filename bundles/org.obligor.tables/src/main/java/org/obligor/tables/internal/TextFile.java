package org.obligor.tables.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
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
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.text.Sha256;

/** An open text file, unpacked if it is gzipped, that digests its bytes as they are read. */
final class TextFile implements AutoCloseable {
  private final MessageDigest digest = Sha256.start();
  private final InputStream stored;
  private final BufferedReader reader;

  /** A byte-order mark overrules the charset. */
  TextFile(Path file, Charset unmarked) throws IOException {
    stored = new DigestInputStream(Files.newInputStream(file), digest);
    try {
      InputStream bytes = new BufferedInputStream(stored, 1 << 16);
      if (startsWith(bytes, 0x1f, 0x8b)) {
        bytes = new BufferedInputStream(new GZIPInputStream(bytes, 1 << 16));
      }
      if (startsWith(bytes, 'P', 'K', 3, 4)
          || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)
          || startsWith(bytes, 'P', 'A', 'R', '1')) {
        throw new DataException(
            file.toString(), "This is a workbook, an archive or Parquet, not CSV. Save it as CSV.");
      }
      boolean marked = startsWith(bytes, 0xef, 0xbb, 0xbf);
      bytes.skipNBytes(marked ? 3 : 0);
      Charset charset =
          marked
              ? UTF_8
              : startsWith(bytes, 0xff, 0xfe) || startsWith(bytes, 0xfe, 0xff)
                  ? StandardCharsets.UTF_16
                  : unmarked;
      reader = new BufferedReader(new InputStreamReader(bytes, charset.newDecoder()), 1 << 16);
    } catch (IOException | DataException e) {
      stored.close();
      throw e;
    }
  }

  private static boolean startsWith(InputStream bytes, int... magic) throws IOException {
    bytes.mark(magic.length);
    byte[] first = bytes.readNBytes(magic.length);
    bytes.reset();
    return first.length == magic.length
        && IntStream.range(0, magic.length).allMatch(i -> (first[i] & 0xff) == magic[i]);
  }

  BufferedReader reader() {
    return reader;
  }

  /** Of the file as it is stored. Ends the reading. */
  String sha256() throws IOException {
    stored.transferTo(OutputStream.nullOutputStream());
    return Sha256.finish(digest);
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
