package org.obligor.tables.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.NumberColumn;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.method.Kind;

/**
 * Some rows of results as the bytes of CSV. A CSV library would take each number through a string
 * and an encoder, which is most of the time of a large run.
 */
final class CsvBlock {
  private static final int LONGEST_NUMBER = 32;

  private byte[] bytes;
  private int length;

  // Results often repeat a number within a row, such as a PD under two names.
  private final double[] numbers;
  private final int[] starts;
  private final int[] ends;
  private int spelt;

  private CsvBlock(int columns, int rows) {
    bytes = new byte[16 * columns * rows];
    numbers = new double[Math.min(columns, 8)];
    starts = new int[numbers.length];
    ends = new int[numbers.length];
  }

  static CsvBlock header(List<String> names) {
    CsvBlock block = new CsvBlock(names.size(), 1);
    for (int i = 0; i < names.size(); i++) {
      block.text(names.get(i), i == 0);
      block.end(i == names.size() - 1);
    }
    return block;
  }

  static CsvBlock of(Column[] columns, int[] rows) {
    CsvBlock block = new CsvBlock(columns.length, rows.length);
    for (int row : rows) {
      block.row(columns, row);
    }
    return block;
  }

  void writeTo(OutputStream out) throws IOException {
    out.write(bytes, 0, length);
  }

  private void row(Column[] columns, int row) {
    spelt = 0;
    for (int i = 0; i < columns.length; i++) {
      if (columns[i] instanceof NumberColumn column && column.kind() == Kind.NUMBER) {
        number(column.numbers()[row]);
      } else {
        text(ResultsCsv.cell(columns[i], row), i == 0);
      }
      end(i == columns.length - 1);
    }
  }

  @SuppressWarnings("deprecation") // That getBytes is the one that copies ASCII without allocating.
  private void number(double value) {
    if (Double.isNaN(value)) {
      return;
    }
    reserve(LONGEST_NUMBER);
    if (Numbers.isWhole(value)) {
      length = NumberOutput.outputLong((long) value, bytes, length);
      return;
    }
    for (int i = 0; i < spelt; i++) {
      if (numbers[i] == value) {
        System.arraycopy(bytes, starts[i], bytes, length, ends[i] - starts[i]);
        length += ends[i] - starts[i];
        return;
      }
    }
    String digits = Numbers.roundTrip(value);
    digits.getBytes(0, digits.length(), bytes, length);
    if (spelt < numbers.length) {
      numbers[spelt] = value;
      starts[spelt] = length;
      ends[spelt++] = length + digits.length();
    }
    length += digits.length();
  }

  private void text(String text, boolean startsLine) {
    reserve(text.length());
    int end = length;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > '~' || (c <= ',' && c != ' ')) {
        unusual(text, startsLine);
        return;
      }
      bytes[end++] = (byte) c;
    }
    length = end;
  }

  private void unusual(String text, boolean startsLine) {
    // Some readers skip a line that starts with #.
    boolean quoted = startsLine && text.startsWith("#");
    for (int i = 0; i < text.length() && !quoted; i++) {
      quoted = ",\"\r\n".indexOf(text.charAt(i)) >= 0;
    }
    byte[] encoded = (quoted ? '"' + text.replace("\"", "\"\"") + '"' : text).getBytes(UTF_8);
    reserve(encoded.length);
    System.arraycopy(encoded, 0, bytes, length, encoded.length);
    length += encoded.length;
  }

  private void end(boolean ofLine) {
    reserve(1);
    bytes[length++] = (byte) (ofLine ? '\n' : ',');
  }

  private void reserve(int more) {
    if (more > bytes.length - length) {
      bytes = Arrays.copyOf(bytes, Math.max(length + more, bytes.length + bytes.length / 2));
    }
  }
}
