package org.obligor.report.internal.content;

import java.util.List;

/**
 * A whole document.
 *
 * @param footer what the foot of each page says beside its number
 */
public record Content(
    String title, String subtitle, String footer, List<Block> cover, List<Block> body) {
  public static final String KIND = "Model document";
  public static final String CONTENTS = "Contents";

  public Content {
    title = Text.legible(title);
    subtitle = Text.legible(subtitle);
  }

  /** What the head of each page says. */
  public String header() {
    return title + " · " + subtitle;
  }

  /** The headings that the contents list. */
  public List<Block.Heading> contents() {
    return body.stream()
        .filter(Block.Heading.class::isInstance)
        .map(Block.Heading.class::cast)
        .filter(heading -> heading.level() < 3)
        .toList();
  }
}
