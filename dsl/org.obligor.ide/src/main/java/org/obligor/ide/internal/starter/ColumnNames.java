package org.obligor.ide.internal.starter;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.obligor.language.internal.syntax.Keywords;

/** Makes distinct names that a model can use out of headers. */
public final class ColumnNames {
  private static final Set<String> RESULT_COLUMNS =
      Set.of("segment", "pd", "grade", "status", "message", "row");

  private final Set<String> taken;

  public ColumnNames(Collection<String> taken) {
    this.taken = new HashSet<>(taken);
  }

  /** "Total Debt (EUR)" gives total_debt_eur. Letters of any alphabet are kept. */
  public String of(String header) {
    String words =
        Normalizer.normalize(header, Normalizer.Form.NFKC)
            .replaceAll("(\\p{Ll}{2})(\\p{Lu})", "$1_$2")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^\\p{L}\\p{Nd}\\p{Mn}\\p{Mc}]+", "_")
            .replaceAll("^_|_$", "");
    String base =
        words.isEmpty()
            ? "column"
            : !Character.isLetter(words.codePointAt(0))
                ? "column_" + words
                : Keywords.isReserved(words) || RESULT_COLUMNS.contains(words)
                    ? words + "_in_file"
                    : words;
    String name = base;
    for (int number = 2; !taken.add(name); number++) {
      name = base + "_" + number;
    }
    return name;
  }
}
