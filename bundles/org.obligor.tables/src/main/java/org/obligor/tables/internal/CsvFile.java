package org.obligor.tables.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.obligor.engine.internal.data.DataException;

/**
 * Reads the header and the records of a CSV file, or of an ARFF file, which is CSV under a longer
 * header.
 */
public final class CsvFile implements RecordSource {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final int HEADER_WINDOW = 1 << 16;
  private static final Pattern SEPARATOR_LINE = Pattern.compile("\"?sep=(.)\"?\\R");

  private final Path file;
  private int line;

  public CsvFile(Path file) {
    this.file = file;
  }

  @Override
  public Path file() {
    return file;
  }

  /** Text that is not UTF-8 or marked UTF-16 is taken for Windows-1252. */
  @Override
  public Read read(RecordSink sink) {
    try {
      try {
        return new Read(read(UTF_8, sink), List.of());
      } catch (CharacterCodingException notUtf8) {
        return new Read(
            read(WINDOWS, sink),
            List.of(file.getFileName() + " is not UTF-8, and was read as Windows-1252."));
      }
    } catch (CharacterCodingException e) {
      throw notText(file);
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
  }

  private static DataException notText(Path file) {
    return new DataException(
        file.toString(), "This is not text in a known encoding. Save it as CSV in UTF-8.");
  }

  private String read(Charset charset, RecordSink sink) throws IOException {
    try (TextFile text = new TextFile(file, charset)) {
      String start = peek(text.reader());
      if (start.indexOf(0) >= 0) {
        throw notText(file);
      }
      if (ArffRecords.recognises(start)) {
        new ArffRecords(file, text.reader()).into(sink);
      } else {
        Matcher declared = SEPARATOR_LINE.matcher(start);
        boolean hasLine = declared.lookingAt();
        records(
            new EndMarked(text.reader()),
            hasLine ? declared.group(1).charAt(0) : separator(start),
            hasLine,
            HeaderFinder.ofText(file, sink));
      }
      return text.sha256();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (CsvParseException e) {
      if (e.getCause() instanceof UncheckedIOException unchecked) {
        throw unchecked.getCause();
      }
      Matcher place = Pattern.compile("line (\\d+)").matcher(String.valueOf(e.getMessage()));
      throw badQuotes(place.find() ? Integer.parseInt(place.group(1)) : line + 1);
    }
  }

  private DataException badQuotes(int at) {
    return new DataException(
        file.toString(),
        at,
        "A double quote in this row is not closed, or text follows it. Put the whole cell in"
            + " quotes, and double any quote inside it.");
  }

  private static String peek(BufferedReader reader) throws IOException {
    char[] start = new char[HEADER_WINDOW];
    reader.mark(start.length);
    int length = Math.max(0, reader.read(start));
    reader.reset();
    return new String(start, 0, length);
  }

  // Tabs and semicolons are rare inside a header, commas are not: "Revenue, net".
  private static char separator(String start) {
    String header = start.strip().replaceAll("\"[^\"]*\"", "").lines().findFirst().orElse("");
    long commas = header.chars().filter(c -> c == ',').count();
    for (char candidate : new char[] {'\t', ';'}) {
      long count = header.chars().filter(c -> c == candidate).count();
      if (count > 0 && 2 * count >= commas) {
        return candidate;
      }
    }
    return ',';
  }

  private void records(Reader reader, char separator, boolean skipFirst, HeaderFinder rows) {
    Iterator<CsvRecord> records =
        CsvReader.builder()
            .fieldSeparator(separator == '"' ? ',' : separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .ofCsvRecord(reader)
            .iterator();
    if (skipFirst) {
      records.next();
    }
    while (records.hasNext()) {
      CsvRecord record = records.next();
      line = (int) record.getStartingLineNumber();
      List<String> cells = record.getFields();
      if (!records.hasNext()) {
        if (!cells.equals(List.of(EndMarked.MARK))) {
          throw badQuotes(line);
        }
      } else {
        rows.row(cells.stream().<Cell>map(Cell.Text::new).toList(), line);
      }
    }
    rows.finish();
  }
}
