package org.obligor.workflow.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.methods.Methods;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.text.Sha256;
import org.obligor.language.internal.Diagnostic;
import org.obligor.language.internal.compile.CompiledModel;
import org.obligor.tables.internal.FileFaults;

/** A model as it was read from its file. */
public record ModelFile(Path file, String sha256, CompiledModel compiled) {
  /** Room for the deepest model that the checks admit. */
  public static final long STACK_BYTES = 256L << 20;

  private static final int LARGEST = 16 << 20;
  private static final Pattern DATA_FILE =
      Pattern.compile("(?i)\\.(csv|tsv|arff|gz|xls[xm]?|parquet)$");

  /**
   * Reads and checks the model.
   *
   * @throws DataException if the file cannot be read as text
   */
  public static ModelFile load(Path file, Methods methods) {
    return of(file, bytes(file), methods);
  }

  /** A model that was read from elsewhere. The path names it in messages. */
  public static ModelFile of(Path file, byte[] bytes, Methods methods) {
    return new ModelFile(file, Sha256.of(bytes), CompiledModel.of(decode(file, bytes), methods));
  }

  /** The text of a model file, with its byte-order mark if it is UTF-8 and has one. */
  public static String text(Path file) {
    return decode(file, bytes(file));
  }

  /** As {@link #of} takes them. */
  public static byte[] bytes(Path file) {
    if (DATA_FILE.matcher(file.toString()).find()) {
      throw new DataException(
          file.toString(),
          "This is named like a data file, not a model. 'obligor new --from FILE' writes a first"
              + " model for one.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(LARGEST + 1);
      if (bytes.length > LARGEST) {
        throw new DataException(
            file.toString(), "A model is at most 16 MB. Is this the right file?");
      }
      return bytes;
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
  }

  private static String decode(Path file, byte[] bytes) {
    boolean wide =
        bytes.length > 1
            && ((bytes[0] == -1 && bytes[1] == -2) || (bytes[0] == -2 && bytes[1] == -1));
    CharBuffer text = CharBuffer.allocate(bytes.length);
    CoderResult result =
        (wide ? StandardCharsets.UTF_16 : UTF_8)
            .newDecoder()
            .decode(ByteBuffer.wrap(bytes), text, true);
    String read = text.flip().toString();
    if (result.isError()) {
      throw new DataException(
          file.toString(),
          (read + " ").lines().count(),
          "The model is not UTF-8 text. Save it as UTF-8.");
    }
    return read;
  }

  /**
   * What the model runs as.
   *
   * @throws ModelException if the model has errors
   */
  public Plan plan() {
    return compiled.plan().orElseThrow(() -> new ModelException(file, compiled.diagnostics()));
  }

  /** What the model's paths are relative to. */
  public Path folder() {
    return file.resolveSibling("");
  }

  public Path fitFile() {
    return fitFile(file);
  }

  /** Beside x.pdm, x.fit.json. */
  public static Path fitFile(Path file) {
    return beside(file, ".fit.json");
  }

  /** Named like a model, with another ending. */
  public static Path beside(Path file, String ending) {
    return file.resolveSibling(
        file.getFileName().toString().replaceFirst("(?i)\\.pdm$", "") + ending);
  }

  /** "file:line:column: error: What is wrong. How to mend it. [code]". */
  public static String describe(Path file, Diagnostic diagnostic) {
    return "%s:%s:%s: %s: %s %s [%s]"
        .formatted(
            file,
            diagnostic.location().line(),
            diagnostic.location().column(),
            severity(diagnostic),
            diagnostic.message(),
            diagnostic.remedy(),
            diagnostic.code());
  }

  /** "error" or "warning". */
  public static String severity(Diagnostic diagnostic) {
    return diagnostic.severity().name().toLowerCase(Locale.ROOT);
  }
}
