package org.obligor.governance.internal.ssh;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** OpenSSH's lists of patterns: commas between them, * and ? as wildcards, ! to exclude. */
record Patterns(List<String> items) {
  static Patterns of(String list) {
    return new Patterns(List.of(list.split(",", -1)));
  }

  boolean match(String text) {
    return items.stream()
            .noneMatch(item -> item.startsWith("!") && matches(item.substring(1), text))
        && included().anyMatch(item -> matches(item, text));
  }

  Stream<String> included() {
    return items.stream().filter(item -> !item.isEmpty() && !item.startsWith("!"));
  }

  static boolean matches(String pattern, String text) {
    String regex =
        Pattern.quote(pattern.replaceAll("\\*+", "*"))
            .replace("*", "\\E.*\\Q")
            .replace("?", "\\E.\\Q");
    return text.matches(regex);
  }
}
