package org.obligor.engine.internal.data;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Which table is meant in a source that can hold many: a workbook's sheet, a database's query. */
public record Selection(@Nullable String sheet, @Nullable String query) {
  public static final Selection NONE = new Selection(null, null);

  private static final Pattern DATABASE = Pattern.compile("(?s)(?:.*[/\\\\])?@(\\w+)");
  private static final Pattern READS =
      Pattern.compile(
          "(?is)(?:[\\s(]|--[^\\r"
              + "\\n"
              + "]*+|/\\*(?:[^*/]|\\*(?!/)|/(?!\\*))*+\\*/)*+(select|with|values|table)\\b.*");

  /** The name in a path such as "@warehouse", also once it has been resolved against a folder. */
  public static Optional<String> database(String path) {
    Matcher name = DATABASE.matcher(path);
    return name.matches() ? Optional.of(name.group(1)) : Optional.empty();
  }

  /**
   * Why a query is not sent, as a sentence. A second statement could end the read-only transaction.
   */
  public static Optional<String> faultOfQuery(String sql) {
    if (!READS.matcher(sql).matches()) {
      return Optional.of("A query only reads, so it starts with SELECT or WITH.");
    }
    int semicolon = sql.indexOf(';');
    return semicolon >= 0 && !sql.substring(semicolon + 1).isBlank()
        ? Optional.of(
            "A query is one statement, so it has no semicolon before its end, not even in quotes.")
        : Optional.empty();
  }
}
