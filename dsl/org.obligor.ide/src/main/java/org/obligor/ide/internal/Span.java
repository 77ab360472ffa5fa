package org.obligor.ide.internal;

import org.obligor.ide.internal.sketch.Mention;
import org.obligor.language.internal.syntax.Literals;

/** A stretch of text, in UTF-16 units from 0. */
public record Span(int offset, int length) {
  static Span between(int start, int end) {
    return new Span(start, end - start);
  }

  /** Of a word, or of what stands between a text's quotes. */
  static Span of(Mention mention) {
    int quote = mention.isQuoted() ? 1 : 0;
    boolean closed = quote == 1 && Literals.quote(mention.content()).equals(mention.text());
    return between(mention.offset() + quote, mention.end() - (closed ? 1 : 0));
  }

  public int end() {
    return offset + length;
  }
}
