package org.obligor.ide.internal;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Puts users' text into Markdown so that it stays text. */
final class Markdown {
  private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>&|~!#]");
  private static final Pattern BACKTICKS = Pattern.compile("`+");

  private Markdown() {}

  static String text(String plain) {
    return MARKUP.matcher(plain.replaceAll("\\R", " ")).replaceAll("\\\\$0");
  }

  static String code(String source) {
    int longest =
        BACKTICKS.matcher(source).results().mapToInt(run -> run.group().length()).max().orElse(0);
    String fence = "`".repeat(Math.max(3, longest + 1));
    return fence + "pdm\n" + source + "\n" + fence;
  }

  /** Leaves out those that are empty. */
  static String blocks(String... blocks) {
    return Arrays.stream(blocks)
        .filter(block -> !block.isEmpty())
        .collect(Collectors.joining("\n\n"));
  }
}
