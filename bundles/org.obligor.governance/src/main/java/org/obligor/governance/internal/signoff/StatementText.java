package org.obligor.governance.internal.signoff;

import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.text.Words;
import org.obligor.governance.internal.meaning.Digests;

/** A statement as people read it and as it is signed: one "Name: value" to a line. */
final class StatementText {
  private static final String HEADING = "Obligor sign-off, format ";
  private static final int FORMAT = 1;
  private static final String INDENT = "  ";

  private final Path file;
  private final Map<String, List<String>> fields = new HashMap<>();

  private StatementText(Path file) {
    this.file = file;
  }

  static String write(Statement statement) {
    Digests digests = statement.digests();
    return HEADING
        + FORMAT
        + "\n"
        + line("Number", String.valueOf(statement.number()))
        + line("Model", statement.model())
        + line("Version", statement.version())
        + line("Role", statement.role())
        + line("Decision", statement.decision().word())
        + line("Time", statement.time().toString())
        + line("Key", statement.key())
        + line("Comment", statement.comment())
        + line("Validation", statement.validation())
        + statement.failures().stream()
            .map(failure -> line("Failed", failure))
            .collect(Collectors.joining())
        + line("Waiver", statement.waiver())
        + line("Canonical form", String.valueOf(Digests.FORM))
        + line("Meaning", digests.meaning())
        + line("Tables", digests.tables())
        + line("Prose", digests.prose())
        + line("Fit", digests.fit())
        + line("Evidence", statement.evidence())
        + line("Tool", statement.tool());
  }

  // Further lines are indented, so that no comment can pass for a field.
  private static String line(String name, String value) {
    List<String> lines =
        value
            .replaceAll("\\R", "\n")
            .lines()
            .map(part -> part.replaceAll("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]", " ").strip())
            .filter(part -> !part.isEmpty())
            .toList();
    return lines.isEmpty() ? "" : name + ": " + String.join("\n" + INDENT, lines) + "\n";
  }

  /** Whether nothing of a text would be written. */
  static boolean isBlank(String value) {
    return line("", value).isEmpty();
  }

  /**
   * @throws DataException if it is damaged or of a later format
   */
  static Statement read(Path file, String text) {
    StatementText reader = new StatementText(file);
    List<String> entries = List.of(text.split("\n(?!" + INDENT + ")", -1));
    if (!entries.get(0).matches(HEADING + "\\d+")) {
      throw reader.damaged("it does not start like a sign-off");
    }
    reader.requireVersion("format", entries.get(0).substring(HEADING.length()), FORMAT);
    for (String entry : entries.subList(1, entries.size())) {
      String[] halves = entry.split(": ", 2);
      if (halves.length == 2) {
        reader
            .fields
            .computeIfAbsent(halves[0], name -> new ArrayList<>())
            .add(halves[1].replace("\n" + INDENT, "\n"));
      }
    }
    return reader.statement();
  }

  private Statement statement() {
    requireVersion("canonical form", field("Canonical form", "\\d+"), Digests.FORM);
    String digest = "[0-9a-f]{64}";
    String optional = digest + "|" + Digests.NONE;
    return new Statement(
        Integer.parseInt(field("Number", "\\d{1,8}")),
        field("Model", ".+"),
        field("Version", "(?s).*"),
        field("Role", "\\S+"),
        Statement.Decision.valueOf(field("Decision", "approved|rejected").toUpperCase(Locale.ROOT)),
        time(),
        field("Key", "SHA256:\\S+"),
        field("Comment", "(?s).*"),
        field("Validation", ".+"),
        List.copyOf(fields.getOrDefault("Failed", List.of())),
        field("Waiver", "(?s).*"),
        new Digests(
            field("Meaning", digest),
            field("Tables", optional),
            field("Prose", digest),
            field("Fit", optional)),
        field("Evidence", digest),
        field("Tool", ".+"));
  }

  private Instant time() {
    try {
      return Instant.parse(field("Time", ".+"));
    } catch (DateTimeParseException e) {
      throw damaged("its Time is not valid");
    }
  }

  private String field(String name, String valid) {
    List<String> values = fields.getOrDefault(name, List.of(""));
    if (values.size() > 1 || !values.get(0).matches(valid)) {
      throw damaged("its " + name + " is missing, repeated or not valid");
    }
    return values.get(0);
  }

  private void requireVersion(String what, String version, int known) {
    if (!version.equals(String.valueOf(known))) {
      throw new DataException(
          file.toString(),
          "The sign-off has %s %s, and this release reads %s. Use a later release of Obligor."
              .formatted(what, Words.oneLine(version), known));
    }
  }

  private DataException damaged(String why) {
    return new DataException(file.toString(), "The sign-off is damaged: " + why + ". Restore it.");
  }
}
