package org.obligor.ide.internal.starter;

import java.util.List;
import java.util.stream.Collectors;
import org.obligor.engine.internal.data.FieldType;
import org.obligor.engine.internal.text.Spelling;
import org.obligor.language.internal.syntax.Literals;

/**
 * How a column of a file seems to be written.
 *
 * @param position among the file's columns, from 0
 * @param header what to call the column so that it, and no other, is read
 * @param exact whether the header must be given even if the name is like it
 * @param missing texts that stand for a missing value and would otherwise be read as texts
 * @param option what belongs in "with (...)", or ""
 * @param doubts sentences on what the cells leave open
 */
public record ColumnGuess(
    int position,
    String header,
    boolean exact,
    FieldType type,
    List<String> categories,
    List<String> missing,
    String option,
    List<String> doubts) {

  /** As a model declares it, without a role. */
  public String declaration(String name) {
    String skeleton = Spelling.skeleton(header);
    boolean matches =
        name.equals(header)
            || (!exact && !skeleton.isEmpty() && skeleton.equals(Spelling.skeleton(name)));
    return name
        + ": "
        + type.word()
        + (categories.isEmpty() ? "" : " (" + quoted(categories) + ")")
        + (matches ? "" : " as " + Literals.quote(header))
        + (missing.isEmpty() ? "" : " missing " + quoted(missing))
        + (option.isEmpty() ? "" : " with (" + option + ")");
  }

  private static String quoted(List<String> texts) {
    return texts.stream().map(Literals::quote).collect(Collectors.joining(", "));
  }

  /** For a key, whose cells only tell rows apart. */
  ColumnGuess asText() {
    return new ColumnGuess(
        position, header, exact, FieldType.TEXT, List.of(), List.of(), "", List.of());
  }

  /** Later files will have other periods, so those of this one are no categories. */
  ColumnGuess asPeriod() {
    return type == FieldType.CATEGORY ? asText() : this;
  }
}
