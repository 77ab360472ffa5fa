package org.obligor.tables.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.data.DataException;

/**
 * Reads Weka's attribute-relation format. The attributes' names are the header; their types are the
 * model's to declare.
 */
final class ArffRecords {
  private static final Pattern START =
      Pattern.compile("(?:\\s++|%[^\\r\\n]*+)*+@relation\\s", Pattern.CASE_INSENSITIVE);
  private static final Pattern ATTRIBUTE =
      Pattern.compile("@attribute\\s+(.*)", Pattern.CASE_INSENSITIVE);

  private final Path file;
  private final BufferedReader reader;
  private final char[] buffer = new char[1 << 13];
  private int buffered;
  private int next;
  private boolean afterReturn;
  private int line;
  private String text = "";
  private int at;

  ArffRecords(Path file, BufferedReader reader) {
    this.file = file;
    this.reader = reader;
  }

  static boolean recognises(String start) {
    return START.matcher(start).lookingAt();
  }

  void into(RecordSink sink) throws IOException {
    List<String> names = attributes();
    sink.header(names, line);
    while (nextLine()) {
      if (text.startsWith("{")) {
        throw fault("Sparse rows are not read. Save the file with all its values.");
      }
      List<Cell> cells = new ArrayList<>();
      do {
        cells.add(new Cell.Text(counted(value(",%"), cells.size())));
      } while (at < text.length() && text.charAt(at++) == ',');
      sink.record(cells, line);
    }
  }

  private List<String> attributes() throws IOException {
    List<String> names = new ArrayList<>();
    nextLine();
    while (nextLine()) {
      Matcher attribute = ATTRIBUTE.matcher(text);
      if (attribute.matches()) {
        at = attribute.start(1);
        names.add(counted(isQuote() ? quoted() : value(" \t{"), names.size()));
      } else if (text.matches("(?i)@data\\s*(%.*)?")) {
        return names;
      } else {
        throw fault("Only @attribute lines may stand between @relation and @data.");
      }
    }
    throw fault("The file ends before its @data line.");
  }

  private boolean nextLine() throws IOException {
    for (String read = readLine(); read != null; read = readLine()) {
      line = Limits.line(file, line + 1L);
      text = read.strip();
      at = 0;
      if (!text.isEmpty() && !text.startsWith("%")) {
        return true;
      }
    }
    return false;
  }

  // BufferedReader's own would take a line of any length.
  private @Nullable String readLine() throws IOException {
    StringBuilder read = new StringBuilder();
    while (true) {
      if (next == buffered) {
        next = 0;
        buffered = Math.max(0, reader.read(buffer));
        if (buffered == 0) {
          return read.isEmpty() ? null : read.toString();
        }
      }
      char c = buffer[next++];
      boolean skipped = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (c != '\n' && c != '\r') {
        read.append(c);
      } else if (!skipped) {
        return read.toString();
      }
      if (read.length() > Limits.ROW_LENGTH) {
        throw Limits.tooLong(file, line + 1);
      }
    }
  }

  private String counted(String cell, int before) {
    if (before == Limits.COLUMNS) {
      throw Limits.tooWide(file, line);
    } else if (cell.length() > Limits.CELL_LENGTH) {
      throw Limits.tooLong(file, line);
    }
    return cell;
  }

  // Stops at one of the ends, or at the end of the line. A bare question mark is a missing value.
  private String value(String ends) {
    skipSpaces();
    if (isQuote()) {
      String value = quoted();
      skipSpaces();
      if (at < text.length() && ends.indexOf(text.charAt(at)) < 0) {
        throw fault("Text follows a closing quote. Put a backslash before a quote inside a value.");
      }
      return value;
    }
    int start = at;
    while (at < text.length() && (ends.indexOf(text.charAt(at)) < 0 || isPercentSign())) {
      at++;
    }
    String value = text.substring(start, at).strip();
    return value.equals("?") ? "" : value;
  }

  // Taken for a comment, the sign of 5% would leave 5.
  private boolean isPercentSign() {
    return text.charAt(at) == '%' && at > 0 && !Character.isWhitespace(text.charAt(at - 1));
  }

  private void skipSpaces() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
  }

  private boolean isQuote() {
    return at < text.length() && (text.charAt(at) == '\'' || text.charAt(at) == '"');
  }

  private String quoted() {
    char quote = text.charAt(at++);
    StringBuilder value = new StringBuilder();
    while (at < text.length()) {
      char c = text.charAt(at++);
      if (c == quote) {
        return value.toString();
      }
      if (c == '\\' && at < text.length()) {
        c = text.charAt(at++);
        c = c == 'n' ? '\n' : c == 't' ? '\t' : c == 'r' ? '\r' : c;
      }
      value.append(c);
    }
    throw fault("A quote is not closed. Close it on the same line.");
  }

  private DataException fault(String problem) {
    return new DataException(file.toString(), line, problem);
  }
}
