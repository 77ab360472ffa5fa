package org.obligor.governance.internal.diff;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One difference between two versions.
 *
 * @param segments those that it belongs to or is used by; empty for the whole model
 * @param what such as "weight of current_ratio"
 * @param before empty if it is new, or too long to show
 * @param within the declaration that it is part of, if any
 * @param line in the new version, or in the old one for a removal; 0 if it has none
 */
public record Change(
    Part part,
    Action action,
    List<String> segments,
    String what,
    String before,
    String after,
    String within,
    int line) {
  /** What changed. */
  public enum Part {
    MEANING("Model"),
    TABLES("Tables"),
    FIT("Fitted parameters"),
    PROSE("Prose");

    private final String title;

    Part(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }

  /** How it changed. */
  public enum Action {
    ADDED,
    REMOVED,
    CHANGED
  }

  /** "Trading: weight of current_ratio 40% → 35% (scorecard trading_score, line 49)". */
  public String sentence() {
    return plain(whose() + (what + " " + how()).strip() + where());
  }

  /** The start of the sentence: "Trading: weight of current_ratio". */
  public String subject() {
    return plain(whose() + (what.isEmpty() ? before : what));
  }

  /** The rest of it. */
  public String detail() {
    return plain(how() + where());
  }

  private String whose() {
    return segments.isEmpty() ? "" : String.join(", ", segments) + ": ";
  }

  private String how() {
    Excerpts texts = Excerpts.of(before, after);
    return switch (action) {
      case ADDED -> "added" + (after.isEmpty() ? "" : ": " + texts.after());
      case REMOVED -> "removed" + (before.isEmpty() ? "" : ": " + texts.before());
      case CHANGED -> before.equals(after) ? "changed" : texts.before() + " → " + texts.after();
    };
  }

  private String where() {
    String place =
        Stream.of(
                within, line == 0 ? "" : (action == Action.REMOVED ? "old line " : "line ") + line)
            .filter(words -> !words.isEmpty())
            .collect(Collectors.joining(", "));
    return place.isEmpty() ? "" : " (" + place + ")";
  }

  private static String plain(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
