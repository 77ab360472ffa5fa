package org.obligor.tables.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.obligor.engine.internal.data.DataException;

/**
 * Reads the header and the records of a CSV file, or of an ARFF file, which is CSV under a longer
 * header. Past its first rows, an ordinary file is left to {@link LineBlocks}.
 */
public final class CsvFile implements RecordSource {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final int HEADER_WINDOW = 1 << 16;
  private static final int BLOCK = 1 << 19;
  private static final int ROWS_BEFORE_BLOCKS = TableBuilder.ROWS_TO_RECONSIDER + 1;
  private static final Pattern SEPARATOR_LINE =
      Pattern.compile("\"?sep=([^\"\\r\\n])\"?[,;\\t ]*\\R", Pattern.CASE_INSENSITIVE);

  /** Gives a file's bytes from their start, as often as it is asked. */
  public interface Opener {
    InputStream open() throws IOException;
  }

  private final Path file;
  private final Opener opener;
  private int line;

  // What one reading finds out spares the next a false start.
  private Charset unmarked = UTF_8;
  private int blockSize;

  public CsvFile(Path file) {
    this(file, BLOCK);
  }

  /** With blocks of size 0, all rows are read one by one. */
  CsvFile(Path file, int blockSize) {
    this(file, () -> Files.newInputStream(file), blockSize);
  }

  /** Bytes from elsewhere. The path only names them. */
  public CsvFile(Path file, Opener opener) {
    this(file, opener, 0);
  }

  private CsvFile(Path file, Opener opener, int blockSize) {
    this.file = file;
    this.opener = opener;
    this.blockSize = blockSize;
  }

  @Override
  public Path file() {
    return file;
  }

  /** Whether the last reading needed nothing that blocks lack. */
  boolean allowsBlocks() {
    return blockSize > 0;
  }

  /** Text that is not UTF-8 or UTF-16 is taken for Windows-1252. */
  @Override
  public Read read(RecordSink sink) {
    while (true) {
      try {
        return new Read(
            attempt(sink),
            unmarked.equals(UTF_8)
                ? List.of()
                : List.of(file.getFileName() + " is not UTF-8, and was read as Windows-1252."));
      } catch (LineBlocks.Irregular e) {
        blockSize = 0;
      } catch (CharacterCodingException e) {
        if (unmarked.equals(WINDOWS)) {
          throw notText();
        }
        unmarked = WINDOWS;
      } catch (IOException e) {
        throw FileFaults.reading(file, e);
      }
    }
  }

  private DataException notText() {
    return new DataException(
        file.toString(), "This is not text in a known encoding. Save it as CSV in UTF-8.");
  }

  private String attempt(RecordSink sink) throws IOException {
    line = 0;
    try (TextFile text = new TextFile(file, opener.open(), unmarked)) {
      BufferedReader reader = text.reader();
      String start = peek(reader);
      if (start.indexOf(0) >= 0) {
        throw notText();
      }
      if (ArffRecords.recognises(start)) {
        sink.expectDecimalPoint();
        new ArffRecords(file, reader).into(sink);
        return text.sha256();
      }
      Matcher declared = SEPARATOR_LINE.matcher(start);
      boolean hasLine = declared.lookingAt();
      char separator = hasLine ? declared.group(1).charAt(0) : Separators.of(start, sink.sought());
      if (separator == ',') {
        sink.expectDecimalPoint();
      }
      boolean suitsBlocks =
          blockSize > 0
              && LineBlocks.suit(separator)
              && List.of(UTF_8, WINDOWS).contains(text.charset())
              && Files.isRegularFile(file)
              && Files.size(file) > blockSize / 16;
      if (suitsBlocks && sink instanceof TableBuilder builder) {
        return records(
                reader, separator, hasLine, sink, () -> builder.rowsOfFile() == ROWS_BEFORE_BLOCKS)
            ? text.sha256()
            : new LineBlocks(file, unmarked, (byte) separator, blockSize, builder).readFrom(line);
      }
      records(reader, separator, hasLine, sink, () -> false);
      return text.sha256();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (CsvParseException e) {
      if (e.getCause() instanceof UncheckedIOException unchecked) {
        throw unchecked.getCause();
      }
      throw explained(e);
    }
  }

  // The parser tells its faults apart only in words.
  private DataException explained(CsvParseException fault) {
    if (fault.getCause() instanceof DataException own) {
      return own;
    }
    String message = fault.getMessage() + " " + fault.getCause();
    Matcher place = Pattern.compile("line (\\d{1,9})").matcher(message);
    int at = place.find() ? Integer.parseInt(place.group(1)) : line + 1;
    if (message.contains("maximum limit of")) {
      return Limits.tooWide(file, at);
    }
    return message.matches("(?s).*(max field|max record|maximum buffer).*")
        ? Limits.tooLong(file, at)
        : badQuotes(at);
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

  /** False if it was enough before the end. The next record then starts on {@link #line}. */
  private boolean records(
      Reader reader, char separator, boolean skipFirst, RecordSink sink, BooleanSupplier enough) {
    Iterator<CsvRecord> records =
        CsvReader.builder()
            .fieldSeparator(separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .maxBufferSize(4 * Limits.CELL_LENGTH)
            .build(
                CsvRecordHandler.of(
                    limits ->
                        limits
                            .maxFields(Limits.COLUMNS)
                            .maxFieldSize(Limits.CELL_LENGTH)
                            .maxRecordSize(Limits.ROW_LENGTH)),
                new EndMarked(reader))
            .iterator();
    if (skipFirst) {
      records.next();
    }
    HeaderFinder rows = HeaderFinder.ofText(file, sink);
    while (records.hasNext()) {
      CsvRecord record = records.next();
      line = Limits.line(file, record.getStartingLineNumber());
      if (!records.hasNext()) {
        if (!record.getFields().equals(List.of(EndMarked.MARK))) {
          throw badQuotes(line);
        }
      } else if (rows.hasHeader() && enough.getAsBoolean()) {
        return false;
      } else {
        Cell[] cells = new Cell[record.getFieldCount()];
        Arrays.setAll(cells, i -> new Cell.Text(record.getField(i)));
        rows.row(Arrays.asList(cells), line);
      }
    }
    rows.finish();
    return true;
  }
}
