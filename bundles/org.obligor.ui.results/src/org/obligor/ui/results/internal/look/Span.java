package org.obligor.ui.results.internal.look;

import org.jspecify.annotations.Nullable;

/**
 * A piece of a {@link Notice}.
 *
 * @param action what a click does, if the piece is a link
 */
public record Span(String text, boolean bold, @Nullable Runnable action) {
  public static Span plain(String text) {
    return new Span(text, false, null);
  }

  public static Span bold(String text) {
    return new Span(text, true, null);
  }

  public static Span link(String text, Runnable action) {
    return new Span(text, false, action);
  }
}
