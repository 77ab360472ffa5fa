package org.obligor.ide.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.obligor.ide.internal.sketch.Sketch;
import org.obligor.language.internal.TextEdit;
import org.obligor.language.internal.syntax.Tokenizer;

/** Turns lines into comments, or back if all of them are comments. */
final class CommentToggle {
  private static final Pattern LINE =
      Pattern.compile("([ \\t]*)(// ?)?([^\\r\\n]*)(?:\\r\\n?|\\n|\\z)");

  private record Line(int offset, int indentation, int marker) {}

  private CommentToggle() {}

  static List<TextEdit> edits(Sketch sketch, Span selection) {
    List<Line> lines = new ArrayList<>();
    int start = sketch.lineStart(Math.max(selection.offset(), Tokenizer.startOf(sketch.text())));
    Matcher line = LINE.matcher(sketch.text()).region(start, sketch.text().length());
    // A selection that ends where a line starts does not take that line in.
    while (line.find() && (line.start() == start || line.start() < selection.end())) {
      int marker = line.start(3) - line.end(1);
      if (marker > 0 || !line.group(3).isEmpty()) {
        lines.add(new Line(line.start(), line.group(1).length(), marker));
      }
    }
    boolean commented = lines.stream().allMatch(each -> each.marker() > 0);
    int margin = lines.stream().mapToInt(Line::indentation).min().orElse(0);
    return lines.stream()
        .map(
            each ->
                commented
                    ? new TextEdit(each.offset() + each.indentation(), each.marker(), "")
                    : new TextEdit(each.offset() + margin, 0, "// "))
        .toList();
  }
}
