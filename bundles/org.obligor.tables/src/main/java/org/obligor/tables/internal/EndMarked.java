package org.obligor.tables.internal;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;

/**
 * Adds a last line to a text. The CSV parser lets a quote that is never closed swallow the rest of
 * a file; it then swallows this line too, which gives it away.
 */
final class EndMarked extends Reader {
  static final String MARK = "\0end";

  private final Reader text;
  private final Reader tail = new StringReader("\n" + MARK);

  EndMarked(Reader text) {
    this.text = text;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = text.read(buffer, offset, length);
    return count >= 0 ? count : tail.read(buffer, offset, length);
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
