package org.obligor.ide.internal.starter;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.data.FieldType;
import org.obligor.engine.internal.data.Schema;
import org.obligor.engine.internal.text.Spelling;
import org.obligor.engine.internal.text.Words;
import org.obligor.language.internal.syntax.Literals;
import org.obligor.tables.internal.FileFaults;
import org.obligor.tables.internal.Formats;
import org.obligor.tables.internal.OutputFiles;
import org.obligor.tables.internal.RecordSource;

/**
 * A first model for a data file. It runs as it is, and gives every row the same placeholder PD.
 *
 * @param summary one sentence on the rows, the columns and their roles
 * @param notes sentences on what the user must look at; the text has them as comments too
 */
public record StarterModel(String text, String summary, List<String> notes) {
  private static final Pattern OUTCOME =
      Pattern.compile(
          "(is|has)?(default(ed)?|bankrupt(cy)?|insolven(t|cy)|failed|bad|ausfall)(flag|indicator|1y|12m|nextyear)?");
  private static final Pattern COMMENT_LINE = Pattern.compile("\\S.{0,90}(?= |$)|\\S+");
  private static final String PATTERN =
      """
      language 1

      /** Not a PD model yet: it reads the data and gives every row the same placeholder. */
      model %s version "placeholder"

      // Types and roles are guessed from the file. Declare amounts as money, add units such as
      // "in thousands" or "in percent", and remove the columns that the model will not use.
      %sportfolio obligors from %s%s {
      %s}

      /** PLACEHOLDER: the toss of a coin, not an estimate. Replace it with a scorecard or a method. */
      segment Placeholder otherwise {
        pd = 50%%
      }
      """;

  /**
   * Reads all of the data file, and writes nothing.
   *
   * @param model where the text is to be saved; it gives the model its name and the path its start
   * @throws DataException if no model can read the file
   */
  public static StarterModel of(Path data, Path model) {
    return of(data, null, model);
  }

  /** The same for a sheet. If none is named, that of a workbook is its largest. */
  public static StarterModel of(Path data, @Nullable String named, Path model) {
    List<String> sheets = Formats.sheets(data);
    if (named != null && sheets.isEmpty()) {
      throw new DataException(
          data.toString(), "This is no workbook with a table, so no sheet can be named.");
    }
    String sheet = named == null && sheets.size() > 1 ? sheets.get(0) : named;
    RecordSource source = Formats.open(data, sheet);
    Survey survey = Survey.of(source, Long.MAX_VALUE);
    List<ColumnGuess> columns = survey.columns();
    if (survey.rows() == 0) {
      throw new DataException(
          data.toString(),
          "The file has a header, but no rows. Add some, so that the types can be told.");
    }
    if (columns.isEmpty()) {
      throw new DataException(
          data.toString(),
          "No column has a header of its own. The first line must name the columns.");
    }
    Optional<Identity> identity = Identity.find(source, survey, columns);
    Map<ColumnGuess, String> roles = roles(columns, identity);
    List<String> notes = new ArrayList<>(survey.faults());
    if (named == null && sheet != null) {
      notes.add(
          "The sheet %s was taken, as it is the largest. The workbook also has %s."
              .formatted(
                  Words.quoted(sheet),
                  Words.all(sheets.stream().skip(1).map(Words::quoted).toList())));
    }
    if (identity.isEmpty()) {
      notes.add(
          "No key was found, so rows go by their number. Put 'key' before the columns that tell"
              + " them apart.");
    }
    String preamble = notes.stream().map(note -> comment("", note)).collect(Collectors.joining());

    ColumnNames names = new ColumnNames(List.of());
    StringBuilder block = new StringBuilder();
    List<String> found =
        new ArrayList<>(
            List.of(Words.count(survey.rows(), "row"), Words.count(columns.size(), "column")));
    for (ColumnGuess guess : columns) {
      String role = roles.getOrDefault(guess, "");
      ColumnGuess column =
          role.equals("key") ? guess.asText() : role.equals("period") ? guess.asPeriod() : guess;
      String name = names.of(column.header());
      for (String doubt : column.doubts()) {
        block.append(comment("  ", doubt));
        notes.add(name + ": " + doubt);
      }
      block.append("  ").append((role + " " + column.declaration(name)).strip()).append('\n');
      if (!role.isEmpty()) {
        found.add(role + " " + name);
      }
    }
    return new StarterModel(
        PATTERN.formatted(
            name(model),
            preamble,
            Literals.quote(path(data, model)),
            sheet == null ? "" : " with (sheet: " + Literals.quote(sheet) + ")",
            block),
        String.join(", ", found) + ".",
        List.copyOf(notes));
  }

  private static Map<ColumnGuess, String> roles(
      List<ColumnGuess> columns, Optional<Identity> identity) {
    Map<ColumnGuess, String> roles = new HashMap<>();
    columns.stream()
        .filter(
            column ->
                column.type() == FieldType.FLAG
                    && OUTCOME.matcher(Spelling.skeleton(column.header())).matches())
        .findFirst()
        .ifPresent(column -> roles.put(column, "outcome"));
    identity.map(Identity::key).ifPresent(column -> roles.put(column, "key"));
    identity.map(Identity::period).ifPresent(column -> roles.put(column, "period"));
    return roles;
  }

  private static String comment(String indentation, String sentences) {
    return COMMENT_LINE
        .matcher("CHECK: " + sentences)
        .results()
        .map(line -> indentation + "// " + line.group() + "\n")
        .collect(Collectors.joining());
  }

  private static String name(Path model) {
    String name =
        Pattern.compile("[^\\p{L}\\p{Nd}]+")
            .splitAsStream(String.valueOf(model.getFileName()).replaceFirst("(?i)\\.pdm$", ""))
            .filter(word -> !word.isEmpty())
            .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
            .collect(Collectors.joining());
    return !name.isEmpty() && Character.isLetter(name.codePointAt(0)) ? name : "Model" + name;
  }

  private static String path(Path data, Path model) {
    Path from = realFolder(model);
    Path to = realFolder(data).resolve(data.getFileName());
    String path =
        (Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to)
            .toString()
            .replace(File.separatorChar, '/');
    if (path.matches("(?s).*[\\\\\\r\\n].*") || !Schema.placeholders(path).isEmpty()) {
      throw new DataException(
          Words.oneLine(data.toString()),
          "A model cannot name a portfolio whose path has braces, a backslash or a line break."
              + " Rename it.");
    }
    return path;
  }

  // The system takes ".." from where a link leads, so links must be followed first.
  private static Path realFolder(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null) {
      return file.toAbsolutePath();
    }
    try {
      return folder.toRealPath();
    } catch (IOException notThereYet) {
      return realFolder(folder).resolve(Objects.toString(folder.getFileName(), "")).normalize();
    }
  }

  /**
   * Saves the text, making folders as needed.
   *
   * @throws DataException if anything is there already, or the file cannot be written
   */
  public void saveAs(Path model) {
    requireFree(model);
    try {
      Files.createDirectories(realFolder(model));
    } catch (IOException e) {
      throw FileFaults.writing(model, e);
    }
    OutputFiles.save(model, text.getBytes(UTF_8));
  }

  /** Refuses a place that is taken, so that a caller can find out before reading a large file. */
  public static void requireFree(Path model) {
    if (Files.exists(model, LinkOption.NOFOLLOW_LINKS)) {
      throw new DataException(
          model.toString(), "This exists already, and is not overwritten. Choose another name.");
    }
  }
}
