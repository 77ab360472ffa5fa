package org.obligor.cli.internal.lsp;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextEdit;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.methods.Methods;
import org.obligor.ide.internal.EditorServices;
import org.obligor.ide.internal.Span;

/** One version of a text that the editor has open. */
record Document(String uri, int version, EditorServices services, Lines lines) {
  static Document of(String uri, int version, String text, Methods methods) {
    return new Document(
        uri, version, new EditorServices(text, file(uri), methods), new Lines(text));
  }

  // A text that was never saved has no data files beside it.
  private static @Nullable Path file(String uri) {
    try {
      // Some editors leave letters outside ASCII unescaped, which Path refuses.
      return uri.startsWith("file:")
          ? Path.of(URI.create(URI.create(uri.replace(" ", "%20")).toASCIIString()))
          : null;
    } catch (IllegalArgumentException noPath) {
      return null;
    }
  }

  /** Each change refers to the text as the one before left it. */
  String textAfter(List<TextDocumentContentChangeEvent> changes) {
    String text = services.text();
    for (TextDocumentContentChangeEvent change : changes) {
      Range range = change.getRange();
      if (range == null) {
        text = change.getText();
      } else {
        Lines before = new Lines(text);
        text =
            text.substring(0, before.offset(range.getStart()))
                + change.getText()
                + text.substring(before.offset(range.getEnd()));
      }
    }
    return text;
  }

  int offset(Position position) {
    return lines.offset(position);
  }

  List<Location> locations(List<Span> spans) {
    return spans.stream().map(span -> new Location(uri, lines.range(span))).toList();
  }

  List<TextEdit> edits(List<org.obligor.language.internal.TextEdit> edits) {
    return edits.stream().map(this::edit).toList();
  }

  // No position lies between the two characters of a line break, so such an edit takes in both.
  private TextEdit edit(org.obligor.language.internal.TextEdit edit) {
    int end = edit.offset() + edit.length();
    String before = services.text().startsWith("\r\n", edit.offset() - 1) ? "\r" : "";
    String after = services.text().startsWith("\r\n", end - 1) ? "\n" : "";
    return new TextEdit(
        lines.range(
            edit.offset() - before.length(), edit.length() + before.length() + after.length()),
        before + edit.replacement() + after);
  }
}
