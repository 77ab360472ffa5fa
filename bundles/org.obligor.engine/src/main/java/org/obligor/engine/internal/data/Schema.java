package org.obligor.engine.internal.data;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A declared portfolio or table.
 *
 * @param path relative to the model; may hold names of portfolio columns in braces
 */
public record Schema(
    String name, String path, List<Field> fields, boolean partOfModel, Selection selection) {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]*)}");

  /** The key columns, then the period. */
  public List<Field> identity() {
    return fields.stream()
        .filter(Field::identifies)
        .sorted(Comparator.comparing(Field::role))
        .toList();
  }

  public List<Field> withRole(Field.Role role) {
    return fields.stream().filter(field -> field.role() == role).toList();
  }

  public Optional<Field> period() {
    return withRole(Field.Role.PERIOD).stream().findFirst();
  }

  public Optional<Field> field(String fieldName) {
    return fields.stream().filter(field -> field.name().equals(fieldName)).findFirst();
  }

  /** The portfolio columns that the path names. */
  public List<String> placeholders() {
    return placeholders(path);
  }

  public static List<String> placeholders(String path) {
    return PLACEHOLDER.matcher(path).results().map(match -> match.group(1)).distinct().toList();
  }

  /** The name of the column that says which of a table's files a row came from. */
  public static String fileColumn(String placeholder) {
    return "{" + placeholder + "}";
  }
}
