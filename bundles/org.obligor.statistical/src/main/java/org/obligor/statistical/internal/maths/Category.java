package org.obligor.statistical.internal.maths;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obligor.engine.method.MethodException;

/** A text factor of a {@link FactorModel}. Each level but the first has an indicator. */
public record Category(String name, List<String> levels) {
  public Category {
    levels = List.copyOf(levels);
    if (levels.isEmpty() || Set.copyOf(levels).size() < levels.size()) {
      throw new MethodException("the levels of " + name + " must be one or more different texts");
    }
  }

  /** The commonest level comes first, as the reference; the others are in alphabetical order. */
  static Category of(String name, Stream<String> texts) {
    Map<String, Long> counts =
        texts.collect(Collectors.groupingBy(text -> text, TreeMap::new, Collectors.counting()));
    String reference = Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    counts.remove(reference);
    return new Category(
        name, Stream.concat(Stream.of(reference), counts.keySet().stream()).toList());
  }

  /** The place of a text among the levels. */
  public int level(String text) {
    int level = levels.indexOf(text);
    if (level < 0) {
      throw new MethodException(
          "%s is \"%s\", which the sample of the fit did not have".formatted(name, text));
    }
    return level;
  }

  /** The name of a level's indicator. */
  public String term(int level) {
    return "%s = \"%s\"".formatted(name, levels.get(level));
  }
}
