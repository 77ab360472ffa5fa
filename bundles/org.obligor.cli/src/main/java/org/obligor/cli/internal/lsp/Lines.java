package org.obligor.cli.internal.lsp;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.obligor.ide.internal.Span;

/** Converts between offsets in a text and the protocol's positions, both in UTF-16 units. */
final class Lines {
  private final String text;
  private final int[] starts;

  Lines(String text) {
    this.text = text;
    starts =
        IntStream.rangeClosed(0, text.length())
            .filter(i -> i == 0 || (isBreak(i - 1) && !text.startsWith("\r\n", i - 1)))
            .toArray();
  }

  private boolean isBreak(int offset) {
    return text.charAt(offset) == '\n' || text.charAt(offset) == '\r';
  }

  /** A position beyond its line, or beyond the text, stands for the end of that. */
  int offset(Position position) {
    if (position.getLine() >= starts.length) {
      return text.length();
    }
    int start = starts[Math.max(0, position.getLine())];
    return start + Math.max(0, Math.min(position.getCharacter(), endOfLine(start) - start));
  }

  /** Before the line break. */
  int endOfLine(int offset) {
    int end = offset;
    while (end < text.length() && !isBreak(end)) {
      end++;
    }
    return end;
  }

  Position position(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    int line = found >= 0 ? found : -found - 2;
    return new Position(line, offset - starts[line]);
  }

  Range range(int offset, int length) {
    return new Range(position(offset), position(offset + length));
  }

  Range range(Span span) {
    return range(span.offset(), span.length());
  }
}
