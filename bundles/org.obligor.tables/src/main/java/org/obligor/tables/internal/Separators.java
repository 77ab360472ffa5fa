package org.obligor.tables.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.obligor.engine.internal.data.Field;

/** Finds what stands between the cells of a text, from its first lines. */
final class Separators {
  /** Among equals the earlier wins: commas are common inside cells, the others are not. */
  private static final String CANDIDATES = "\t;,|";

  private static final Pattern FIGURE = Pattern.compile("[-+]?[\\d.]+(,\\d+)?%?");

  private Separators() {}

  /** How well a separator does. */
  private record Trial(char separator, int found, long evenRows, int width) {}

  static char of(String start, List<Field> sought) {
    List<Character> present =
        CANDIDATES.chars().filter(c -> start.indexOf(c) >= 0).mapToObj(c -> (char) c).toList();
    Trial best = trial(',', start, present.size() > 1 ? sought : List.of());
    if (best.width == 2 && present.equals(List.of(',')) && isOneColumnOfFigures(start)) {
      return ';';
    }
    if (present.size() == 1 && present.get(0) != ',') {
      best = trial(',', start, sought);
    }
    for (char separator : present) {
      Trial trial = separator == ',' ? best : trial(separator, start, sought);
      best = isBetter(trial, best) ? trial : best;
    }
    return best.separator;
  }

  private static boolean isBetter(Trial trial, Trial best) {
    if (trial.found != best.found) {
      return trial.found > best.found;
    }
    if (trial.evenRows != best.evenRows) {
      return trial.evenRows > best.evenRows;
    }
    boolean preferred = CANDIDATES.indexOf(trial.separator) < CANDIDATES.indexOf(best.separator);
    return trial.width > 1 && preferred && 2 * (trial.width - 1) >= best.width - 1;
  }

  // What a spreadsheet with decimal commas makes of one column.
  private static boolean isOneColumnOfFigures(String start) {
    List<String> lines =
        start
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .limit(HeaderFinder.ROWS_SEARCHED)
            .toList();
    return !lines.get(0).contains(",")
        && lines.stream().skip(1).allMatch(line -> FIGURE.matcher(line).matches());
  }

  private static Trial trial(char separator, String start, List<Field> sought) {
    List<List<String>> rows = rows(start, separator);
    Map.Entry<Integer, Long> usual =
        rows.stream()
            .filter(row -> row.size() > 1)
            .collect(Collectors.groupingBy(List::size, TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .max(Map.Entry.comparingByValue())
            .orElse(Map.entry(1, 0L));
    int found = 0;
    for (int i = 0; i < rows.size() && found < sought.size(); i++) {
      found = Math.max(found, Headers.found(rows.get(i), sought));
    }
    // With one column, the header has no separator, whatever the cells below it hold.
    boolean single =
        sought.size() == 1
            && found == 1
            && Headers.found(rows.get(0), sought) == 1
            && rows.get(0).size() == 1;
    return single
        ? new Trial(separator, found, separator == ',' ? rows.size() : 0, 1)
        : new Trial(separator, found, usual.getValue(), usual.getKey());
  }

  // Forgiving, as under the wrong separator quotes stand anywhere.
  private static List<List<String>> rows(String text, char separator) {
    List<List<String>> rows = new ArrayList<>();
    List<String> cells = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int at = 0; at <= text.length() && rows.size() < HeaderFinder.ROWS_SEARCHED; at++) {
      char c = at < text.length() ? text.charAt(at) : '\n';
      if (c == '"' && (at == start || text.charAt(start) == '"')) {
        quoted = !quoted;
      } else if (!quoted && (c == separator || c == '\n' || c == '\r')) {
        cells.add(text.substring(start, at));
        start = at + 1;
        if (c != separator) {
          if (!cells.stream().allMatch(String::isBlank)) {
            rows.add(cells);
          }
          cells = new ArrayList<>();
        }
      }
    }
    return rows;
  }
}
