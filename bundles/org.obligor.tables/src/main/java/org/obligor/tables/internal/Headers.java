package org.obligor.tables.internal;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.text.Spelling;
import org.obligor.engine.internal.text.Words;

/** Finds declared columns among a file's headers. */
record Headers(String file, int line, List<String> names) {
  /** How many of the columns a row would name, if it were the header. */
  static int found(List<String> row, List<Field> fields) {
    Set<String> names = row.stream().map(Headers::essence).collect(Collectors.toSet());
    return (int) fields.stream().filter(field -> names.contains(essence(field.header()))).count();
  }

  private static String essence(String header) {
    String skeleton = Spelling.skeleton(header);
    return skeleton.isEmpty() ? CellParser.trim(header) : skeleton;
  }

  /**
   * Of each column; negative for an optional one that is absent.
   *
   * @throws DataException if another is absent, or one could be several
   */
  int[] positions(List<Field> fields, Set<Field> optional) {
    int[] positions = fields.stream().mapToInt(field -> find(field, fields).orElse(-1)).toArray();
    List<Field> lacking =
        IntStream.range(0, positions.length)
            .filter(i -> positions[i] < 0)
            .mapToObj(fields::get)
            .filter(field -> !optional.contains(field))
            .toList();
    if (!lacking.isEmpty()) {
      throw lacking(
          lacking,
          Arrays.stream(positions).filter(at -> at >= 0).boxed().collect(Collectors.toSet()));
    }
    return positions;
  }

  /**
   * The position of the header that is the column's exactly, or else but for case, spaces and
   * punctuation.
   */
  private OptionalInt find(Field field, List<Field> all) {
    List<Integer> found = matching(name -> CellParser.trim(name).equals(field.header()));
    String skeleton = Spelling.skeleton(field.header());
    if (found.isEmpty() && !skeleton.isEmpty()) {
      found =
          matching(
              name -> Spelling.skeleton(name).equals(skeleton) && !isAnothers(name, field, all));
    }
    if (found.size() > 1) {
      throw new DataException(
          file,
          line,
          "The column %s could be %s. Rename one, or give the exact header with: as \"...\""
              .formatted(
                  field.name(),
                  Words.either(
                      found.stream()
                          .map(i -> Words.quoted(names.get(i)) + " (column " + (i + 1) + ")")
                          .toList())));
    }
    return found.stream().mapToInt(Integer::intValue).findFirst();
  }

  // "EBIT %" is not ebit if another column asks for it by that very header.
  private static boolean isAnothers(String name, Field field, List<Field> all) {
    String header = CellParser.trim(name);
    return !header
            .replaceAll("[\\s_-]", "")
            .equalsIgnoreCase(field.header().replaceAll("[\\s_-]", ""))
        && all.stream().anyMatch(other -> other.header().equalsIgnoreCase(header));
  }

  private List<Integer> matching(Predicate<String> test) {
    return IntStream.range(0, names.size()).filter(i -> test.test(names.get(i))).boxed().toList();
  }

  /** The taken positions are those of other columns, and are not offered. */
  private DataException lacking(List<Field> fields, Set<Integer> taken) {
    List<String> free =
        IntStream.range(0, names.size())
            .filter(i -> !taken.contains(i) && !names.get(i).isBlank())
            .mapToObj(names::get)
            .toList();
    List<String> wanted =
        fields.stream()
            .map(
                field ->
                    Words.quoted(field.header())
                        + Spelling.nearest(field.header(), free)
                            .map(near -> " (the nearest is " + Words.quoted(near) + ")")
                            .orElse(""))
            .toList();
    String has =
        taken.isEmpty()
            ? " The header has "
                + names.stream().limit(5).map(Words::quoted).collect(Collectors.joining(", "))
                + (names.size() > 5 ? ", ..." : ".")
            : "";
    return new DataException(
        file,
        line,
        "There is no column %s.%s Add it to the file, or give its header in the model with: as \"...\""
            .formatted(Words.either(wanted), has));
  }

  /**
   * Whether a row of so many cells lines up with the headers. Nameless columns at the end may be
   * left off.
   */
  boolean fits(int cells) {
    return cells == names.size()
        || (cells < names.size()
            && names.subList(cells, names.size()).stream().allMatch(String::isBlank));
  }
}
